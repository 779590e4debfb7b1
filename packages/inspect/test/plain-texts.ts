export const WORDS =
  `test password hello world data user name admin secret value token table window kettle harbour
  river stone green seven small quick brown jumps lazy over under between because through another morning evening
  release version server client request response handler factory manager config buffer stream index query result
  account billing invoice customer product order shipping payment address number market garden winter summer face
  added decade coffee cabbage beef feed faded access balance rhythm strength quartz oxygen puzzle keyboard syntax
  the of and to in is it for on with as at by from this that not are was be or an we you can will my`.split(
    /\s+/,
  );

export const SENTENCES = [
  'Die Fähre fährt um sieben Uhr über den Fluss',
  'Le vieux phare éclaire encore la côte déserte',
  'Mañana compraré pan y café en la estación',
  'Wczoraj wieczorem padał gęsty śnieg',
  'Huomenna menemme saareen kalastamaan',
  'Yarın sabah erkenden yola çıkıyoruz',
  'Сегодня утром шёл сильный дождь',
  'Το πλοίο φεύγει στις οκτώ',
  '明日の朝は早く港へ行きます',
  '今天晚上我们一起吃饭',
  'القطار يصل في المساء',
  'Tutaonana kesho asubuhi sokoni',
  'See you at eight 🙂 bring snacks',
];

const capital = (word) => word[0].toUpperCase() + word.slice(1);
const HEX = '0123456789abcdef';

/** Kinds of text that are not encoded, each a function from a `chance` to one text. */
export function plainKinds({ pick, several, between, from, maybe }) {
  const word = () => pick(WORDS);
  const words = (low, high) => several(low, high, word);
  const two = (high) => String(between(1, high)).padStart(2, '0');
  return {
    word: () => pick([word(), capital(word()), word().toUpperCase()]),
    sentence: () => capital(words(2, 14).join(' ')) + pick(['', '.', '?', '!', '\n']),
    heading: () => words(2, 5).map(capital).join(' '),
    lines: () => several(2, 6, () => words(1, 6).join(' ')).join('\n'),
    language: () => pick(SENTENCES).split(' ').slice(between(0, 2)).join(' ') || pick(SENTENCES),
    camelCase: () => word() + words(1, 4).map(capital).join('') + pick(['', '', '2', '64']),
    snakeCase: () => words(2, 5).join(pick('_-.')),
    constant: () =>
      words(1, 4)
        .join(pick(['_', '']))
        .toUpperCase(),
    password: () => capital(word()) + pick(['', word()]) + between(0, 2030) + pick(['', '!', '#', '@']),
    path: () => pick(['/', './', '', '~/']) + words(2, 6).join('/') + pick(['', '.ts', '.png', '/']),
    windowsPath: () => `C:\\${words(1, 4).map(capital).join('\\')}\\${between(1, 2030)}`,
    url: () =>
      `https://${word()}.example/${words(0, 3).join('/')}${maybe() ? `?${word()}=${between(1, 9999)}` : ''}`,
    mail: () => `${word()}.${word()}@${word()}.example`,
    uuid: () => [8, 4, 4, 4, 12].map((length) => from(HEX, length)).join('-'),
    number: () => from('123456789', 1) + from('0123456789', 0, 19),
    numbers: () => several(2, 12, () => between(0, pick([9, 99, 9999]))).join(pick([' ', ', ', ',', '\n'])),
    date: () =>
      `${between(1990, 2040)}-${two(12)}-${two(28)}${maybe() ? `T${two(23)}:${two(59)}:${two(59)}Z` : ''}`,
    address: () => several(4, 4, () => between(0, 255)).join('.') + pick(['', ':8080', '/24']),
    setting: () =>
      `${maybe() ? word() : word().toUpperCase()}=${pick([word(), between(0, 9999), capital(word())])}`,
    json: () => JSON.stringify({ [word()]: words(1, 3).join(' '), [word()]: between(0, 999) }),
    code: () =>
      pick([
        `const ${word()} = ${word()}(${word()}, ${between(0, 99)});`,
        `if(${word()}[i]>${between(0, 99)})${word()}++;`,
        `SELECT ${word()} FROM ${word()} WHERE id=${between(1, 99)};`,
        `printf("%02d of %s\\n", ${word()}, ${word()});`,
        `<p class="${word()}">${words(1, 4).join(' ')}</p>`,
      ]),
    percentage: () => `${capital(word())} rose ${between(1, 100)}% ${word()} ${between(1, 99)}%`,
  };
}
