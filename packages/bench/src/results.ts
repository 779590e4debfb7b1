/** How Sextet compares with one peer: above 1, Sextet is faster. */
interface Comparison {
  peer: string;
  /** False for a call that lets invalid input through. */
  strict: boolean;
  /** The median of the rounds' ratios, and their lower and upper quartile. */
  ratio: number;
  low: number;
  high: number;
}

export interface Measurement {
  work: string;
  /** Bytes of raw data. */
  size: number;
  /** Sextet's median speed, in GB/s of raw data. */
  speed: number;
  peers: Comparison[];
}

export interface Results {
  date: string;
  hardware: string;
  runtimes: { name: string; version: string; measurements: Measurement[] }[];
  command: {
    measurements: Measurement[];
    /** Peak resident memory in MB, with 3 GB of data. */
    residentMb: { encode: number; decode: number };
  };
  /** The time at ten times the size, as a multiple of the time at one. A control runs none of our code. */
  scaling: { work: string; isControl: boolean; factor: number }[];
  /** `encode` and `decode` from `sextet/base64`, minified and gzipped. */
  bundleBytes: number;
  /** The same for `import 'sextet/polyfill'`. */
  polyfillBytes: number;
}
