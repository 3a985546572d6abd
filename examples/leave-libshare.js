// Moves a libshare envelope to memcrypt, and a SHCR224 password to Argon2id. See docs/leaving-libshare.md.
import assert from 'node:assert/strict';
import { decrypt, encrypt, generateKey } from '@x/memcrypt';
import { readEnvelopeHeader, shdecrypt, shencrypt } from '@x/memcrypt/libshare';
import { hashPassword, verifyPassword } from '@x/password';
import { algorithm, verifyShcr224 } from '@x/shalg';

// 1. The envelope. This one stands for a file that libshare wrote.
const ledger = 'Alice owes Bob 12.50';
const oldSecret = 'the old secret';
const envelope = shencrypt('ecdsa256k', ledger, oldSecret);

// Only the signed form notices a wrong secret. Look at what a short one gives before you delete it.
const header = readEnvelopeHeader(envelope);
assert.equal(header.form, 'signed');
assert.throws(() => shdecrypt(envelope, 'a wrong secret'), { code: 'WRONG_KEY' });

// The key is new, because the envelope lets anyone test guesses of the old secret.
const key = generateKey();
const moved = encrypt(key, shdecrypt(envelope, oldSecret));
assert.equal(new TextDecoder().decode(decrypt(key, moved)), ledger);
console.log(`Moved ${header.size} bytes from an ${algorithm(header.algorithm).name} envelope to memcrypt.`);

// 2. The password. libshare made this hash, of "password123".
const account = {
  salt: 'b7y4xBOR04CB.sNJ5hpzT-6BoDWOCBBDB7UCMvAnxA--v-nC',
  hash:
    'QI9vBB+Gl-VArCvfHAM2aUlB7ehRtBv5ZiLC.fv0Iux4i5vBezaJDBLvkp1AtmAeTCbLXbbC' +
    'Qq-s5C-gqScARtYDdC-kATxBrfazjB.NTGoB.77clJ.waF2ngQQcKB.xdeNLfU2cfCMQA9RC',
};

async function checkPassword({ salt, hash }, password) {
  return salt === undefined ? verifyPassword(password, hash) : verifyShcr224(salt, hash, password);
}

/** SHCR224 accepts some wrong passwords, so the password is typed twice: a slip must not become the new password. */
async function upgrade(stored, password, repeated) {
  return password === repeated && (await checkPassword(stored, password))
    ? { hash: await hashPassword(password) }
    : undefined;
}

assert.equal(await checkPassword(account, 'passwordXY'), true);
assert.equal(await upgrade(account, 'password12', 'password123'), undefined);
assert.equal(await upgrade(account, 'letmein!', 'letmein!'), undefined);

const upgraded = await upgrade(account, 'password123', 'password123');
assert.equal(await checkPassword(upgraded, 'password123'), true);
assert.equal(await checkPassword(upgraded, 'passwordXY'), false);
console.log('Moved a SHCR224 password to Argon2id, which refuses the wrong password that SHCR224 accepted.');
