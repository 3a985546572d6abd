import { createPrivateKey, generateKeyPairSync, sign } from 'node:crypto';
import {
  contextTag,
  derBitString,
  derBoolean,
  derElement,
  derExplicit,
  derInteger,
  derNull,
  derObjectIdentifier,
  derOctetString,
  derSequence,
  DerTag,
  derUnsignedBytes,
  readDer,
  type DerReader,
} from '@x/encoding/der';
import { arbitraryDamage, errorCode, fromHex, NOT_BYTES, toHex } from '@x-tools/testkit';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

const { privateKey } = generateKeyPairSync('ec', { namedCurve: 'P-521' });
const sec1 = privateKey.export({ type: 'sec1', format: 'der' });

function readSec1(bytes: Uint8Array) {
  return readDer(bytes, (der) =>
    der.sequence((fields) => ({
      version: fields.unsigned(),
      secret: fields.octetString(),
      curve: fields.explicit(0, (content) => content.objectIdentifier()),
      point: fields.nextTag === contextTag(1) ? fields.explicit(1, (content) => content.bitString()) : undefined,
    })),
  );
}

function writeSec1({ version, secret, curve, point }: ReturnType<typeof readSec1>) {
  const optional = point ? [derExplicit(1, derBitString(point))] : [];
  return derSequence(
    derInteger(version),
    derOctetString(secret),
    derExplicit(0, derObjectIdentifier(curve)),
    ...optional,
  );
}

describe('beside OpenSSL', () => {
  it('reads and writes a key', () => {
    const key = readSec1(sec1);
    expect([key.version, key.curve]).toEqual([1n, '1.3.132.0.35']);
    expect(Buffer.from(key.secret).toString('base64url')).toBe(privateKey.export({ format: 'jwk' }).d);
    expect(key.secret.buffer.byteLength).toBe(66);
    expect(toHex(writeSec1(key))).toBe(toHex(sec1));
    const bare = Buffer.from(writeSec1({ ...key, point: undefined }));
    expect(createPrivateKey({ key: bare, format: 'der', type: 'sec1' }).equals(privateKey)).toBe(true);
  });

  it('reads and writes signatures', () => {
    for (let i = 0; i < 20; i++) {
      const signature = sign('sha512', Buffer.of(i), privateKey);
      const [r, s] = readDer(signature, (der) => der.sequence((f) => [f.unsigned(), f.unsignedBytes()] as const));
      expect(toHex(derSequence(derInteger(r), derUnsignedBytes(Uint8Array.of(0, 0, ...s))))).toBe(toHex(signature));
    }
  });

  it('accepts damaged input only if it is the one encoding of what was read', () => {
    fc.assert(
      fc.property(arbitraryDamage(sec1), (damaged) => {
        const code = errorCode(() => readSec1(damaged));
        if (code) expect(code).toBe('INVALID_FORMAT');
        else expect(writeSec1(readSec1(damaged))).toEqual(damaged);
      }),
      { numRuns: 2000 },
    );
  });
});

describe('values', () => {
  it.each([
    [0n, '020100'],
    [127n, '02017f'],
    [128n, '02020080'],
    [256n, '02020100'],
    [-1n, '0201ff'],
    [-128n, '020180'],
    [-129n, '0202ff7f'],
  ])('INTEGER %s', (value, hex) => {
    expect([toHex(derInteger(value)), toHex(derInteger(Number(value)))]).toEqual([hex, hex]);
    expect(readDer(fromHex(hex), (der) => der.integer())).toBe(value);
  });

  it.each([
    ['1.2.840.10045.2.1', '06072a8648ce3d0201'],
    ['2.999.3', '0603883703'],
    ['0.0', '060100'],
    ['2.25.18446744073709551616', '060b6982808080808080808000'],
  ])('OBJECT IDENTIFIER %s', (identifier, hex) => {
    expect(toHex(derObjectIdentifier(identifier))).toBe(hex);
    expect(readDer(fromHex(hex), (der) => der.objectIdentifier())).toBe(identifier);
  });

  it.each([
    [127, '047f'],
    [128, '048180'],
    [256, '04820100'],
    [65_536, '0483010000'],
  ])('a length of %i', (length, header) => {
    const element = derOctetString(new Uint8Array(length));
    expect(toHex(element.subarray(0, -length))).toBe(header);
    expect(readDer(element, (der) => der.octetString())).toHaveLength(length);
  });

  it('the other types, and skipping', () => {
    const implicit = contextTag(2, 'primitive');
    const zero = derUnsignedBytes(new Uint8Array(3));
    const bytes = derSequence(
      derBoolean(true),
      derNull(),
      zero,
      derElement(implicit, Uint8Array.of(7)),
      derElement(DerTag.SET),
    );
    expect(toHex(bytes)).toBe('300d0101ff05000201008201073100');
    const read = (f: DerReader) => [f.boolean(), f.null(), f.skip(), [...f.element(implicit)], f.skipRest(), f.nextTag];
    expect(readDer(bytes, (der) => der.sequence(read))).toEqual([true, null, undefined, [7], undefined, undefined]);
  });
});

describe('refusals', () => {
  it.each([
    ['', 'skip'],
    ['04', 'skip'],
    ['0402ff', 'skip'],
    ['0484ffffffff', 'skip'],
    ['0482', 'skip'],
    [`04fe${'ff'.repeat(126)}`, 'skip'],
    ['048101ff', 'skip'],
    [`04820080${'00'.repeat(128)}`, 'skip'],
    ['30800000', 'skip'],
    ['1f0100', 'skip'],
    ['050000', 'skip'],
    ['30030402ff', 'skip'],
    ['0200', 'integer'],
    ['02020001', 'integer'],
    ['0202ff80', 'integer'],
    ['0400', 'integer'],
    ['020180', 'unsigned'],
    ['010101', 'boolean'],
    ['050100', 'null'],
    ['0300', 'bitString'],
    ['030201fe', 'bitString'],
    ['24020400', 'octetString'],
    ['0600', 'objectIdentifier'],
    ['06022a86', 'objectIdentifier'],
    ['06032a8001', 'objectIdentifier'],
  ] as const)('%s as %s', (hex, method) => {
    expect(errorCode(() => readDer(fromHex(hex), (der) => der[method]()))).toBe('INVALID_FORMAT');
  });

  it('names a missing or an unread field', () => {
    const one = derSequence(derNull());
    expect(() => readDer(one, (der) => der.sequence(() => 0))).toThrow('byte 2: expected nothing more, found NULL');
    expect(() => readDer(one, (der) => der.sequence((f) => [f.null(), f.integer()]))).toThrow(
      'expected INTEGER, found nothing',
    );
  });

  it('nests 32 levels and no more, even in what is skipped', () => {
    const nested = (depth: number) =>
      Array.from({ length: depth }).reduce<Uint8Array>((inner) => derSequence(inner), derNull());
    const codes = [32, 33, 5000].map((depth) => errorCode(() => readDer(nested(depth), (der) => der.skip())));
    expect(codes).toEqual([undefined, 'LIMIT_EXCEEDED', 'LIMIT_EXCEEDED']);
  });

  it('bad arguments', () => {
    const calls = [
      ...NOT_BYTES.flatMap((value) => [() => readDer(value as never, () => 0), () => derSequence(value as never)]),
      ...['', '1', '3.1', '1.40', '1.02', '1..2'].map((text) => () => derObjectIdentifier(text)),
      () => readDer(derNull(), undefined as never),
      () => derInteger(1.5),
      () => derElement(0x1f),
      () => contextTag(31),
      () => contextTag(0, 'implicit' as never),
    ];
    for (const call of calls) expect(errorCode(call)).toBe('INVALID_ARGUMENT');
  });
});
