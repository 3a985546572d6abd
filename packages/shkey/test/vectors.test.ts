import { adler32, adler32Combine, crc32, crc32Combine } from '@x/shalg-hash';
import {
  formatShcrc,
  parseShcrc,
  shcrc,
  shcrc32,
  ShKey,
  shr224,
  shr224Expand,
  shr224Hmac,
  shr224Shrink,
  stampFromDate,
  stampFromUnix,
  stampToDate,
  stampToUnix,
} from '@x/shkey';
import { describeLibshareVectors, fromHex } from '@x-tools/testkit';

const keyOf = (hex) => ShKey.fromBytes(fromHex(hex));
const fed = (hasher, chunks) => chunks.reduce((each, chunk) => each.update(fromHex(chunk)), hasher);

describeLibshareVectors('checksums', 155, {
  shcrc: ({ data }) => ({ crc: shcrc(fromHex(data)), crc32: shcrc32(fromHex(data)) }),
  shcrcstr: ({ value }) => ({ text: formatShcrc(BigInt(value)) }),
  shcrcgen: ({ text }) => ({ value: parseShcrc(text) }),
  shcsum_crc32: ({ init, data }) => ({ sum: crc32(fromHex(data), init) }),
  shcsum_crc32_combine: ({ sum1, sum2, len2 }) => ({ sum: crc32Combine(sum1, sum2, len2) }),
  shcsum_adler32: ({ init, data }) => ({ sum: adler32(fromHex(data), init) }),
  shcsum_adler32_combine: ({ sum1, sum2, len2 }) => ({ sum: adler32Combine(sum1, sum2, len2) }),
});

describeLibshareVectors('keys', 394, {
  shkey_bin: ({ data }) => ({ key: ShKey.fromData(fromHex(data)).toBytes() }),
  shkey_str: ({ text }) => ({ key: ShKey.fromData(text).toBytes() }),
  shkey_num: ({ value }) => ({ key: ShKey.fromNumber(BigInt(value)).toBytes() }),
  ashkey_num: ({ value }) => ({ key: ShKey.fromTruncatedNumber(BigInt(value)).toBytes() }),
  shkey_num64: ({ value }) => ({ key: ShKey.fromNumber(BigInt(value)).toBytes() }),
  shkey_crc: ({ key }) => ({ crc: keyOf(key).checksum() }),
  shkey_print: ({ key }) => ({ text: keyOf(key).toText() }),
  shkey_gen: ({ text }) => ({ key: ShKey.parse(text).toBytes() }),
  shkey_hex: ({ key }) => ({ text: keyOf(key).toHex() }),
  shkey_hexgen: ({ text }) => ({ key: ShKey.fromHex(text).toBytes() }),
  shkey_xor: ({ a, b }) => ({ key: keyOf(a).xor(keyOf(b)).toBytes() }),
  shkey_cmp: ({ a, b }) => ({ equal: keyOf(a).equals(keyOf(b)) }),
  shkey_is_blank: ({ key }) => ({ blank: keyOf(key).isBlank }),
  shkey_alg_set: ({ key, alg }) => ({ result: keyOf(key).withAlgorithm(alg).toBytes() }),
  shkey_alg: ({ key }) => ({ alg: keyOf(key).algorithm }),
  shkey_cert: ({ key, crc, stamp }) => ({ cert: keyOf(key).certify(BigInt(crc), fromHex(stamp)).toBytes() }),
  shkey_verify: ({ sig, key, crc, stamp }) => keyOf(key).verifyCertificate(keyOf(sig), BigInt(crc), fromHex(stamp)),
  shkey_shr160_hash: ({ data }) => ({ key: ShKey.shr160(fromHex(data)).toBytes() }),
  shkey_shr160: ({ raw }) => ({ key: ShKey.fromShr160Digest(fromHex(raw)).toBytes() }),
  sh160_key: ({ key }) => ({ raw: keyOf(key).toShr160Digest() }),
  shkey_shr160_print: ({ key }) => ({ text: keyOf(key).toShr160Text() }),
  shkey_shr160_gen: ({ text }) => ({ key: ShKey.parseShr160(text).toBytes() }),
  shkey_shr160_ver: ({ key }) => keyOf(key).verifyShr160(),
});

describeLibshareVectors('time', 78, {
  shtimeu: ({ unix }) => ({ stamp: stampFromUnix(unix) }),
  shutime: ({ stamp }) => ({ unix: stampToUnix(fromHex(stamp)) }),
  shgettime: ({ unix, ms, stamp }) => ({
    stamp: stampFromDate(new Date(1000 * unix + ms)),
    ms: stampToDate(fromHex(stamp)).getTime() - 1000 * unix,
  }),
});

describeLibshareVectors('shr224', 335, {
  shr224: ({ data }) => ({ digest: shr224(fromHex(data)) }),
  shkey_shr224: ({ data }) => ({ key: ShKey.shr224(fromHex(data)).toBytes() }),
  shr224_write({ chunks }) {
    const hasher = fed(shr224.create(), chunks);
    return {
      crcBefore: hasher.checksum(),
      digest: hasher.clone().digest(),
      crc: hasher.clone().digestWithChecksum().checksum,
      key: ShKey.fromShr224Hasher(hasher).toBytes(),
    };
  },
  shkey_shr224_ver: ({ key, data }) => keyOf(key).verifyShr224(fromHex(data)),
  shr224_hmac: ({ key, data }) => ({ digest: shr224Hmac(fromHex(key), fromHex(data)) }),
  shr224_hmac_write: ({ key, chunks }) => ({ digest: fed(shr224Hmac.create(fromHex(key)), chunks).digest() }),
  shr224_expand: ({ digest, length }) => ({ output: shr224Expand(fromHex(digest), length) }),
  shr224_shrink: ({ crc, data }) => ({ digest: shr224Shrink(fromHex(data), BigInt(crc)) }),
});
