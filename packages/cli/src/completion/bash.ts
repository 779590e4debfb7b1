import { COMMAND_NAMES, type Flag, flagEntries, flagsOf, NO_COMMAND, SHELLS } from '../arguments/flags.ts';

const namesOf = ([name, { short }]: [string, Flag]) => (short ? [`-${short}`, `--${name}`] : [`--${name}`]);

function valueCase(entry: [string, Flag]): string {
  const [, { value, choices }] = entry;
  const paths = { FILE: 'paths=-f', FOLDER: 'paths=-d' }[value ?? ''] ?? ':';
  return `    ${namesOf(entry).join('|')}) ${choices ? `words='${choices.join(' ')}'` : paths} ;;`;
}

/** It needs neither the bash-completion package nor a bash newer than the 3.2 of macOS. */
export function bashScript(): string {
  const takingValues = flagEntries.filter(([, { value }]) => value);
  const flagCases = ([NO_COMMAND, ...COMMAND_NAMES] as const).map(
    (command) => `          '${command}') words='${flagsOf(command).flatMap(namesOf).join(' ')}' ;;`,
  );
  return `_sextet() {
  local current=\${COMP_WORDS[COMP_CWORD]} previous=\${COMP_WORDS[COMP_CWORD-1]}
  local command= words= paths= word
  for word in "\${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    case $word in ${COMMAND_NAMES.join('|')}|help) command=$word; break ;; esac
  done
  # Bash splits --codec=hex into three words.
  if [[ $current == = ]]; then current=
  elif [[ $previous == = ]]; then previous=\${COMP_WORDS[COMP_CWORD-2]}
  fi

  case $previous in
${takingValues.map(valueCase).join('\n')}
    *)
      if [[ $current == -* ]]; then
        case $command in
${flagCases.join('\n')}
        esac
      else
        case $command in
          '') words='${COMMAND_NAMES.join(' ')} help'; [[ $current || $COMP_CWORD -gt 1 ]] && paths=-f ;;
          help) words='${COMMAND_NAMES.join(' ')}' ;;
          completion) words='${SHELLS.join(' ')}' ;;
          *) paths=-f ;;
        esac
      fi ;;
  esac

  COMPREPLY=($(compgen -W "$words" -- "$current"))
  if [[ $paths ]]; then
    while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen $paths -- "$current")
  fi
  return 0
}
complete -o filenames -F _sextet sextet
`;
}
