import { LucPrivateKey, LucPublicKey, XtrDomain } from '@x/pubkey';

const key = await LucPrivateKey.generate({ bits: 640 });
const domain = await XtrDomain.generate({ pBits: 64, qBits: 32 });
const { publicKey } = key;
const pair = domain.generateKeyPair();

export const calls = {
  'new LucPrivateKey': (options) => new LucPrivateKey(key.toNumbers(), options),
  'LucPrivateKey.fromDer': (options) => LucPrivateKey.fromDer(key.toDer(), options),
  'LucPrivateKey.generate': (options) => LucPrivateKey.generate({ bits: 64, ...options }),
  'LucPrivateKey.decrypt': (options) => key.decrypt(publicKey.encrypt('text'), options),
  'LucPrivateKey.sign': (options) => key.sign('text', options),
  'LucPrivateKey.createSigner': (options) => key.createSigner(options),
  'new LucPublicKey': (options) => new LucPublicKey(publicKey, options),
  'LucPublicKey.fromDer': (options) => LucPublicKey.fromDer(publicKey.toDer(), options),
  'LucPublicKey.encrypt': (options) => publicKey.encrypt('text', options),
  'LucPublicKey.maxMessageLength': (options) => publicKey.maxMessageLength(options),
  'LucPublicKey.verify': (options) => publicKey.verify(key.sign('text'), 'text', options),
  'LucPublicKey.createVerifier': (options) => publicKey.createVerifier(options),
  'new XtrDomain': (options) => new XtrDomain(domain, options),
  'XtrDomain.fromDer': (options) => XtrDomain.fromDer(domain.toDer(), options),
  'XtrDomain.generate': (options) => XtrDomain.generate({ pBits: 64, qBits: 32, ...options }),
  'XtrDomain.generatePrivateKey': (options) => domain.generatePrivateKey(options),
  'XtrDomain.generateKeyPair': (options) => domain.generateKeyPair(options),
  'XtrDomain.agree': (options) => domain.agree(pair.privateKey, pair.publicKey, options),
};
