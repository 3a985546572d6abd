import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  deriveCertificate,
  readEnvelopeHeader,
  shdecode,
  shdecodeBase64,
  shdecodeInPlace,
  shdecodeText,
  shdecrypt,
  shencode,
  shencodeBase64,
  shencodeInPlace,
  shencodeText,
  shencrypt,
  ShKey,
  verifyDerivedCertificate,
  verifyEnvelope,
} from '@x/memcrypt/libshare';
import { concat, readUint32BE, readUint64LE } from '@x/types';
import { describeLibshareVectors, describeVectors, fromHex, listVectorFiles, ROOT } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const keyOf = (hex) => ShKey.fromBytes(fromHex(hex));
const encodedInPlace = (data, key) => shencodeInPlace(concat(data, new Uint8Array(8)), data.length, key);

describeLibshareVectors('encode', 179, {
  shencode({ key, data }) {
    const encoded = shencode(fromHex(data), keyOf(key));
    expect(encodedInPlace(fromHex(data), keyOf(key))).toEqual(encoded);
    expect(shdecodeInPlace(encoded.slice(), keyOf(key))).toEqual(fromHex(data));
    return { encoded, data: shdecode(encoded, keyOf(key)) };
  },
  ashencode: ({ key, data }) => ({ encoded: encodedInPlace(fromHex(data), keyOf(key)) }),
  shdecode: ({ key, encoded }) => ({ data: shdecode(fromHex(encoded), keyOf(key)) }),
  ashdecode: ({ key, encoded }) => ({ data: shdecodeInPlace(fromHex(encoded), keyOf(key)) }),
  shencode_str({ text }) {
    const { key, encoded } = shencodeText(text);
    return { key: key.toBytes(), encoded, text: shdecodeText(encoded, key) };
  },
  shdecode_str: ({ key, encoded }) => ({ text: shdecodeText(fromHex(encoded), keyOf(key)) }),
  shencode_b64: ({ key, data, text }) => ({
    text: shencodeBase64(fromHex(data), keyOf(key)),
    data: shdecodeBase64(text, keyOf(key)),
  }),
  shdecode_b64: ({ key, text }) => ({ data: shdecodeBase64(text, keyOf(key)) }),
});

function envelopeOf({ envelope, base, edits = [], length }, groups) {
  const bytes = fromHex(envelope ?? groups.shencrypt[base].envelope);
  for (const [offset, hex] of edits) bytes.set(fromHex(hex), offset);
  return bytes.slice(0, length);
}

function chosenFields({ stamp, expire, uid, serial }) {
  if (stamp === undefined) return {};
  return { stamp: fromHex(stamp), expire: fromHex(expire), uid: readUint64LE(fromHex(uid)), serial: fromHex(serial) };
}

/** libshare's nonces are random, so our two signatures are verified and then replaced by the recorded ones. */
function withRecordedSignatures(ours, { random, envelope, secret }) {
  if (!random) return ours;
  expect(shdecrypt(ours, fromHex(secret))).toEqual(shdecrypt(fromHex(envelope), fromHex(secret)));
  ours.set(fromHex(envelope).subarray(8, 632), 8);
  return ours;
}

describeLibshareVectors('envelope', 184, {
  shencrypt(recorded) {
    const options = { ...chosenFields(recorded), allowExposedKey: true };
    const ours = shencrypt(recorded.alg, fromHex(recorded.data), fromHex(recorded.secret), options);
    return { envelope: withRecordedSignatures(ours, recorded) };
  },
  shdecrypt: (recorded, groups) => ({ data: shdecrypt(envelopeOf(recorded, groups), fromHex(recorded.secret)) }),
  shdecrypt_verify: (recorded, groups) => verifyEnvelope(envelopeOf(recorded, groups)),
  shencrypt_derive(recorded) {
    const { alg, pkAlg, flags, version, context, entity, issuer, secret, parentPub } = recorded;
    const numbers = {
      algorithm: alg,
      flags,
      pkAlg: readUint32BE(fromHex(pkAlg)),
      version: readUint32BE(fromHex(version)),
    };
    const template = { ...chosenFields(recorded), ...numbers, context: keyOf(context), entity, issuer };
    const ours = deriveCertificate(template, fromHex(secret), fromHex(parentPub));
    const header = readEnvelopeHeader(fromHex(recorded.envelope));
    return {
      envelope: withRecordedSignatures(ours, recorded),
      alg: header.algorithm,
      context: header.context.toBytes(),
      stamp: header.stamp,
      expire: header.expire,
      serial: header.serial,
      entity: header.entity,
      issuer: header.issuer,
    };
  },
  shdecrypt_derive_verify: ({ base, parentPub }, groups) =>
    verifyDerivedCertificate(fromHex(groups.shencrypt_derive[base].envelope).subarray(0, 1344), fromHex(parentPub)),
});

describeVectors("libshare's vectors", () => {
  it('have no file that no test runs', () => {
    const folders = ['shkey/test', 'shalg/test', 'memcrypt/test/libshare'].map((folder) =>
      join(ROOT, 'packages', folder),
    );
    const sources = folders.flatMap((folder) =>
      readdirSync(folder)
        .filter((file) => file.endsWith('.test.ts'))
        .map((file) => readFileSync(join(folder, file), 'utf8')),
    );
    const run = Array.from(
      sources.join('\n').matchAll(/^describeLibshareVectors\('(\w+)'/gm),
      ([, file]) => `${file}.json`,
    );
    expect(run.sort()).toEqual(listVectorFiles('libshare').map((path) => basename(path)));
  });
});
