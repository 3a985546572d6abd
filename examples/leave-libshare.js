// Moves a libshare envelope to memcrypt, and a SHCR224 password to SHA-crypt. See docs/leaving-libshare.md.
import assert from 'node:assert/strict';
import { decrypt, encrypt, generateKey } from '@x/memcrypt';
import { readEnvelopeHeader, shdecrypt, shencrypt } from '@x/memcrypt/libshare';
import { algorithm, verifyShcr224 } from '@x/shalg';
import { shaCrypt, verifyShaCrypt } from '@x/shalg-auth';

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

function checkPassword({ salt, hash }, password) {
  return salt === undefined ? verifyShaCrypt(password, hash) : verifyShcr224(salt, hash, password);
}

/** SHCR224 accepts near misses, so the password is typed twice: a slip must not become the new password. */
function upgrade(stored, password, repeated) {
  return password === repeated && checkPassword(stored, password) ? { hash: shaCrypt(password) } : undefined;
}

assert.equal(checkPassword(account, 'passwordXY'), true);
assert.equal(upgrade(account, 'password12', 'password123'), undefined);
assert.equal(upgrade(account, 'letmein!', 'letmein!'), undefined);

const upgraded = upgrade(account, 'password123', 'password123');
assert.equal(checkPassword(upgraded, 'password123'), true);
assert.equal(checkPassword(upgraded, 'passwordXY'), false);
console.log('Moved a SHCR224 password to SHA-crypt, which refuses the near miss that SHCR224 accepted.');
