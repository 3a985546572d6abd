// Signs a file without holding it in memory, and checks it with nothing but the public key's PEM.
// The signature is what `openssl dgst -sha256 -verify public.pem -signature release.sig release.txt` expects.
import assert from 'node:assert/strict';
import { createReadStream } from 'node:fs';
import { appendFile, mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { p256 } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';

async function signFile(key, path) {
  const signer = key.createSigner({ format: 'der' });
  for await (const chunk of createReadStream(path)) signer.update(chunk);
  return signer.sign();
}

async function verifyFile(publicKey, path, signature) {
  const verifier = publicKey.createVerifier({ format: 'der' });
  for await (const chunk of createReadStream(path)) verifier.update(chunk);
  return verifier.verify(signature);
}

const folder = await mkdtemp(join(tmpdir(), 'sign-and-verify-'));
const [release, signatureFile, publicKeyFile] = ['release.txt', 'release.sig', 'public.pem'].map((name) =>
  join(folder, name),
);
try {
  // The publisher keeps the private key, and hands out the three files.
  const key = p256.generateKey();
  await writeFile(release, 'version 1.0.0\n'.repeat(10_000));
  await writeFile(signatureFile, await signFile(key, release));
  await writeFile(publicKeyFile, exportKey(key.publicKey, 'pem'));

  // The reader names the curve, so that the key file cannot choose another.
  const publicKey = importKey(await readFile(publicKeyFile), { curves: [p256] });
  const signature = await readFile(signatureFile);
  const intact = await verifyFile(publicKey, release, signature);
  await appendFile(release, 'one more line\n');
  const altered = await verifyFile(publicKey, release, signature);

  console.log(`the file as signed verifies: ${intact}`);
  console.log(`the altered file verifies: ${altered}`);
  assert(intact && !altered);
} finally {
  await rm(folder, { recursive: true });
}
