import { p256 } from '@x/shalg-ecdsa';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import { entropyToMnemonic, generateMnemonic, mnemonicToEntropy, mnemonicToSeed } from '@x/shalg-ecdsa/mnemonic';
import { schnorr } from '@x/shalg-ecdsa/schnorr';

const BYTES = new Uint8Array(32).fill(1);
const key = p256.privateKey(BYTES);

export const calls = {
  'PrivateKey.sign': (options) => key.sign('abc', options),
  'PrivateKey.signDigest': (options) => key.signDigest(BYTES, options),
  'PrivateKey.createSigner': (options) => key.createSigner(options),
  'PublicKey.verify': (options) => key.publicKey.verify(BYTES, 'abc', options),
  'PublicKey.verifyDigest': (options) => key.publicKey.verifyDigest(BYTES, BYTES, options),
  'PublicKey.createVerifier': (options) => key.publicKey.createVerifier(options),
  'PublicKey.toBytes': (options) => key.publicKey.toBytes(options),
  'HdKey.fromSeed': (options) => HdKey.fromSeed(BYTES, options),
  'HdKey.parse': (options) => HdKey.parse(HdKey.fromSeed(BYTES).toXpub(), options),
  'SchnorrPrivateKey.sign': (options) => schnorr.privateKey(BYTES).sign('abc', options),
  generateMnemonic,
  entropyToMnemonic: (options) => entropyToMnemonic(BYTES, options),
  mnemonicToEntropy: (options) => mnemonicToEntropy(generateMnemonic(), options),
  mnemonicToSeed: (options) => mnemonicToSeed(generateMnemonic(), '', options),
  importKey: (options) => importKey(exportKey(p256.generateKey(), 'pem'), options),
  exportKey: ['pem', 'der', 'jwk'].map((format) => (options) => exportKey(p256.generateKey(), format, options)),
};
