import { execFileSync } from 'node:child_process';
import { hex } from '@x/encoding';
import { LucPrivateKey } from '@x/pubkey/luc';
import { XtrDomain } from '@x/pubkey/xtr';
import { randomBytes } from '@x/types';
import type { Comparison, Contenders } from '../comparison.js';
import { cryptoppPeer, cryptoppProgram } from '../cryptopp.js';

/** Sets `ours` against the operation of `peers/pubkey.cpp`, once the two have given the same bytes. */
function againstCryptopp(ours: () => Uint8Array, operation: string, ...inputs: Uint8Array[]): Contenders {
  const args = [operation, ...inputs.map((input) => hex.encode(input))];
  const theirs = execFileSync(cryptoppProgram('pubkey'), ['0', ...args], { encoding: 'utf8' });
  if (theirs !== hex.encode(ours())) throw new Error(`Crypto++ gives another result for ${operation}`);
  return { ours, peers: { 'Crypto++': cryptoppPeer('pubkey', ...args) } };
}

/** Both sides validate the other party's key, as both do by default. */
async function agreement(pBits: number, qBits: number): Promise<Contenders> {
  const domain = await XtrDomain.generate({ pBits, qBits });
  const { privateKey } = domain.generateKeyPair();
  const { publicKey } = domain.generateKeyPair();
  return againstCryptopp(() => domain.agree(privateKey, publicKey), 'agree', domain.toDer(), privateKey, publicKey);
}

export const comparisons: Comparison[] = [
  { work: 'XTR agreement, 342-bit p', target: 1, prepare: () => agreement(342, 224) },
  { work: 'XTR agreement, 512-bit p', prepare: () => agreement(512, 256) },
  {
    work: 'LUC signing, 2,048 bits',
    target: 0.4,
    async prepare() {
      const [key, message] = [await LucPrivateKey.generate({ bits: 2048 }), randomBytes(32)];
      return againstCryptopp(() => key.sign(message), 'sign', key.toDer(), message);
    },
  },
  {
    work: 'LUC verifying, 2,048 bits',
    async prepare() {
      const [key, message] = [await LucPrivateKey.generate({ bits: 2048 }), randomBytes(32)];
      const [{ publicKey }, signature] = [key, key.sign(message)];
      const verify = (): Uint8Array => Uint8Array.of(Number(publicKey.verify(signature, message)));
      return againstCryptopp(verify, 'verify', publicKey.toDer(), message, signature);
    },
  },
];
