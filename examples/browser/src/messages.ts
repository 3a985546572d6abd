// What the page and its worker say to each other.

export const ALGORITHMS = {
  'SHA-256': 32,
  'SHA-512': 64,
  'SHA-384': 48,
  'SHA3-256': 32,
  BLAKE3: 32,
  BLAKE2b: 64,
  'SHA-1': 20,
  MD5: 16,
} as const;

/** The name of a checksum. `ALGORITHMS` gives its size in bytes. */
export type Algorithm = keyof typeof ALGORITHMS;

/** What to do with each file. */
export type Order =
  | { action: 'hash'; algorithm: Algorithm }
  | { action: 'encrypt'; passphrase: string }
  | { action: 'encrypt'; recipients: string }
  | { action: 'decrypt'; passphrase: string; keys: File[] };

export type Job = (Order & { file: File }) | { action: 'identity'; postQuantum: boolean };

/** The fields that a failure can send the user to. */
export type Field = 'passphrase' | 'key-file' | 'recipients';

export type Result =
  | { kind: 'digest'; digest: string }
  | { kind: 'file'; blob: Blob }
  | { kind: 'identity'; identity: string; recipient: string }
  | { kind: 'failure'; message: string; field?: Field };

/** Any number of reports of progress, and then one result. `share` is of the key from a passphrase, or of the file. */
export type Report = { kind: 'progress'; of: 'key' | 'file'; share: number } | Result;
