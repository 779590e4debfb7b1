/** Keeps the answer for the last text, so that opening a value or typing in it does not read the document again. */
export function rememberLast<Answer>(
  read: (text: string) => Promise<Answer>,
): (text: string) => Promise<Answer> {
  let last: { text: string; answer: Answer } | undefined;
  return async (text) => {
    if (last?.text !== text) last = { text, answer: await read(text) };
    return last.answer;
  };
}
