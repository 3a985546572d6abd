import { ByteQueue } from '@x/bytequeue';
import { base64, base64url, createCodec, hex } from '@x/encoding';
import { hashFilter, run, verifyHashFilter, verifySignatureFilter } from '@x/filters';
import { sha256 } from '@x/sph-sha2';
import { equal } from '@x/types';
import { digestVerifier } from '@x/types/engine';
import { describeVectors, errorCode, fromHex, readVectorJson, toHex } from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { byteByByte, text } from './helpers.js';

/** Crypto++'s flags as options. It always releases data before the check. */
function optionsOf({ flags, truncatedSize }) {
  return {
    tagPosition: flags & 1 ? 'start' : 'end',
    putMessage: Boolean(flags & 2),
    putTag: Boolean(flags & 4),
    putResult: Boolean(flags & 8),
    throwOnFailure: Boolean(flags & 16),
    tagLength: truncatedSize ?? undefined,
    releaseUnverified: true,
  };
}

/** `verifyHashFilter` refuses the vectors' 8-byte tags, so those cases reach the same filter through a key. */
const shortDigestKey = {
  createVerifier: () => digestVerifier(sha256, (tag, digest) => equal(tag, digest.subarray(0, 8))),
};

function check(options, pieces) {
  const filter =
    options.tagLength === 8 ? verifySignatureFilter(shortDigestKey, options) : verifyHashFilter(sha256, options);
  const sink = new ByteQueue();
  filter.attach(sink);
  for (const piece of pieces) filter.put(piece);
  return { code: errorCode(() => filter.messageEnd()), output: toHex(sink.get()), verified: filter.verified };
}

describeVectors('Crypto++', () => {
  const { cases } = readVectorJson('cryptopp/queue.json');

  it('has all its cases', () => {
    expect([cases.encoders.length, cases.hashFilter.length, cases.hashVerificationFilter.length]).toEqual([11, 4, 64]);
  });

  const upperHex = createCodec({ name: 'hex', alphabet: '0123456789ABCDEF' });
  const theirBase32 = createCodec({ name: 'base32', alphabet: 'ABCDEFGHIJKMNPQRSTUVWXYZ23456789' });

  it.each(cases.encoders)('encoders and decoders %#', (vector) => {
    const data = fromHex(vector.data);
    for (const [codec, options, expected] of [
      [upperHex, {}, vector.hex],
      [hex, {}, vector.hexLowerGroup4.replaceAll(':', '')],
      [theirBase32, {}, vector.base32],
      // Crypto++ writes a line feed even for no data.
      [base64, { lineLength: 72 }, data.length > 0 ? vector.base64 : ''],
      [base64, {}, vector.base64NoBreaks],
      [base64url, {}, vector.base64Url],
    ]) {
      expect([text(run(data, codec.encoder(options))), run(expected, codec.decoder())]).toEqual([expected, data]);
    }
  });

  it.each(cases.hashFilter)('HashFilter %#', ({ putMessage, truncatedSize, input, output }) => {
    const filter = hashFilter(sha256, { putMessage, tagLength: truncatedSize ?? undefined });
    expect(toHex(run(fromHex(input), filter))).toBe(output);
  });

  it.each(cases.hashVerificationFilter)('HashVerificationFilter %# with flags $flags', (vector) => {
    const { output, verified } = vector;
    const [options, input] = [optionsOf(vector), fromHex(vector.input)];
    const code = vector.error && 'AUTHENTICATION_FAILED';
    expect(check(options, [input])).toEqual({ code, output, verified });
    expect(check(options, byteByByte(input))).toEqual({ code, output, verified });

    const heldBack = verified ? output : options.putResult ? '00' : '';
    expect(check({ ...options, releaseUnverified: false }, [input])).toEqual({ code, output: heldBack, verified });
  });
});
