import { strictEqual } from 'node:assert';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from '../../../release/src/bundle.js';
import { startWorker } from '../../../release/src/workerd.js';
import type { Comparison, SelfTimed } from '../comparison.js';

/** `GET /ours?100` signs 100 times, and answers with the last signature. */
const WORKER = `
  import { secp256k1 as noble } from '@noble/curves/secp256k1.js';
  import { secp256k1 } from '@x/shalg-ecdsa';

  const [secret, digest] = [1, 2].map((start) => Uint8Array.from({ length: 32 }, (_, i) => start + 7 * i));
  const signers = {
    '/ours': () => secp256k1.privateKey(secret).signDigest(digest),
    '/noble': () => noble.sign(digest, secret, { prehash: false }),
  };

  export default {
    fetch({ url }) {
      const { pathname, search } = new URL(url);
      let signature;
      for (let i = 0; i < Number(search.slice(1)); i++) signature = signers[pathname]();
      return new Response(signature?.join());
    },
  };`;

/** Each batch is made this much longer, so that the cost of the request does not count. */
const REPEATS = 8;
const WARM_UP = 500;

export const comparisons: Comparison[] = [
  {
    work: 'secp256k1 from key bytes on workerd, sign',
    target: 5,
    async prepare() {
      const folder = mkdtempSync(join(tmpdir(), 'x-crypto-'));
      const server = await startWorker(folder, await bundle(WORKER)).finally(() => rmSync(folder, { recursive: true }));
      const sign = async (signer: string, count: number): Promise<string> =>
        (await fetch(`${server.url}${signer}?${count}`)).text();
      // A Worker's own clock may stand still while it computes, so the whole request is timed.
      const timed = (signer: string): SelfTimed => ({
        async time(count) {
          const start = performance.now();
          await sign(signer, count * REPEATS);
          return (performance.now() - start) / 1000 / REPEATS;
        },
      });
      try {
        strictEqual(await sign('ours', WARM_UP), await sign('noble', WARM_UP));
      } catch (error) {
        await server.stop();
        throw error;
      }
      return { ours: timed('ours'), peers: { '@noble/curves': timed('noble') }, cleanUp: () => void server.stop() };
    },
  },
];
