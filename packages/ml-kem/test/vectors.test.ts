import { describeEachEngine, describeVectors, errorCode, fromHex, readVectorJson, toHex } from '@x-tools/testkit';
import { mlKem1024, mlKem512, mlKem768, xWing } from '@x/ml-kem';
import { expect, it } from 'vitest';
import { inHex } from './support.js';

const CHECKS = {
  keyGeneration(kem, { d, z, ek, dk }) {
    const key = kem.privateKey(fromHex(d + z));
    expect(toHex(key.publicKey.toBytes())).toBe(ek.toLowerCase());
    // A seed's expanded key is not shown. Accepting a ciphertext depends on its secret vector, and rejecting one on its z.
    const { ciphertext } = key.publicKey.encapsulate({ random: () => fromHex(d) });
    for (const input of [ciphertext, ciphertext.toReversed()]) {
      expect(key.decapsulate(input)).toEqual(kem.privateKey(fromHex(dk)).decapsulate(input));
    }
  },
  encapsulation(kem, { ek, m, c, k }) {
    const result = kem.publicKey(fromHex(ek)).encapsulate({ random: () => fromHex(m) });
    expect(inHex(result)).toEqual([c.toLowerCase(), k.toLowerCase()]);
  },
  decapsulation(kem, { dk, c, k }) {
    expect(toHex(kem.privateKey(fromHex(dk)).decapsulate(fromHex(c)))).toBe(k.toLowerCase());
  },
  decapsulationKeyCheck(kem, { dk, testPassed }) {
    expect(errorCode(() => kem.privateKey(fromHex(dk)))).toBe(testPassed ? undefined : 'INVALID_KEY');
  },
  encapsulationKeyCheck(kem, { ek, testPassed }) {
    expect(errorCode(() => kem.publicKey(fromHex(ek)))).toBe(testPassed ? undefined : 'INVALID_KEY');
  },
};

describeVectors("NIST's ACVP vectors", () => {
  const groups = ['keyGen', 'encapDecap']
    .flatMap((name) => readVectorJson(`standards/ml-kem/acvp-ML-KEM-${name}.json`).testGroups)
    .map((group) => [group.parameterSet, group.function ?? 'keyGeneration', group.tests]);

  describeEachEngine('ML-KEM', () => {
    it.each(groups)('%s, %s', (name, check, tests) => {
      const kem = [mlKem512, mlKem768, mlKem1024].find((each) => each.name === name);
      for (const test of tests) CHECKS[check](kem, test);
    });
  });
});

describeVectors('the vectors of the X-Wing draft', () => {
  describeEachEngine('X-Wing', () => {
    it.each(readVectorJson('standards/x-wing/x-wing.json'))('case %#', ({ seed, eseed, pk, ct, ss }) => {
      const key = xWing.generateKey({ random: () => fromHex(seed) });
      expect([toHex(key.toBytes()), toHex(key.publicKey.toBytes())]).toEqual([seed, pk]);
      expect(inHex(xWing.publicKey(fromHex(pk)).encapsulate({ random: () => fromHex(eseed) }))).toEqual([ct, ss]);
      expect(toHex(xWing.privateKey(fromHex(seed)).decapsulate(fromHex(ct)))).toBe(ss);
    });
  });
});
