import { Failure } from '../failure.ts';
import { REPAIR_LIMIT } from '../limits.ts';
import { asBuffer, type Chunks } from './reader.ts';

const LF = 0x0a;
const CR = 0x0d;

type Convert = (line: Buffer, number: number) => Uint8Array | Promise<Uint8Array>;

/** Converts each line, without its LF or CRLF, and writes one line for each. */
export async function* mapLines(chunks: Chunks, convert: Convert, ending: string, endLast: boolean) {
  const newline = Buffer.from(ending);
  let number = 0;
  let results: Uint8Array[] = [];
  const flush = () => {
    const joined = Buffer.concat(results);
    results = [];
    return joined;
  };

  for await (const lines of splitLines(chunks)) {
    try {
      for (const line of lines) {
        number++;
        if (line.length > REPAIR_LIMIT) {
          throw new Failure(1, `Line ${number} is longer than 16 MiB, the limit of --lines`);
        }
        if (!endLast && number > 1) results.push(newline);
        try {
          results.push(await convert(line, number));
        } catch (error) {
          throw onLine(error, number);
        }
        if (endLast) results.push(newline);
      }
    } finally {
      // The lines before a faulty one are written too.
      yield flush();
    }
  }
}

function onLine(error: unknown, line: number): unknown {
  if (!(error instanceof Failure)) return error;
  if (error.details.place) error.details.place.line = line;
  else error.message += `, on line ${line}`;
  return error;
}

/** Gives the lines that each chunk completes. One that is over the limit is given as far as it was read. */
async function* splitLines(chunks: Chunks): AsyncGenerator<Buffer[]> {
  let unfinished: Buffer[] = [];
  let length = 0;
  for await (const bytes of chunks) {
    const chunk = asBuffer(bytes);
    const lines = [];
    let start = 0;
    for (let end = chunk.indexOf(LF); end >= 0; end = chunk.indexOf(LF, start)) {
      const piece = chunk.subarray(start, end);
      const line = length > 0 ? Buffer.concat([...unfinished, piece]) : piece;
      lines.push(line.at(-1) === CR ? line.subarray(0, -1) : line);
      unfinished = [];
      length = 0;
      start = end + 1;
    }
    unfinished.push(Buffer.from(chunk.subarray(start)));
    length += chunk.length - start;
    yield lines;
    if (length > REPAIR_LIMIT + 1) break;
  }
  if (length > 0) yield [Buffer.concat(unfinished)];
}
