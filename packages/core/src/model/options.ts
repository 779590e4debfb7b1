/** `strict` accepts only the canonical form, `forgiving` what `atob` accepts, and `lenient` most text with one clear meaning. */
export type Mode = 'strict' | 'forgiving' | 'lenient';

export interface ErrorsOption {
  /** What to do with text that is not well-formed Unicode: `'throw'` (default), or `'replace'` it with U+FFFD. */
  errors?: 'throw' | 'replace' | undefined;
}

export interface TextEncodeOptions extends ErrorsOption {
  /** Writes a byte order mark first. Default: false. */
  bom?: boolean | undefined;
}

export interface TextDecodeOptions extends ErrorsOption {
  /** What to do with a leading byte order mark. Default: `'keep'`. */
  bom?: 'keep' | 'strip' | 'reject' | undefined;
}

export interface ModeOption {
  /** Decoding: sets the default of every other decode option. Default: `'strict'`. */
  mode?: Mode | undefined;
}

export interface OutputBufferOption {
  /**
   * For `encoder` and `decoder`: memory in which to write each result, in place of a new array. A result is then
   * a view of its start, valid until the next `push` or `end`. One that might not fit is still a new array.
   */
  outputBuffer?: Uint8Array<ArrayBuffer> | undefined;
}

export interface LayoutOptions {
  /** Encoding: characters in each line. Default: 0, for one line. */
  wrap?: number | undefined;
  /** Encoding: what goes between lines; a space makes groups. Default: LF. */
  separator?: '\n' | '\r\n' | ' ' | undefined;
  /** Encoding: ends output that is not empty with a line break. Default: false. */
  finalNewline?: boolean | undefined;
}

/** The options of every codec that has an alphabet. One object serves both directions. */
export interface SymbolOptions extends LayoutOptions, ModeOption, ErrorsOption, OutputBufferOption {
  /** Decoding: TAB, LF, FF, CR and space. Default: rejected in strict mode only. */
  whitespace?: 'reject' | 'ignore' | undefined;
  /** Decoding: any other character outside the alphabet. Default: rejected in every mode. */
  foreign?: 'reject' | 'ignore' | undefined;
}

export interface Base32Options extends SymbolOptions {
  /**
   * `true` writes and requires `=`; `false` omits and forbids it. For decoding, `'optional'` accepts correct
   * padding or none, and `'any'` accepts any number of `=`, also between joined values.
   * Default: as the codec writes it when strict, `'optional'` when forgiving, `'any'` when lenient.
   */
  padding?: boolean | 'optional' | 'any' | undefined;
  /** Decoding: bits set in the last character that belong to no byte. Default: rejected in strict mode only. */
  trailingBits?: 'reject' | 'ignore' | undefined;
}

export interface Base64Options extends Base32Options {
  /** Decoding: `'either'` takes both `+ /` and `- _`. Default: `'either'` in lenient mode only. */
  alphabet?: 'own' | 'either' | undefined;
}

export interface HexOptions extends SymbolOptions {
  /** Encoding: the case of the letters. Default: `'lower'`. Decoding takes either. */
  case?: 'lower' | 'upper' | undefined;
}

export interface Ascii85Options extends SymbolOptions {
  /** Writes and requires `<~` and `~>`. Default: false. */
  delimiters?: boolean | undefined;
}

export interface PercentOptions extends ModeOption, ErrorsOption, OutputBufferOption {
  /** `'component'` (default) is as `encodeURIComponent`; `'form'` is as `URLSearchParams`, with `+` for a space. */
  flavor?: 'component' | 'form' | undefined;
}

export interface QuotedPrintableOptions extends ModeOption, ErrorsOption, OutputBufferOption {
  /** Encoding: escapes CR and LF too, so that no mail system can change them. Default: false. */
  binary?: boolean | undefined;
  /** Encoding: the line ending of a soft break. Default: CRLF, as mail requires. */
  separator?: '\n' | '\r\n' | undefined;
  /** Encoding: ends an open last line with a soft break, which adds no byte. Default: false. */
  finalNewline?: boolean | undefined;
}

/** Every option of every codec, for code that picks one at run time. A codec ignores those it has no use for. */
export interface CodecOptions
  extends Base64Options,
    HexOptions,
    Ascii85Options,
    PercentOptions,
    Pick<QuotedPrintableOptions, 'binary'> {}
