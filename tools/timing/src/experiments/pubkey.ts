import { XtrDomain } from '@x/pubkey/xtr';
import type { Experiment } from '../sample.js';
import { belowOrder, one, requireWasm } from '../secrets.js';

export async function experiments(): Promise<Experiment[]> {
  const domain = await XtrDomain.generate({ pBits: 342, qBits: 256 });
  requireWasm(domain);
  const { publicKey } = domain.generateKeyPair();
  const operation = (secret: Uint8Array): unknown => domain.agree(belowOrder(secret), publicKey, { validate: false });
  return [{ name: 'XTR agreement: key', samples: 10_000, fixed: one(32), operation }];
}
