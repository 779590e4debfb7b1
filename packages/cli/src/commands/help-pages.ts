import type { CommandName, FlagName } from '../arguments/flags.ts';

export interface HelpPage {
  about: string;
  /** What a flag means here, where that differs from its usual help. */
  flags?: Partial<Record<FlagName, string>>;
  /** The tests run these. */
  examples: string;
}

export const OVERVIEW: HelpPage = {
  about: `With no command, sextet works like the base64 of GNU or macOS, and writes lines
of 76 characters. With no FILE, or with -, it reads standard input.`,
  examples: `
  $ echo hi | sextet
  aGkK
  $ echo aGkK | sextet -d
  hi
  $ sextet decode -t Y2Fmw6k= --to hex
  636166c3a9
  $ sextet decode secret.yaml --pick password
  pear-tree-42`,
};

export const PAGES: Record<CommandName, HelpPage> = {
  encode: {
    about: `Encodes a file's bytes as they are, in base64 unless -c names another codec.
--charset converts UTF-8 text to that charset first. --values takes a Kubernetes
Secret, and moves the plain values under its stringData to data.`,
    flags: {
      lines: 'encode each line as one value',
      charset: "the payload's charset (latin1 is true ISO-8859-1)",
    },
    examples: `
  $ sextet encode -t 'café' -c base32
  MNQWNQ5J
  $ sextet encode -t dir --charset utf-16le
  ZABpAHIA
  $ sextet encode -t '<svg/>' --data-url
  data:image/svg+xml;base64,PHN2Zy8+
  $ sextet encode -w 76 photo.png -o photo.b64`,
  },
  decode: {
    about: `Decodes one layer of base64, unless -c names another codec. In input of up to
16 MiB it removes quotes, escapes, wrappers and more, and lists each repair on
standard error. --charset converts the result from that charset to UTF-8.
--pick decodes a value of a document, such as a key of a Kubernetes Secret.
With [] for an index, as in Records[].data, it prints every match on a line.`,
    flags: {
      lines: 'decode each line as one value',
      all: 'with --pick: number the values as scan --all does',
      layers: 'decode N layers, or all, instead of one',
    },
    examples: `
  $ sextet decode -t Y2Fmw6k=
  café
  $ sextet decode -c hex --to base64 -t d41d8cd98f00b204e9800998ecf8427e
  1B2M2Y8AsgTpgAmY7PhCfg==
  $ sextet decode secret.yaml --pick password
  pear-tree-42
  $ sextet decode --strict photo.b64 -o photo.png`,
  },
  inspect: {
    about: `Detects the encoding, decodes every layer and lists what is wrong.
-c and --charset replace the detection.`,
    flags: {
      output: 'save the innermost payload to FILE',
      all: 'with --pick: number the values as scan --all does',
    },
    examples: `
  $ sextet inspect -t WTJGbXc2a2dZWFVnYkdGcGRBPT0= | head -n 2
  Layers    base64 > base64
  Payload   text/plain, utf-8, 13 bytes
  $ sextet inspect --json photo.b64 > report.json`,
  },
  scan: {
    about: `Finds the encoded values in JSON, YAML, .env, XML, HTML, mail, a URL, a log or
any other text. It lists the path, layers and start of each, then what is wrong.
In folders it skips .git, node_modules and binary files. --check is for CI.
The exit status is 1 if a value is broken.`,
    flags: {
      lines: 'take each line as a document, as the lines arrive',
      all: 'also list hashes, UUIDs and random tokens',
    },
    examples: `
  $ sextet scan secret.yaml
  #  PATH           LAYERS  VALUE
  1  data.username  base64  app
  2  data.password  base64  pear-tree-42
  $ echo 'login note=aGVsbG8gd29ybGQ=' | sextet scan --lines --reveal
  login note=hello world
  $ sextet scan --check secret.yaml`,
  },
  replace: {
    about: `Prints the document with a new payload in the value that --pick names. The
payload comes from -t or from standard input, and is encoded as the old one was.
Nothing else changes. Repeat --pick and -t for several values. To change the
file itself, name it with -o too.`,
    flags: {
      text: 'the new payload, instead of standard input',
      layers: 'encode the payload in at most N layers',
      all: 'number the values as scan --all does',
    },
    examples: `
  $ sextet replace secret.yaml --pick username -t admin | grep username
    username: YWRtaW4=
  $ printf %s 'new-pass' | sextet replace secret.yaml --pick 2 -o secret.yaml`,
  },
  edit: {
    about: `Opens the document in $VISUAL or $EDITOR with its values decoded, then encodes
them again and writes FILE. New keys under a Kubernetes Secret's stringData are
encoded too. Other new keys stay as you type them.
For a Secret in a cluster: KUBE_EDITOR='sextet edit' kubectl edit secret NAME`,
    examples: `
  $ VISUAL='perl -pi -e s/pear-tree/plum-tree/' sextet edit secret.yaml
  $ sextet decode secret.yaml --pick password
  plum-tree-42`,
  },
  size: {
    about: `Compares the codecs for a file, or for a count such as 1500, 1.5MB or 2GiB.
The final newline that encode adds is not counted.`,
    examples: `
  $ sextet size 1MB -w 76 --crlf | grep 'base64 '
  base64                    1368422        2        17543     36.8%`,
  },
  completion: {
    about: `Prints a script that completes commands, options and codecs when you press Tab.
Add the line for your shell to its start-up file:
  ~/.bashrc                    eval "$(sextet completion bash)"
  ~/.zshrc, after compinit     eval "$(sextet completion zsh)"
  ~/.config/fish/config.fish   sextet completion fish | source`,
    examples: `
  $ sextet completion fish > sextet.fish`,
  },
};
