import type { Engine } from '@x/types';

/** What the page asks of its worker. */
export interface Job {
  action: 'hash' | 'encrypt' | 'decrypt';
  file: File;
  algorithm: string;
  passphrase: string;
}

/** What the worker answers. The last three end the job. */
export type Report =
  | { kind: 'engine'; algorithm: string; engine: Engine }
  | { kind: 'progress'; share: number }
  | { kind: 'digest'; digest: string }
  | { kind: 'file'; blob: Blob }
  | { kind: 'failure'; message: string };
