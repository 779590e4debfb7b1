/** So many words in a row come from one message. Four, as in "is not a function", come from many. */
const TELLING_RUN = 5;
/** A shorter message, such as "Incorrect padding", is also an ordinary thing to search for. */
const SHORTEST_MESSAGE = 3;

const ERROR_CLASS = /^[\w.]*(Error|Exception): /;
const CODE = /^[a-z\d-]+$/;

/** Without numbers, since offsets and byte values differ each time that a message is printed. */
const wordsOf = (text: string): string[] => text.toLowerCase().match(/\b[a-z][a-z\d]*/g) ?? [];

/** The length of the longest run of words that both lists have. */
function longestRun(asked: string[], message: string[]): number {
  let longest = 0;
  message.forEach((word, from) => {
    for (let at = asked.indexOf(word); at >= 0; at = asked.indexOf(word, at + 1)) {
      let length = 1;
      while (from + length < message.length && asked[at + length] === message[from + length]) length++;
      longest = Math.max(longest, length);
    }
  });
  return longest;
}

/** True of "Error: Invalid padding", but not of "invalid padding" or "Error: Invalid padding in row 2". */
const isPrintedIn = (query: string, message: string) =>
  query
    .split(`: ${message}`)
    .slice(1)
    .some((rest) => !/^ ?[a-z]/.test(rest));

/** For a message, tells how many of its words the query quotes in a row. It is 0 if they may be there by chance. */
export function quotedLengthIn(query: string): (message: string) => number {
  const asked = wordsOf(query);
  const codes = new Set(query.match(/[a-z\d-]+/g));
  return (message) => {
    // A code of one word, such as "label", can be in any stack trace.
    if (CODE.test(message)) return Number(message.includes('-') && codes.has(message));
    const words = wordsOf(message);
    const run = longestRun(asked, words);
    if (run >= TELLING_RUN || (run === words.length && run >= SHORTEST_MESSAGE)) return run;
    // Logs often leave out the class of the error.
    const body = message.replace(ERROR_CLASS, '');
    const bodyWords = wordsOf(body);
    const hasBody =
      bodyWords.length < SHORTEST_MESSAGE
        ? isPrintedIn(query, body)
        : longestRun(asked, bodyWords) === bodyWords.length;
    return hasBody ? run : 0;
  };
}
