import { inspect } from 'node:util';
import {
  arbitraryCuts,
  arbitraryDamage,
  byteContainers,
  errorCode,
  NOT_BYTES,
  patternBytes,
  snapshotWasmMemories,
  splitAt,
  toHex,
  wasmMemoryHolds,
  withEngine,
} from '@x-tools/testkit';
import { p256, p384, p521, secp256k1, secp256r1, secp384r1, secp521r1 } from '@x/shalg-ecdsa';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { sha256, sha384, sha512 } from '@x/sph-sha2';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { bytesOf, CURVES, describeCurveEngines, numberOf, privateKeyOf, rawSignature } from './support.js';

const SECRET = patternBytes(132).slice(100);
const MESSAGE = patternBytes(40);

afterEach(() => vi.restoreAllMocks());

describe('errors', () => {
  const key = p256.privateKey(SECRET);

  it('refuse a hash whose digest would be read as zero, and take a sound one of the caller’s own', () => {
    const own = Object.assign((data) => sha256(data), sha256);
    const broken = Object.assign((data) => sha256(data).buffer, sha256);
    const ofZero = key.signDigest(new Uint8Array(32));
    expect(errorCode(() => key.publicKey.verify(ofZero, MESSAGE, { hash: broken }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => key.sign(MESSAGE, { hash: broken }))).toBe('INVALID_ARGUMENT');
    expect(key.sign(MESSAGE, { hash: own })).toEqual(key.sign(MESSAGE));
  });

  it('do not blame a length that is right', () => {
    expect(() => p256.publicKey(key.publicKey.toBytes().with(0, 6))).toThrow('33 bytes that start otherwise');
    const withChainId = key.sign(MESSAGE, { format: 'recoverable' }).with(-1, 37);
    expect(() => p256.recover(withChainId, sha256(MESSAGE))).toThrow('out of range');
  });
});

describe('defaults', () => {
  it('names curves and picks hashes', () => {
    expect([p256 === secp256r1, p384 === secp384r1, p521 === secp521r1]).toEqual([true, true, true]);
    expect(CURVES.map(({ hash }) => hash)).toEqual([...Array(7).fill(sha256), sha384, sha512]);
  });

  it.each(CURVES)('signs with a low s only on secp256k1, and accepts either s: $name', (curve) => {
    const key = privateKeyOf(curve, 99n);
    const isHigh = (signature) => numberOf(signature.subarray(curve.scalarSize)) > curve.parameters.n / 2n;
    const message = [...'abcdefghijklmnop'].find((text) => isHigh(key.sign(text, { lowS: false })));
    const [high, low] = [false, true].map((lowS) => key.sign(message, { lowS }));
    expect(isHigh(low)).toBe(false);
    expect(key.sign(message)).toEqual(curve === secp256k1 ? low : high);
    const verdicts = (options) => [high, low].map((signature) => key.publicKey.verify(signature, message, options));
    expect(verdicts()).toEqual([true, true]);
    expect(verdicts({ lowS: true })).toEqual([false, true]);
  });

  it('varies the signature only when asked to', () => {
    const key = p256.privateKey(SECRET);
    const signatures = [undefined, false, true, true].map((extraEntropy) => key.sign(MESSAGE, { extraEntropy }));
    expect(new Set(signatures.map(toHex)).size).toBe(3);
    expect(signatures.every((signature) => key.publicKey.verify(signature, MESSAGE))).toBe(true);
  });

  it.each(CURVES)('generates keys over the whole range: $name', (curve) => {
    const numbers = Array.from({ length: 200 }, () => numberOf(curve.generateKey().toBytes()));
    const quarters = new Set(numbers.map((d) => (4n * d) / curve.parameters.n));
    expect([...quarters].sort()).toEqual([0n, 1n, 2n, 3n]);
    expect(new Set(numbers).size).toBe(200);
  });
});

describeCurveEngines('keys', () => {
  const key = p256.privateKey(SECRET);

  it('take bytes in any container', () => {
    const signature = key.sign(MESSAGE);
    for (const [, bytes] of byteContainers(SECRET)) expect(p256.privateKey(bytes).toBytes()).toEqual(SECRET);
    for (const [, bytes] of byteContainers(MESSAGE)) {
      expect(key.sign(bytes)).toEqual(signature);
      expect(key.publicKey.verify(signature, bytes)).toBe(true);
    }
    for (const [, bytes] of byteContainers(sha256(MESSAGE))) expect(key.signDigest(bytes)).toEqual(signature);
    for (const [, bytes] of byteContainers(signature)) expect(key.publicKey.verify(bytes, MESSAGE)).toBe(true);
    expect(key.sign('é')).toEqual(key.sign(Uint8Array.of(0xc3, 0xa9)));
  });

  it('keep no input and share no result', () => {
    const [secret, point, entropy] = [SECRET, key.publicKey.toBytes(), MESSAGE].map((bytes) => Buffer.from(bytes));
    const [privateKey, publicKey] = [p256.privateKey(secret), p256.publicKey(point)];
    const signer = privateKey.createSigner({ extraEntropy: entropy });
    for (const bytes of [secret, point, entropy, privateKey.toBytes(), publicKey.toBytes()]) bytes.fill(0);
    const signature = signer.update('a').sign();
    expect(signature).toEqual(key.sign('a', { extraEntropy: MESSAGE }));
    expect(publicKey.verify(signature, 'a')).toBe(true);
    for (const result of [signature, key.agree(publicKey), key.toBytes(), publicKey.toBytes()]) {
      expect(result.buffer.byteLength).toBe(result.length);
    }
  });

  it('sign and verify a stream, however it is split, and then restart', () => {
    const options = { hash: sha512, format: 'der' };
    const [signer, verifier] = [key.createSigner(options), key.publicKey.createVerifier(options)];
    const property = fc.property(fc.uint8Array({ maxLength: 300 }), arbitraryCuts, (message, cuts) => {
      for (const piece of splitAt(message, cuts)) [signer, verifier].forEach((stream) => stream.update(piece));
      const signature = signer.sign();
      expect(signature).toEqual(key.sign(message, options));
      expect(verifier.verify(signature)).toBe(true);
      expect(verifier.update('other').verify(signature)).toBe(false);
    });
    fc.assert(property, { numRuns: 10 });
  });

  it.each(['raw', 'der', 'recoverable'])('answer false for a damaged %s signature', (format) => {
    const signature = key.sign(MESSAGE, { format });
    const property = fc.property(arbitraryDamage(signature), (damaged) => {
      expect(key.publicKey.verify(damaged, MESSAGE, { format })).toBe(toHex(damaged) === toHex(signature));
    });
    fc.assert(property);
  });

  it('keep leading zeros in r, s and shared secrets', () => {
    const curve = p521; // Half of its numbers start with a zero byte.
    const signer = privateKeyOf(curve, 3n);
    const signature = [...'abcdefghijklmnop'].map((text) => signer.sign(text)).find((s) => s[0] + s[66] === 0);
    expect(signature).toHaveLength(132);
    expect(privateKeyOf(curve, 1n).agree(privateKeyOf(curve, 1n).publicKey)).toEqual(bytesOf(curve.parameters.gx, 66));
  });
});

describe('mistakes', () => {
  const key = p256.privateKey(SECRET);
  const { publicKey } = key;
  const signature = key.sign(MESSAGE);

  it.each(NOT_BYTES.map((value) => [value]))('%o is not data', (value) => {
    const asArgument = [
      () => key.sign(value),
      () => key.signDigest(value),
      () => key.addTweak(value),
      () => publicKey.verify(value, MESSAGE),
      () => publicKey.verify(signature, value),
      () => publicKey.verifyDigest(signature, value),
      () => p256.recover(value, SECRET),
    ];
    const asKey = [
      p256.privateKey.bind(p256),
      p256.publicKey.bind(p256),
      key.agree.bind(key),
      publicKey.equals.bind(publicKey),
    ];
    for (const call of asArgument) expect(errorCode(call)).toBe('INVALID_ARGUMENT');
    for (const call of asKey) expect(errorCode(() => call(value))).toBe('INVALID_KEY');
  });

  it('takes no text for a key, a digest or a signature, and no empty digest', () => {
    expect(errorCode(() => p256.privateKey('a'.repeat(32)))).toBe('INVALID_KEY');
    expect(errorCode(() => publicKey.verify(toHex(signature), MESSAGE))).toBe('INVALID_ARGUMENT');
    for (const digest of ['a'.repeat(32), new Uint8Array(0)]) {
      expect(errorCode(() => key.signDigest(digest))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => publicKey.verifyDigest(signature, digest))).toBe('INVALID_ARGUMENT');
    }
  });

  it.each([{ hash: 'sha256' }, { format: 'compact' }, { lowS: 'false' }, 'der', null])(
    'refuses the options %o',
    (options) => {
      expect(errorCode(() => key.sign(MESSAGE, options))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => publicKey.verify(signature, MESSAGE, options))).toBe('INVALID_ARGUMENT');
    },
  );

  it('refuses other wrong options', () => {
    expect(errorCode(() => key.sign(MESSAGE, { extraEntropy: 'salt' }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => publicKey.toBytes(false))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => publicKey.toBytes({ compressed: 0 }))).toBe('INVALID_ARGUMENT');
  });

  it('agrees only with a public key on the same curve', () => {
    const foreign = secp256k1.privateKey(SECRET).publicKey;
    const disguised = { type: 'public', curve: p256, toBytes: (options) => foreign.toBytes(options) };
    expect(() => key.agree(foreign)).toThrow('must be on secp256r1; received a key on secp256k1');
    expect(() => key.agree(key)).toThrow('pass its publicKey');
    expect(errorCode(() => key.agree(disguised))).toBe('INVALID_KEY');
    expect(publicKey.equals(foreign)).toBe(false);
  });

  it('recovers only from a well-formed signature', () => {
    const bad = [signature, Uint8Array.of(...signature, 4), Uint8Array.of(...rawSignature(p256, 0n, 1n), 0)];
    for (const bytes of bad) expect(errorCode(() => p256.recover(bytes, SECRET))).toBe('INVALID_FORMAT');
  });
});

describe('engines', () => {
  it('are wasm by default, and js where only native is allowed', () => {
    const key = p256.privateKey(SECRET);
    expect([key.provider, key.publicKey.provider]).toEqual(['wasm', 'wasm']);
    expect(withEngine('native', () => [key.provider, key.publicKey.provider])).toEqual(['js', 'js']);
  });

  it.each(CURVES)('may change while keys in steady use take turns: $name', (curve) => {
    const keys = [3n, 5n].map((d) => privateKeyOf(curve, d));
    const signatures = keys.map((key) => key.sign(MESSAGE));
    for (const engine of ['js', 'wasm', 'wasm', 'js', 'wasm']) {
      const verdicts = withEngine(engine, () =>
        signatures.flatMap((signature) => keys.map((key) => key.publicKey.verify(signature, MESSAGE))),
      );
      expect(verdicts).toEqual([true, false, false, true]);
    }
  });
});

describe('secrets', () => {
  it('stay out of logs and JSON', () => {
    const [key, hdKey] = [p256.privateKey(SECRET), HdKey.fromSeed(SECRET)];
    expect(JSON.parse(JSON.stringify(key))).toEqual({ type: 'private', curve: { name: 'secp256r1', oid: p256.oid } });
    expect(JSON.stringify(hdKey)).toBe('{}');
    expect(inspect([key, hdKey, key.createSigner()], { showHidden: true, depth: 9 })).not.toMatch(/Uint8Array|100,/);
  });

  it.each(CURVES)('leave no trace in wasm memory: $name', (curve) => {
    const other = privateKeyOf(curve, 5n).publicKey;
    const [first, second] = [3n, 7n].map((divisor) =>
      withEngine('wasm', () => {
        const key = privateKeyOf(curve, curve.parameters.n / divisor);
        const steps = [
          () => key.publicKey,
          () => key.sign(MESSAGE),
          () => key.agree(other),
          () => other.addTweak(key.toBytes()),
        ];
        return steps.map((step) => {
          step();
          expect(wasmMemoryHolds(key.toBytes())).toBe(false);
          return snapshotWasmMemories();
        });
      }),
    );
    // A module that is loaded on the way has nothing earlier to be compared with.
    first.forEach((memories, step) =>
      memories.forEach((memory, i) => expect(memory.equals(second[step][i])).toBe(true)),
    );
  });

  it('never become a BigInt on the wasm engine', () => {
    const run = () => {
      const child = HdKey.fromSeed(SECRET).derive("m/1'/2").privateKey;
      child.sign(MESSAGE, { format: 'der' });
      secp256k1.generateKey().agree(child.publicKey);
    };
    run();
    const conversion = vi.spyOn(globalThis, 'BigInt');
    withEngine('wasm', run);
    expect(conversion).not.toHaveBeenCalled();
    withEngine('js', run);
    expect(conversion).toHaveBeenCalled();
  });
});
