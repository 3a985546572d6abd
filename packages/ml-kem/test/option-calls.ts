import { mlKem768, xWing } from '@x/ml-kem';

const KEMS = [mlKem768, xWing];

export const calls = {
  'Kem.generateKey': KEMS.map((kem) => (options) => kem.generateKey(options)),
  'KemPublicKey.encapsulate': KEMS.map((kem) => (options) => kem.generateKey().publicKey.encapsulate(options)),
};
