/** `strict` accepts only the canonical form, `forgiving` what `atob` does, `lenient` most that has one reading. */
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

export interface LayoutOptions {
  /** Encoding: symbols a line. Default: 0, for one line. */
  wrap?: number | undefined;
  /** Encoding: what goes between lines; a space makes groups. Default: LF. */
  separator?: '\n' | '\r\n' | ' ' | undefined;
  /** Encoding: ends output that is not empty with a line break. Default: false. */
  finalNewline?: boolean | undefined;
}

/** The options of every codec whose output is a run of symbols. One object serves both directions. */
export interface SymbolOptions extends LayoutOptions, ModeOption, ErrorsOption {
  /** Decoding: TAB, LF, FF, CR and space. Default: rejected in strict mode only. */
  whitespace?: 'reject' | 'ignore' | undefined;
  /** Decoding: any other character outside the alphabet. Default: rejected in every mode. */
  foreign?: 'reject' | 'ignore' | undefined;
}

export interface Base32Options extends SymbolOptions {
  /**
   * `true` writes and requires `=`; `false` omits and forbids it. On decode, `'optional'` takes it absent or
   * exact, and under `'any'` a run of any length ends a piece, which more pieces may follow.
   * Default: as the codec writes it when strict, `'optional'` when forgiving, `'any'` when lenient.
   */
  padding?: boolean | 'optional' | 'any' | undefined;
  /** Decoding: bits set in the last symbol that belong to no byte. Default: rejected in strict mode only. */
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

export interface PercentOptions extends ModeOption, ErrorsOption {
  /** `'component'` (default) is as `encodeURIComponent`; `'form'` is as `URLSearchParams`, with `+` for a space. */
  flavor?: 'component' | 'form' | undefined;
}

export interface QuotedPrintableOptions extends ModeOption, ErrorsOption {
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
