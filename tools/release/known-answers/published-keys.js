// Each entry is a call and its published result. Bytes are compared in hex.
import { ed25519, x25519 } from '@x/curve25519';
import { hex } from '@x/encoding';
import { exportKey, importKey } from '@x/keys';
import { mlKem1024, mlKem512, mlKem768, xWing } from '@x/ml-kem';
import { p256 } from '@x/shalg-ecdsa';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { mnemonicToEntropy, mnemonicToSeed } from '@x/shalg-ecdsa/mnemonic';
import { schnorr } from '@x/shalg-ecdsa/schnorr';
import { sha256 } from '@x/sph-sha2';

const bytes = (text) => hex.decode(text);
const zeros = (length) => new Uint8Array(length);
const publicKeyOf = (kem, d, z) => sha256(kem.privateKey(bytes(d + z)).publicKey.toBytes());
const PHRASE = `${'abandon '.repeat(11)}about`;

/** Signs, and verifies the signature against the message and against another. */
function signed(key, message, options) {
  const signature = key.sign(message, options);
  return [signature, key.publicKey.verify(signature, message), key.publicKey.verify(signature, 'another')];
}

export const KEYS = {
  // RFC 6979, appendix A.2.5; BIP 340, vector 0; BIP 32, vector 1; BIP 39, the first English vector.
  ECDSA: [
    () => signed(p256.privateKey(bytes('c9afa9d845ba75166b5c215767b1d6934e50c3db36e89b127b8a622b120f6721')), 'sample'),
    [
      'efd48b2aacb6a8fd1140dd9cd45e81d69d2c877b56aaf991c34d0ea84eaf3716f7cb1c942d657c41d436c7a1b6e29f65f3e900dbb9aff4064dc4ab2f843acda8',
      true,
      false,
    ],
  ],
  Schnorr: [
    () => signed(schnorr.privateKey(zeros(32).fill(3, 31)), zeros(32), { auxiliary: zeros(32) }),
    [
      'e907831f80848d1069a5371b402410364bdf1c5f8307b0084c55f1ce2dca821525f66a4a85ea8b71e482a74f382d2ce5ebeee8fdb2172f477df4900d310536c0',
      true,
      false,
    ],
  ],
  'HD keys': [
    () => HdKey.fromSeed(bytes('000102030405060708090a0b0c0d0e0f')).derive("m/0'").toXpub(),
    'xpub68Gmy5EdvgibQVfPdqkBBCHxA5htiqg55crXYuXoQRKfDBFA1WEjWgP6LHhwBZeNK1VTsfTFUHCdrfp1bgwQ9xv5ski8PX9rL2dZXvgGDnw',
  ],
  mnemonics: [
    async () => [mnemonicToEntropy(PHRASE), await mnemonicToSeed(PHRASE, 'TREZOR')],
    [
      '00'.repeat(16),
      'c55257c360c07c72029aebc1b53c05ed0362ada38ead3e3e9efa3708e53495531f09a6987599d18264c1e1c92f2cf141630c7a3c4ab7c81b2f001698e7463b04',
    ],
  ],

  // RFC 8032, section 7.1, test 1; RFC 7748, section 6.1; RFC 8037, appendix A.
  Ed25519: [
    () => signed(ed25519.privateKey(bytes('9d61b19deffd5a60ba844af492ec2cc44449c5697b326919703bac031cae7f60')), ''),
    [
      'e5564300c360ac729086e2cc806e828a84877f1eb8e5d974d873e065224901555fb8821590a33bacc61e39701cf9b46bd25bf5f0595bbe24655141438e7a100b',
      true,
      false,
    ],
  ],
  X25519: [
    () =>
      x25519
        .privateKey(bytes('77076d0a7318a57d3c16c17251b26645df4c2f87ebc0992ab177fba51db92c2a'))
        .agree(x25519.publicKey(bytes('de9edb7d7b7dc1b4d35b61c2ece435373f8343c85b78674dadfc7e146f882b4f'))),
    '4a5d9d5ba4ce2de1728e3bf480350f25e07e21c947d19e3376f09b3c1e161742',
  ],
  'a JWK, through an OpenSSH line': [
    () =>
      importKey(
        exportKey(importKey('{"kty":"OKP","crv":"Ed25519","x":"11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo"}'), 'ssh'),
      ).toBytes(),
    'd75a980182b10ab7d54bfed3c964073a0ee172f3daa62325af021a68f707511a',
  ],

  // The first case of each size in NIST's ACVP file ML-KEM-keyGen-FIPS203: d, z, and the SHA-256 of its ek.
  'ML-KEM-512': [
    () =>
      publicKeyOf(
        mlKem512,
        '47b893474672ba92e4b12ee44fb32953af8e8503b5fb471d1614fb8a021a660a',
        '1f8cb39e9e30bc458a0dc5408884b1187fb217018df760fa57317703b844a0a9',
      ),
    '7e4a2b716a684c1ad33c43c808782da9e1a72f14ccda82723f712d49f53a9f28',
  ],
  'ML-KEM-768': [
    () =>
      publicKeyOf(
        mlKem768,
        'e582b7d75e6c80b05ae392a1fc9f7153b12390fd99930368cc67a768baebc8a0',
        '1cdacb8740c0b87c4a379575f187b367cbfa3b300bf591b109f79816e9cbe8f0',
      ),
    '4158f6afb5e516c99f1da07da8c651348422b17c1f4e9a08ad73fb1f91249b3e',
  ],
  'ML-KEM-1024': [
    () =>
      publicKeyOf(
        mlKem1024,
        'f3a706faf090c03db506863ab0b20bd8a1627956318e88c67eb875e8e7266009',
        '35d2bc43dd1cc879f765bf2a0c5e297889dde910e57e2bb0eae417b90ab7a275',
      ),
    'b78619e4fceeeb86dee3fedb945eca6da61dae312771ef8fa871951d391bd7b6',
  ],

  // The first case of draft-connolly-cfrg-xwing-kem, appendix C.
  'X-Wing': [
    () => {
      const key = xWing.privateKey(bytes('7f9c2ba4e88f827d616045507605853ed73b8093f6efbc88eb1a6eacfa66ef26'));
      const randomness = bytes(
        '3cb1eea988004b93103cfb0aeefd2a686e01fa4a58e8a3639ca8a1e3f9ae57e235b8cc873c23dc62b8d260169afa2f75ab916a58d974918835d25e6a435085b2',
      );
      const { ciphertext, sharedSecret } = key.publicKey.encapsulate({ random: () => randomness });
      return [sharedSecret, key.decapsulate(ciphertext)];
    },
    Array(2).fill('d2df0522128f09dd8e2c92b1e905c793d8f57a54c3da25861f10bf4ca613e384'),
  ],
};
