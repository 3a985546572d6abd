import { shaCrypt } from '@x/shalg-auth';
import { encrypt } from 'unixcrypt';
import type { Comparison, Contenders } from '../comparison.js';

function againstUnixcrypt(password: string, scheme: string): Contenders {
  const setting = `${scheme}saltsaltsaltsalt`;
  if (shaCrypt(password, setting) !== encrypt(password, setting)) throw new Error('unixcrypt gives another hash');
  return { ours: () => shaCrypt(password, setting), peers: { unixcrypt: () => encrypt(password, setting) } };
}

const SHORT = 'Hello world!';
/** Most of its rounds take two blocks of SHA-512, where those of the short one take one. */
const LONG = 'correct horse battery staple';

export const comparisons: Comparison[] = [
  { work: 'SHA-crypt `$6$`, 12-byte password', target: 2.5, prepare: () => againstUnixcrypt(SHORT, '$6$') },
  { work: 'SHA-crypt `$6$`, 28-byte password', target: 2.5, prepare: () => againstUnixcrypt(LONG, '$6$') },
  { work: 'SHA-crypt `$5$`, 12-byte password', prepare: () => againstUnixcrypt(SHORT, '$5$') },
];
