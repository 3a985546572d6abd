import { describeEachEngine, describeVectors, errorCode, fromHex, toHex } from '@x-tools/testkit';
import { arc4Random } from '@x/cipher-modes/legacy';
import { XtrDomain } from '@x/pubkey/xtr';
import { mod } from '@x/types/engine';
import { expect, it } from 'vitest';
import { toExponent } from '../src/arithmetic/modulus.js';
import { addTraces, decodeElement, encodeElement } from '../src/arithmetic/quadratic-field.js';
import { TraceGroup } from '../src/xtr/group.js';
import { big, bitsOf, PUBKEY_ENGINES, readCases, readSamples } from './support.js';

describeVectors('XTR vectors', () => {
  const { cases, counts } = readCases('xtr');
  const domains = Object.fromEntries(cases.domains.map(({ id, der }) => [id, XtrDomain.fromDer(fromHex(der))]));
  const groupOf = (id: string) => new TraceGroup(domains[id].p, domains[id].q);

  it('has every case', () => {
    const expected = { domains: 4, field: 8, trace: 32, agree: 24, keyFromArc4: 12, rejectedPublicKeys: 42 };
    expect(counts).toEqual({ ...expected, validate: 24 });
  });

  it.each(cases.domains)('reads and writes the domain $id', ({ id, der, p, q, g1, g2, ...rest }) => {
    const numbers = { p: big(p), q: big(q), g: [big(g1), big(g2)] as const };
    const { privateKeyLength, publicKeyLength, agreedValueLength } = rest;
    expect(domains[id]).toMatchObject({ ...numbers, privateKeyLength, publicKeyLength, agreedValueLength });
    expect(toHex(new XtrDomain(numbers).toDer())).toBe(der);
  });

  it('multiplies in the field', () => {
    for (const vector of cases.field) {
      const { p } = groupOf(vector.domain);
      const [x, y, z] = [vector.x, vector.y, vector.z].map((hex) => decodeElement(fromHex(hex), p));
      const zero = [0n, 0n] as const;
      expect(toHex(encodeElement(addTraces(x, y, z, zero, p.value), p))).toBe(vector.xzMinusYzp);
      expect(toHex(encodeElement(addTraces(x, zero, y, zero, p.value), p))).toBe(vector.xTimesY);
    }
  });

  describeEachEngine(
    'XTR',
    (engine) => {
      it('names its engine', () => expect(domains.p342.provider).toBe(engine));

      it('squares in the field, as the trace at 2 shows', () => {
        for (const { domain, x, xSquared } of cases.field) {
          const group = groupOf(domain);
          const [x1, x2] = decodeElement(fromHex(x), group.p);
          const [c1, c2] = decodeElement(group.power(fromHex(x), toExponent(2n)), group.p);
          const square = [mod(c1 + 2n * x2, group.p.value), mod(c2 + 2n * x1, group.p.value)] as const;
          expect(toHex(encodeElement(square, group.p))).toBe(xSquared);
        }
      });

      it('exponentiates traces', () => {
        for (const { domain, base, exponent, result } of cases.trace) {
          expect(toHex(groupOf(domain).power(fromHex(base), toExponent(big(exponent))))).toBe(result);
        }
      });

      it('derives public keys and agrees', () => {
        for (const { domain: id, privateA, publicA, privateB, publicB, agreed } of cases.agree) {
          const domain = domains[id];
          expect(toHex(domain.publicKey(fromHex(privateA)))).toBe(publicA);
          expect(toHex(domain.publicKey(fromHex(privateB)))).toBe(publicB);
          expect(toHex(domain.agree(fromHex(privateA), fromHex(publicB)))).toBe(agreed);
          expect(toHex(domain.agree(fromHex(privateB), fromHex(publicA), { validate: false }))).toBe(agreed);
          expect(domain.validatePublicKey(fromHex(publicA))).toBe(true);
        }
      });

      it('draws the same keys from ARC4, and no byte more', () => {
        for (const vector of cases.keyFromArc4) {
          const generator = arc4Random(fromHex(vector.arc4Key));
          const random = (length: number) => generator.bytes(length);
          const { privateKey, publicKey } = domains[vector.domain].generateKeyPair({ random });
          expect([privateKey, publicKey, random(4)].map(toHex)).toEqual([vector.private, vector.public, vector.next]);
        }
      });

      it.each(cases.rejectedPublicKeys)('refuses a key in $domain: $why', (vector) => {
        const [domain, privateKey, publicKey] = [
          domains[vector.domain],
          fromHex(vector.private),
          fromHex(vector.public),
        ];
        expect(domain.validatePublicKey(publicKey)).toBe(false);
        expect(errorCode(() => domain.agree(privateKey, publicKey))).toBe('INVALID_KEY');
        if (!vector.agreedWithoutValidation) return;
        expect(toHex(domain.agree(privateKey, publicKey, { validate: false }))).toBe(vector.agreedWithoutValidation);
      });

      it.each(cases.validate)('validates: $why', ({ der, levels }) => {
        const domain = XtrDomain.fromDer(fromHex(der));
        const expected = Array.from<unknown>(levels).map((answer) => answer === true);
        expect(([0, 1, 2, 3] as const).map((level) => domain.validate(level))).toEqual(expected);
        expect(errorCode(() => domain.assertValid())).toBe(expected[2] ? undefined : 'INVALID_KEY');
        expect(errorCode(() => domain.generateKeyPair())).toBe(expected[1] ? undefined : 'INVALID_KEY');
        expect(toHex(domain.toDer())).toBe(der);
      });

      it.each(readSamples('xtr'))('uses the parameters of $file', ({ file, der }) => {
        const domain = XtrDomain.fromDer(der);
        const [alice, bob] = [domain.generateKeyPair(), domain.generateKeyPair()];
        expect(file).toContain(`xtrdh${bitsOf(domain.p)}`);
        expect(domain.validate(3)).toBe(true);
        expect(domain.toDer()).toEqual(der);
        expect(domain.agree(alice.privateKey, bob.publicKey)).toEqual(domain.agree(bob.privateKey, alice.publicKey));
      });
    },
    PUBKEY_ENGINES,
  );
});
