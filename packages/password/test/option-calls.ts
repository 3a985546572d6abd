import { argon2d, argon2i, argon2id, bcrypt, hashPassword, needsRehash, scrypt, verifyPassword } from '@x/password';
import { bcryptPbkdf } from '@x/password/hazmat';

const CHEAP = { memory: 32, iterations: 1 };
const STORED = '$argon2id$v=19$m=64,t=1,p=2$c2FsdHNhbHQ$o83BTm/03R3cgwjnIrQwOQ9VyBcMwK+dHitsV0XK9p4';

export const calls = {
  argon2d: (options) => argon2d('password', 'saltsalt', { ...CHEAP, ...options }),
  argon2i: (options) => argon2i('password', 'saltsalt', { ...CHEAP, ...options }),
  argon2id: (options) => argon2id('password', 'saltsalt', { ...CHEAP, ...options }),
  bcrypt: (options) => bcrypt('password', { cost: 4, ...options }),
  bcryptPbkdf: (options) => bcryptPbkdf('password', 'salt', { rounds: 1, length: 32, ...options }),
  hashPassword: (options) => hashPassword('password', { ...CHEAP, ...options }),
  needsRehash: (options) => needsRehash(STORED, options),
  scrypt: (options) => scrypt('password', 'salt', { logN: 4, ...options }),
  verifyPassword: (options) => verifyPassword('sesame', STORED, options),
};
