import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { folder, sh } from './command.ts';

const isInstalled = (shell) => spawnSync(shell, ['--version']).status === 0;

/** Scripts that print what the shell offers for the line in `$LINE`, one word on each line. */
const SHELLS = {
  bash: `eval "$(sextet completion bash)"
    read -ra COMP_WORDS <<< "\${LINE//=/ = }"
    [[ $LINE == *' ' ]] && COMP_WORDS+=('')
    COMP_CWORD=$((\${#COMP_WORDS[@]} - 1))
    _sextet; printf '%s\\n' "\${COMPREPLY[@]}"`,
  fish: `sextet completion fish | source
    complete --do-complete $LINE | string replace -r '\\t.*' '' | string replace -r '^--.*=' ''`,
  // Zsh completes only in its line editor, so one is run on a terminal, with the offers copied to a file.
  zsh: `zmodload zsh/zpty
    print -r -- 'autoload compinit; compinit -u -D; eval "$(sextet completion zsh)"
      compadd() {
        local -a found
        (( \${@[(I)-[ODA]]} )) || { builtin compadd -O found "$@"; print -rl -- $found >> .offers }
        builtin compadd "$@"
      }
      offer() { zle complete-word; kill -KILL $$ }
      zle -N offer; bindkey "^T" offer; print ready$((1 + 1))' > .setup
    zpty shell zsh -f -i
    zpty -w shell 'source .setup'
    zpty -r shell output '*ready2*'
    zpty -w -n shell "$LINE"$'\\C-t'
    while zpty -r shell output; do :; done
    cat .offers`,
};

describe.each(Object.entries(SHELLS))('completion in %s', (shell, script) => {
  it.runIf(isInstalled(shell)).each([
    ['sextet de', ['decode']],
    ['sextet --dec', ['--decode']],
    ['sextet scan --re', ['--reveal']],
    ['sextet encode --re', []],
    ['sextet decode -c base3', ['base32', 'base32hex']],
    ['sextet decode --mode=le', ['lenient']],
    ['sextet encode my', ['my photo.png']],
    ['sextet -d -o my', ['my photo.png']],
    ['sextet completion z', ['zsh']],
  ])('completes "%s"', (line, expected) => {
    folder.write('my photo.png', '');
    folder.write('.script', script);
    const { out } = sh(`HOME=$PWD/.home LINE='${line}' ${shell} .script`);
    const typed = line.split(/[ =]/).at(-1);
    const offers = out.replaceAll('\\', '').split('\n');
    // Fish also offers words that only contain what was typed.
    expect([...new Set(offers.filter((offer) => offer.startsWith(typed)))].sort()).toEqual(expected);
  });
});

it('names the shells when given another', () => {
  expect(sh('sextet completion tcsh')).toMatchObject({
    status: 2,
    err: expect.stringContaining('bash, zsh'),
  });
});
