import { describeVectors, errorCode, fromHex, readVectorJson, readVectorRecords, toHex } from '@x-tools/testkit';
import { p256, p384, p521, secp224r1, secp256k1 } from '@x/shalg-ecdsa';
import { sha256 } from '@x/sph-sha2';
import { expect, it } from 'vitest';
import { ByteModulus } from '../src/byte-modulus.js';
import { digestToScalar, signWithNonce } from '../src/ecdsa.js';
import { Group } from '../src/group.js';
import { NonceGenerator } from '../src/nonce.js';
import { encodeSignature } from '../src/signature-format.js';
import {
  bytesOf,
  CURVES,
  describeCurveEngines,
  HASHES,
  pointBytes,
  privateKeyOf,
  rawSignature,
  UNCOMPRESSED,
} from './support.js';

const NAMED = { 'P-224': secp224r1, 'P-256': p256, 'P-384': p384, 'P-521': p521, 'K-256': secp256k1 };

/** Reads records whose headers, in this record or an earlier one, name the curve and perhaps the hash. */
function readRecords(file, first) {
  return readVectorRecords(`standards/${file}`, first).map((record) => ({
    ...record,
    curve: NAMED[/[PK]-\d+/.exec(record.section)[0]],
    hash: HASHES[/SHA-\d+/.exec(record.section)?.[0]],
  }));
}

/** No public call takes a nonce, so vectors that give one go to the layer below. */
const groups = new Map();
for (const curve of CURVES) {
  const { binary } = await import(`../src/generated/${curve.name}.ts`);
  groups.set(curve, new Group({ name: curve.name, parameters: curve.parameters, binary }));
}

function signWith(curve, d, k, digest, format) {
  const group = groups.get(curve);
  const [privateKey, nonce] = [d, k].map((number) => bytesOf(number, curve.scalarSize));
  return encodeSignature(
    signWithNonce(group, { privateKey, nonce, digest: digestToScalar(group.order, digest) }),
    format,
  );
}

describeCurveEngines('ECDSA', (engine) => {
  it('runs on the chosen engine', () => {
    for (const key of CURVES.map((curve) => curve.generateKey())) {
      expect(key.provider).toBe(engine);
      expect(key.publicKey.provider).toBe(engine);
    }
  });

  describeVectors('NIST and RFC 6979', () => {
    it('KeyPair', () => {
      const records = readRecords('ecdsa/KeyPair.rsp', 'd');
      for (const { curve, d, Qx, Qy } of records) {
        expect(privateKeyOf(curve, d).publicKey.toBytes(UNCOMPRESSED)).toEqual(pointBytes(curve, Qx, Qy));
      }
      expect(records).toHaveLength(40);
    });

    it('PKV', () => {
      const records = readRecords('ecdsa/PKV.rsp', 'Qx');
      for (const { curve, Qx, Qy, Result } of records) {
        const code = errorCode(() => curve.publicKey(pointBytes(curve, Qx, Qy)));
        expect(code).toBe(Result.startsWith('P') ? undefined : 'INVALID_KEY');
      }
      expect(records).toHaveLength(48);
    });

    it('SigGen', () => {
      const records = readRecords('ecdsa/SigGen.txt', 'Msg');
      for (const { curve, hash, Msg, d, k, R, S } of records) {
        expect(signWith(curve, d, k, hash(fromHex(Msg)), 'raw')).toEqual(rawSignature(curve, R, S));
      }
      expect(records).toHaveLength(100);
    });

    it.each([
      ['ecdsa/SigVer.rsp', 300],
      ['secp256k1/SigGen.txt', 50],
    ])('verifies %s', (file, count) => {
      const records = readRecords(file, 'Msg');
      for (const { curve, hash, Msg, Qx, Qy, R, S, Result = 'P' } of records) {
        const key = curve.publicKey(pointBytes(curve, Qx, Qy));
        expect(key.verify(rawSignature(curve, R, S), fromHex(Msg), { hash })).toBe(Result.startsWith('P'));
      }
      expect(records).toHaveLength(count);
    });

    it('RFC 6979', () => {
      const cases = readVectorJson('standards/ecdsa/rfc-6979.json').flatMap((set) =>
        set.cases.map((entry) => ({ ...entry, d: set.private, curve: NAMED[set.curve.slice('NIST '.length)] })),
      );
      for (const { curve, d, hash, message, r, s } of cases) {
        expect(privateKeyOf(curve, d).sign(message, { hash: HASHES[hash] })).toEqual(rawSignature(curve, r, s));
      }
      expect(cases).toHaveLength(40);
    });
  });

  describeVectors('secp256k1', () => {
    it('draws successive nonces', () => {
      const cases = readVectorJson('standards/secp256k1/rfc6979-nonces.json');
      const order = new ByteModulus(secp256k1.parameters.n);
      for (const { message, d, k0, k1, k15 } of cases) {
        const generator = new NonceGenerator(sha256, order, [fromHex(d), digestToScalar(order, sha256(message))]);
        const nonces = Array.from({ length: 16 }, () => toHex(generator.next()));
        expect([nonces[0], nonces[1], nonces[15]]).toEqual([k0, k1, k15]);
      }
      expect(cases).toHaveLength(10);
    });

    it('signs digests with a low s', () => {
      const cases = readVectorJson('standards/secp256k1/rfc6979-signatures.json');
      for (const { d, m, signature } of cases) {
        expect(toHex(privateKeyOf(secp256k1, d).signDigest(fromHex(m)))).toBe(signature);
      }
      expect(cases).toHaveLength(150);
    });
  });

  describeVectors('ECDH', () => {
    it('CDH primitive', () => {
      const records = readRecords('ecdh/KAS_ECC_CDH_PrimitiveTest.txt', 'COUNT');
      for (const { curve, dIUT, QCAVSx, QCAVSy, ZIUT } of records) {
        const other = curve.publicKey(pointBytes(curve, QCAVSx, QCAVSy));
        expect(privateKeyOf(curve, dIUT).agree(other)).toEqual(bytesOf(ZIUT, curve.fieldSize));
      }
      expect(records).toHaveLength(100);
    });

    it('KAS validity', () => {
      const records = readVectorRecords(
        'standards/ecdh/KASValidityTest_ECCStaticUnified_NOKC_ZZOnly_init.fax',
        'COUNT',
      );
      for (const record of records) {
        const curve = { EB: secp224r1, EC: p256, ED: p384, EE: p521 }[/(E.) - SHA/.exec(record.section)[1]];
        let outcome;
        const code = errorCode(() => {
          const key = privateKeyOf(curve, record.dsIUT);
          const stated = curve.publicKey(pointBytes(curve, record.QsIUTx, record.QsIUTy));
          const shared = key.agree(pointBytes(curve, record.QsCAVSx, record.QsCAVSy));
          outcome = key.publicKey.equals(stated) && toHex(shared) === toHex(bytesOf(record.Z, curve.fieldSize));
        });
        const isBadKey = record.Result.includes('fails PKV') || BigInt(`0x${record.dsIUT}`) >= curve.parameters.n;
        const expected = isBadKey ? 'INVALID_KEY' : record.Result.startsWith('P');
        expect(code ?? outcome).toBe(expected);
      }
      expect(records).toHaveLength(120);
    });
  });

  describeVectors('Crypto++', () => {
    function readCases(group) {
      const { cases } = readVectorJson('cryptopp/ecdsa.json');
      return cases[group].map((entry) => {
        const key = cases.keys.find(({ id }) => id === entry.key) ?? entry;
        return { ...key, ...entry, curve: CURVES.find(({ name }) => name === key.curve) };
      });
    }

    it('has the same curves', () => {
      const cases = readCases('curves');
      for (const { curve, oid, signatureLength, ...numbers } of cases) {
        for (const name of ['p', 'a', 'b', 'gx', 'gy', 'n'])
          expect(curve.parameters[name]).toBe(BigInt(`0x${numbers[name]}`));
        expect([curve.oid, 2 * curve.scalarSize, 2 * curve.fieldSize]).toEqual([
          oid,
          signatureLength,
          numbers.p.length,
        ]);
      }
      expect(cases).toHaveLength(9);
    });

    it('makes and verifies the same signatures', () => {
      const cases = readCases('signatures');
      for (const { curve, d, x, y, k, message, signature, signatureDer } of cases) {
        const key = curve.publicKey(pointBytes(curve, x, y));
        for (const [format, expected] of Object.entries({ raw: signature, der: signatureDer })) {
          expect(toHex(signWith(curve, d, k, sha256(fromHex(message)), format))).toBe(expected);
          expect(key.verify(fromHex(expected), fromHex(message), { hash: sha256, format })).toBe(true);
        }
      }
      expect(cases).toHaveLength(51);
    });

    it('gives the same verdicts', () => {
      const cases = readCases('verify');
      for (const { curve, x, y, message, signature, valid } of cases) {
        const key = curve.publicKey(pointBytes(curve, x, y));
        expect(key.verify(fromHex(signature), fromHex(message), { hash: sha256 })).toBe(valid);
      }
      expect(cases).toHaveLength(58);
    });
  });
});
