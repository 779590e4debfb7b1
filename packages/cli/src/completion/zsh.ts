import { COMMAND_NAMES, COMMANDS, type Flag, flagsOf, NO_COMMAND, SHELLS } from '../arguments/flags.ts';

const quoted = (text: string) => `'${text.replaceAll("'", "'\\''")}'`;

function specsOf([name, { short, value, choices, help }]: [string, Flag]): string[] {
  const action = choices
    ? `(${choices.join(' ')})`
    : ({ FILE: '_files', FOLDER: '_files -/' }[value ?? ''] ?? ' ');
  const rest = `[${help.replace(/[[\]:]/g, '\\$&')}]${value ? `:${value}:${action}` : ''}`;
  const long = `--${name}${value ? '=' : ''}${rest}`;
  return short ? [`-${short}${value ? '+' : ''}${rest}`, long] : [long];
}

function commandCase(pattern: string, flags: [string, Flag][], operands: string[]): string {
  const specs = [...flags.flatMap(specsOf), ...operands].map(quoted);
  return `    ${pattern})\n      _arguments -s -S \\\n        ${specs.join(' \\\n        ')} ;;`;
}

/** It works both as a file in `$fpath` and when it is sourced. */
export function zshScript(): string {
  const cases = COMMAND_NAMES.map((command) =>
    commandCase(command, flagsOf(command), [
      '1:command:',
      command === 'completion'
        ? `2:shell:(${SHELLS.join(' ')})`
        : `${command === 'scan' ? '*' : '2'}:file:_files`,
    ]),
  );
  const described = COMMAND_NAMES.map((command) => quoted(`${command}:${COMMANDS[command].help}`));
  return `#compdef sextet

_sextet_commands() {
  local -a commands=(
    ${described.join('\n    ')}
  )
  _describe command commands
}

_sextet_first() {
  _alternative 'commands:command:_sextet_commands' 'files:file:_files'
}

_sextet() {
  local -a before=("\${(@)words[2,CURRENT-1]}")
  case \${before[(r)(${COMMAND_NAMES.join('|')}|help)]} in
${cases.join('\n')}
    help) _sextet_commands ;;
${commandCase('*', flagsOf(NO_COMMAND), ['1: :_sextet_first'])}
  esac
}

if [[ $funcstack[1] == _sextet ]]; then _sextet "$@"; else compdef _sextet sextet; fi
`;
}
