// Encrypts under a password: a short note in one call, then a file as a stream.
import { mkdtemp, open, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pump } from '@x/filters';
import { fileSink, fileSource } from '@x/filters/node';
import {
  decryptWithPassword,
  encryptWithPassword,
  PASSWORD_HEADER_SIZE,
  passwordDecryptor,
  passwordEncryptor,
} from '@x/memcrypt';

const password = 'correct horse battery staple';

const note = await encryptWithPassword(password, 'Meet at noon.');
console.log(new TextDecoder().decode(await decryptWithPassword(password, note)));
await decryptWithPassword('a guess', note).catch((error) => console.log(`A guess gives ${error.code}.`));

/** `xcrypto decrypt` opens the result. */
async function encryptFile(from, to) {
  await pump(fileSource(from), [await passwordEncryptor(password)], fileSink(to));
}

/** The sink gives the file its name only if the whole message is authentic. */
async function decryptFile(from, to) {
  const file = await open(from);
  try {
    // The header holds scrypt's cost and salt. The source then goes on from where this read stopped.
    const { buffer, bytesRead } = await file.read(new Uint8Array(PASSWORD_HEADER_SIZE));
    const transform = await passwordDecryptor(password, buffer.subarray(0, bytesRead));
    await pump(fileSource(file.fd), [transform], fileSink(to));
  } finally {
    await file.close();
  }
}

const folder = await mkdtemp(join(tmpdir(), 'x-crypto-'));
try {
  const [original, encrypted, decrypted] = ['diary.txt', 'diary.txt.xc', 'restored.txt'].map((name) =>
    join(folder, name),
  );
  await writeFile(original, 'Nothing happened today.\n'.repeat(100_000));
  await encryptFile(original, encrypted);
  await decryptFile(encrypted, decrypted);
  if (!(await readFile(decrypted)).equals(await readFile(original))) throw new Error('the file has changed');
  console.log('The file came back whole.');
} finally {
  await rm(folder, { recursive: true });
}
