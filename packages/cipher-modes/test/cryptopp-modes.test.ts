import { aes, cbcCts, cfb, ctr, gcm } from '@x/cipher-modes';
import {
  describeEachEngine,
  describeVectors,
  errorCode,
  feed,
  fromHex,
  readVectorJson,
  splitAt,
  toHex,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { CIPHERS, CRYPTOPP_MODES, expectBothWays, expectBytes, nodeEncrypt, noise } from './support.js';

const PADDINGS = {
  NO_PADDING: 'none',
  ZEROS_PADDING: 'zeros',
  PKCS_PADDING: 'pkcs7',
  ONE_AND_ZEROS_PADDING: 'iso7816',
  W3C_PADDING: 'w3c',
  DEFAULT_PADDING: undefined,
};
const IV_REQUIREMENTS = {
  NOT_RESYNCHRONIZABLE: 'none',
  UNIQUE_IV: 'unique',
  RANDOM_IV: 'random',
  UNPREDICTABLE_RANDOM_IV: 'unpredictable',
};

const cipherOf = ({ cipher, key }) => CIPHERS[cipher](fromHex(key));
const modeOf = (vector, padding = vector.padding) =>
  CRYPTOPP_MODES[vector.mode](cipherOf(vector), fromHex(vector.iv ?? ''), { padding: PADDINGS[padding] });
const gcmOf = ({ key, iv, aad }, tagLength) => gcm(aes(fromHex(key)), fromHex(iv), { aad: fromHex(aad), tagLength });

describeVectors("Crypto++'s modes", () => {
  const { cases } = readVectorJson('cryptopp/modes.json');
  const itPasses = (group, count, check) =>
    it(`passes ${group}`, () => {
      expect(cases[group]).toHaveLength(count);
      for (const vector of cases[group]) check(vector);
    });

  itPasses('properties', 12, (vector) => {
    const mode = modeOf({ ...vector, key: '00'.repeat(16), iv: '00'.repeat(vector.ivSize) });
    expect(mode).toMatchObject({
      algorithm: vector.algorithmName,
      ivRequirement: IV_REQUIREMENTS[vector.ivRequirement],
      // Crypto++ reports a size for the IV that ECB does not take.
      ivSize: vector.mode === 'ECB' ? 0 : vector.ivSize,
      blockSize: vector.mandatoryBlockSize,
      minLastBlockSize: vector.minLastBlockSize,
      seekable: vector.isRandomAccess,
      selfInverting: vector.isSelfInverting,
    });
    expect('seek' in mode.decryptor()).toBe(vector.isRandomAccess);
  });

  describeEachEngine('modes', (engine) => {
    for (const [group, count] of Object.entries({ basic: 90, cts: 42, ctrWrap: 28 })) {
      itPasses(group, count, (vector) => {
        const { plaintext, ciphertext } = vector;
        const mode = modeOf(vector, 'NO_PADDING');
        expect(mode.provider).toBe(engine === 'native' && vector.cipher !== 'AES' ? 'js' : engine);
        expectBothWays(mode, plaintext, ciphertext);
        expect(toHex(feed(mode.decryptor(), splitAt(fromHex(ciphertext), [1, 9, 26])))).toBe(plaintext);
        const buffer = fromHex(plaintext);
        modeOf(vector, 'NO_PADDING').encryptInPlace(buffer);
        expect(toHex(buffer)).toBe(ciphertext);
        mode.decryptInPlace(buffer);
        expect(toHex(buffer)).toBe(plaintext);
      });
    }

    itPasses('ctsStolenIv', 18, (vector) => {
      const { ciphertext, stolenIv } = cbcCts(cipherOf(vector), fromHex(vector.iv)).encryptShort(
        fromHex(vector.plaintext),
      );
      expect([toHex(ciphertext), toHex(stolenIv)]).toEqual([vector.ciphertext, vector.stolenIv]);
      expect(toHex(cbcCts(cipherOf(vector), stolenIv).decryptShort(ciphertext))).toBe(vector.plaintext);
    });

    itPasses('cfbFeedback', 48, (vector) => {
      const { plaintext, ciphertext } = vector;
      const create = () => cfb(cipherOf(vector), fromHex(vector.iv), { segmentSize: vector.feedbackSize });
      expectBothWays(create(), plaintext, ciphertext);
      expect(toHex(feed(create().encryptor(), splitAt(fromHex(plaintext), [1, 2, 19])))).toBe(ciphertext);
      expect(toHex(feed(create().decryptor(), splitAt(fromHex(ciphertext), [1, 2, 19])))).toBe(plaintext);
    });

    itPasses('ctrSeek', 18, (vector) => {
      const decryptor = ctr(cipherOf(vector), fromHex(vector.iv)).decryptor();
      for (const { seek, input, output } of vector.steps) {
        expect(toHex(decryptor.seek(seek).update(fromHex(input)))).toBe(output);
      }
    });

    itPasses('padding', 200, (vector) => {
      const plaintext = fromHex(vector.plaintext);
      const isStealing = vector.mode === 'CBC-CTS';
      if (vector.error && isStealing && plaintext.length === vector.iv.length / 2) {
        // Crypto++ refuses a lone block, which the standard defines as plain CBC.
        expect(modeOf(vector).encrypt(plaintext)).toEqual(
          modeOf({ ...vector, mode: 'CBC' }, 'NO_PADDING').encrypt(plaintext),
        );
      } else if (vector.error) {
        expect(errorCode(() => modeOf(vector).encrypt(plaintext))).toBe('INVALID_ARGUMENT');
      } else {
        expect(toHex(modeOf(vector).encrypt(plaintext))).toBe(vector.ciphertext);
        expect(toHex(modeOf(vector).decrypt(fromHex(vector.ciphertext)))).toBe(vector.decrypted);
      }
    });

    itPasses('unpadding', 74, (vector) => {
      const ciphertext = fromHex(vector.ciphertext);
      const mode = modeOf(vector);
      for (const decrypt of [
        () => mode.decrypt(ciphertext),
        () => feed(mode.decryptor(), splitAt(ciphertext, [3, 16])),
      ]) {
        if (vector.error) expect(errorCode(decrypt)).toBe('INVALID_FORMAT');
        else expect(toHex(decrypt())).toBe(vector.plaintext);
      }
    });

    for (const [group, count] of Object.entries({ gcm: 60, gcmCounterWrap: 9, gcmLibraryDefect: 3 })) {
      itPasses(group, count, (vector) => {
        const { ciphertext = vector.standardCiphertext, tag = vector.standardTag } = vector;
        // Crypto++ takes tags of any length, and SP 800-38D does not.
        if (tag.length === 2) expect(errorCode(() => gcmOf(vector, 1))).toBe('INVALID_ARGUMENT');
        else expectBothWays(gcmOf(vector, tag.length / 2), vector.plaintext, ciphertext + tag);
      });
    }

    it("wraps GCM's counter in a long message too", () => {
      const plaintext = noise(20_000);
      for (const vector of [...cases.gcmCounterWrap, ...cases.gcmLibraryDefect]) {
        const [key, iv, aad] = [vector.key, vector.iv, vector.aad].map(fromHex);
        expectBytes(gcmOf(vector, 16).encrypt(plaintext), nodeEncrypt('gcm', key, iv, plaintext, aad));
      }
    });

    itPasses('gcmRejected', 12, (vector) => {
      const sealed = fromHex(vector.ciphertext + vector.tag);
      expect(errorCode(() => gcmOf(vector, 16).decrypt(sealed))).toBe('AUTHENTICATION_FAILED');
    });
  });
});
