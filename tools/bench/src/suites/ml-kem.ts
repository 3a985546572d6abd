import crypto from 'node:crypto';
import { ml_kem768_x25519 } from '@noble/post-quantum/hybrid.js';
import { ml_kem768 } from '@noble/post-quantum/ml-kem.js';
import { mlKem768, xWing } from '@x/ml-kem';
import { MissingPeer, type Comparison } from '../comparison.js';
import { agreeing, sampleBytes } from '../digests.js';

/** What Node 24 adds to `node:crypto`. */
interface NodeKem {
  generateKeyPairSync(type: 'ml-kem-768'): crypto.KeyPairKeyObjectResult;
  decapsulate?(key: crypto.KeyObject, ciphertext: Uint8Array): Uint8Array;
}

const VARIANTS = [
  { engine: 'wasm', kem: mlKem768, noble: ml_kem768, randomnessSize: 32, target: 2.5 },
  { engine: 'js', kem: mlKem768, noble: ml_kem768, randomnessSize: 32, target: undefined },
  { engine: 'wasm', kem: xWing, noble: ml_kem768_x25519, randomnessSize: 64, target: undefined },
] as const;

export const comparisons: Comparison[] = [
  ...VARIANTS.map(({ engine, kem, noble, randomnessSize, target }): Comparison => ({
    work: `${engine} ${kem.name} encapsulation, from key bytes`,
    target,
    engines: [engine],
    prepare() {
      const publicKey = kem.generateKey().publicKey.toBytes();
      const randomness = sampleBytes(randomnessSize);
      return agreeing(() => kem.publicKey(publicKey).encapsulate({ random: () => randomness }).sharedSecret, {
        '@noble/post-quantum': () => noble.encapsulate(publicKey, randomness).sharedSecret,
      });
    },
  })),
  {
    work: 'ML-KEM-768 decapsulation',
    prepare() {
      const node = crypto as unknown as NodeKem;
      if (!node.decapsulate) throw new MissingPeer('node:crypto has ML-KEM from Node 24');
      const { privateKey } = node.generateKeyPairSync('ml-kem-768');
      // Node writes a private key as PKCS #8 that ends with its seed or with its expanded form.
      const der = privateKey.export({ format: 'der', type: 'pkcs8' });
      const key = mlKem768.privateKey(der.subarray(der.length > 2400 ? -2400 : -64));
      const { ciphertext } = key.publicKey.encapsulate();
      return agreeing(() => key.decapsulate(ciphertext), {
        'node:crypto': () => node.decapsulate?.(privateKey, ciphertext),
      });
    },
  },
];
