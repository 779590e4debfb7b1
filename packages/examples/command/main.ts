import { decoderCases, judgeDecoder } from '../src/index.ts';
import { type Check, HELP, readArguments } from './arguments.ts';
import { type Answer, ask } from './ask.ts';
import { formatReport } from './report.ts';

/** One hang may be a bug with one input. A command that always hangs should not wait for every vector. */
const MAX_HANGS = 3;

const START_PROBLEMS: Record<string, string> = {
  ENOENT: 'it was not found',
  EACCES: 'it is not executable',
};

async function answersOf({ command, seconds }: Check, inputs: string[]): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const input of inputs) {
    answers.push(
      await ask(command, input, seconds).catch(({ code = '', message }: NodeJS.ErrnoException) => {
        const hint = /\s/.test(command[0] ?? '') ? " For a line of shell code, use: -- sh -c '…'" : '';
        throw new Error(
          `Cannot start ${JSON.stringify(command[0])}: ${START_PROBLEMS[code] ?? message}.${hint}`,
        );
      }),
    );
    if (answers.filter(({ timedOut }) => timedOut).length === MAX_HANGS) break;
  }
  return answers;
}

async function run(check: Check): Promise<void> {
  const { codec, strict, json } = check;
  const cases = decoderCases(codec);
  const inputs = cases.map(({ input }) => input);
  const report = judgeDecoder(cases, await answersOf(check, inputs));
  const ok = report.decoder === 'strict' || (report.decoder === 'lenient' && !strict);
  process.exitCode = ok ? 0 : 1;
  process.stdout.write(
    json
      ? `${JSON.stringify({ version: 1, ok, codec, strict, ...report }, null, 2)}\n`
      : formatReport(report, strict),
  );
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  const check = readArguments(process.argv.slice(2));
  if (check === 'help') process.stdout.write(HELP);
  else await run(check);
} catch (error) {
  // Node's advice on an unknown option is to put it after the dashes, where it would be the decoder's.
  const message = (error as Error).message.replace(/ To specify a positional.*/s, '');
  console.error(`sextet-vectors: ${message}\nSee sextet-vectors --help.`);
  process.exitCode = 2;
}
