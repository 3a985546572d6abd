import { deriveCertificate, shencrypt } from '@x/memcrypt/libshare';

export const calls = {
  shencrypt: (options) => shencrypt('sha256', 'data', 'secret', options),
  deriveCertificate: (template) => deriveCertificate({ algorithm: 'sha256', ...template }, 'secret'),
};
