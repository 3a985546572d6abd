import * as age from '@x/age';
import { FileHeader, startFile } from '@x/age/hazmat';

const identity = age.generateIdentity();
const recipients = [age.toRecipient(identity)];
const file = () => age.encrypt('text', { recipients });

export const calls = {
  generateIdentity: age.generateIdentity,
  encrypt: (options) => age.encrypt('text', { recipients, ...options }),
  decrypt: async (options) => age.decrypt(await file(), { identities: [identity], ...options }),
  encryptStream: (options) => age.encryptStream({ recipients, ...options }),
  decryptStream: (options) => age.decryptStream({ identities: [identity], ...options }),
  encryptor: (options) => age.encryptor({ recipients, ...options }),
  decryptor: (options) => age.decryptor({ identities: [identity], ...options }),
  startFile: (options) => startFile({ recipients, ...options }),
  'FileHeader.open': async (options) => {
    const header = new FileHeader();
    header.take(await file());
    return header.open({ identities: [identity], ...options });
  },
};
