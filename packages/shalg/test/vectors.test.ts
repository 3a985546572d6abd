import {
  base64crypt,
  decode,
  describeAlgorithm,
  encode,
  formatLabel,
  formatNumber,
  parseAlgorithmLabel,
  shaHash,
  sharePin,
  shcr224,
  shcr224Bytes,
  shcr224Salt,
  shcr224SaltBytes,
  shcryptSha256,
  shcryptSha512,
  shdigest,
  shhkdf,
  shhkdfExpand,
  shhkdfExtract,
  shRipemd160,
  verifySharePin,
  verifyShcr224,
  verifyShcr224Bytes,
} from '@x/shalg';
import { shaCrypt } from '@x/shalg-auth';
import { hkdf, hmac } from '@x/shalg-hash';
import { describeLibshareVectors, fromHex } from '@x-tools/testkit';
import { expect } from 'vitest';

const optional = (hex) => (hex === null ? undefined : fromHex(hex));

describeLibshareVectors('encodings', 432, {
  shalg_encode: ({ fmt, data, text }) => ({ text: encode(fmt, fromHex(data)), data: decode(fmt, text) }),
  shalg_decode: ({ fmt, text }) => ({ data: decode(fmt, text) }),
  shhex_str: ({ data }) => ({ text: encode('hex', fromHex(data)) }),
  shhex_bin: ({ text, size }) => ({ data: decode('hex', text, { size }) }),
  shcrypt_b64_encode: ({ data, text }) => ({ text: base64crypt.encode(fromHex(data)), data: base64crypt.decode(text) }),
  shcrypt_b64_decode: ({ text }) => ({ data: base64crypt.decode(text) }),
  shalg_str: ({ alg }) => ({ text: describeAlgorithm(alg) }),
  shalg_mode_str: ({ text }) => ({ alg: parseAlgorithmLabel(text) }),
  shalg_fmt: ({ text }) => ({ fmt: formatNumber(text) }),
  shalg_fmt_str: ({ fmt }) => ({ text: formatLabel(fmt) }),
});

describeLibshareVectors('digests', 180, {
  shsha_size: ({ alg }) => ({ size: shaHash(alg).digestSize }),
  shsha: ({ alg, data }) => ({ digest: shaHash(alg)(fromHex(data)) }),
  shhmac: ({ alg, key, data }) => ({ digest: hmac(shaHash(alg), fromHex(key), fromHex(data)) }),
  shhkdf_extract: ({ alg, salt, ikm }) => ({ prk: shhkdfExtract(shaHash(alg), fromHex(ikm), optional(salt)) }),
  shhkdf: ({ alg, salt, ikm, info, length }) => ({
    okm: shhkdf(shaHash(alg), fromHex(ikm), { salt: optional(salt), info: optional(info), length }),
  }),
  shhkdf_result({ alg, salt, chunks, info, length }) {
    const hash = shaHash(alg);
    const fed = () => chunks.reduce((each, chunk) => each.update(fromHex(chunk)), hkdf.create(hash, optional(salt)));
    const options = { info: optional(info), length };
    const okm = shhkdfExpand(hash, fed().extract(), options);
    expect(fed().derive(options)).toEqual(okm);
    return { prk: fed().extract(), okm };
  },
  shhkdf_expand: ({ alg, prk, info, length }) => ({
    okm: shhkdfExpand(shaHash(alg), fromHex(prk), { info: optional(info), length }),
  }),
  shdigest: ({ data }) => ({ text: shdigest(fromHex(data)) }),
  sh_ripemd160: ({ data }) => ({ digest: shRipemd160(fromHex(data)) }),
});

describeLibshareVectors('otp', 100, {
  shsha_2fa: ({ secretText, time }) => ({ pin: sharePin(secretText, { time }) }),
  shsha_2fa_verify: ({ secretText, time, pin }) => verifySharePin(pin, secretText, { time }),
  shsha_2fa_bin: ({ alg, secret, period, time }) => ({
    pin: sharePin(fromHex(secret), { hash: shaHash(alg), period, time }),
  }),
  shsha_2fa_bin_verify: ({ alg, secret, period, time, pin }) =>
    verifySharePin(pin, fromHex(secret), { hash: shaHash(alg), period, time }),
});

describeLibshareVectors('shcr224', 116, {
  shcr224_salt_bin_gen: ({ data }) => ({ salt: shcr224SaltBytes(fromHex(data)) }),
  shcr224_salt_gen: ({ rounds, data }) => ({ saltText: shcr224Salt({ rounds, seed: fromHex(data) }) }),
  shcr224_bin: ({ salt, rounds, data }) => ({ hash: shcr224Bytes(fromHex(salt), fromHex(data), { rounds }) }),
  shcr224_bin_verify: ({ salt, rounds, data, hash }) =>
    verifyShcr224Bytes(fromHex(salt), fromHex(hash), fromHex(data), { rounds }),
  shcr224: ({ saltText, password }) => ({ hashText: shcr224(saltText, password) }),
  shcr224_verify: ({ saltText, hashText, password }) => verifyShcr224(saltText, hashText, password),
});

describeLibshareVectors('shcrypt', 41, {
  shcrypt: ({ password, setting }) => ({ hash: shaCrypt(password, setting) }),
  shcrypt_sha256: ({ password, setting }) => ({ hash: shcryptSha256(password, setting) }),
  shcrypt_sha512: ({ password, setting }) => ({ hash: shcryptSha512(password, setting) }),
});
