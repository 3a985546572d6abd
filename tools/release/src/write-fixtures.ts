// Usage: npx tsx --tsconfig tsconfig.base.json tools/release/src/write-fixtures.ts VERSION
// Writes one of everything that users store, with the built packages, for test/stored.test.ts to open ever after.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as age from '@x/age';
import { hex } from '@x/encoding';
import { encrypt, encryptText, encryptWithPassword, generateKey } from '@x/memcrypt';
import { shencrypt } from '@x/memcrypt/libshare';
import { bcrypt, hashPassword } from '@x/password';
import { LucPrivateKey } from '@x/pubkey/luc';
import { XtrDomain } from '@x/pubkey/xtr';
import { formatOtpUri, shaCrypt } from '@x/shalg-auth';
import { HdKey } from '@x/shalg-ecdsa/hd';
import { exportKey } from '@x/shalg-ecdsa/keys';
import { p384 } from '@x/shalg-ecdsa';
import { CONTEXT, CURVES, HASHES, LONG, LONGER, PASSWORD, SAVED_AT, SHORT } from './fixture-contents.js';
import { run } from './commands.js';
import { RELEASE, ROOT } from './workspace.js';

const folder = join(RELEASE, 'fixtures', process.argv[2]);
// Not recursive, so that a folder that exists is refused.
mkdirSync(folder);

const write = (name: string, data: Uint8Array | string): void => writeFileSync(join(folder, name), data);
const writeJson = (name: string, value: unknown): void => write(name, `${JSON.stringify(value, null, 2)}\n`);

async function xcrypto(...args: string[]): Promise<void> {
  const command = join(ROOT, 'packages/cli/bundle/xcrypto.js');
  await run(process.execPath, [command, ...args], { cwd: folder, env: { PASSWORD } });
}

write('short.txt', SHORT);
await xcrypto('keygen', '-o', 'command.key');
await xcrypto('encrypt', '--key-file', 'command.key', '-o', 'command-key.bin', 'short.txt');
await xcrypto('encrypt', '--passphrase-env', 'PASSWORD', '--armor', '-o', 'command-passphrase.asc', 'short.txt');
await xcrypto('keygen', '--curve', 'p256', '-o', 'command.pem');
await xcrypto('sign', '--key-file', 'command.pem', '-o', 'command.sig', 'short.txt');

await xcrypto('keygen', '--curve', 'ed25519', '-o', 'ed25519.pem');
await xcrypto('keygen', '--curve', 'ed25519', '--format', 'ssh', '-o', 'ssh.identity');
await xcrypto('sign', '--key-file', 'ed25519.pem', '-o', 'ed25519.sig', 'short.txt');
await xcrypto('keygen', '--age', '-o', 'x25519.identity');
await xcrypto('keygen', '--age', '--post-quantum', '-o', 'post-quantum.identity');
for (const kind of ['x25519', 'post-quantum', 'ssh']) {
  await xcrypto('encrypt', '--identity', `${kind}.identity`, '--armor', '-o', `${kind}.asc`, 'short.txt');
}
const recipients = age.toRecipient(readFileSync(join(folder, 'x25519.identity')));
write('x25519.age', await age.encrypt(LONGER, { recipients }));
write('passphrase.age', await age.encrypt(SHORT, { passphrase: PASSWORD, logN: 10 }));

writeJson('password-hashes.json', [
  await hashPassword(PASSWORD),
  await hashPassword(PASSWORD, { memory: 100, iterations: 2, parallelism: 3 }),
  await bcrypt(PASSWORD, { cost: 5 }),
]);

for (const size of [16, 32] as const) {
  const key = generateKey(size);
  write(`memcrypt-${size}.key`, hex.encode(key));
  write(`memcrypt-${size}.bin`, encrypt(key, LONG, { context: CONTEXT }));
  write(`memcrypt-${size}.txt`, encryptText(key, SHORT));
}
write('memcrypt-password.bin', await encryptWithPassword(PASSWORD, SHORT, { context: CONTEXT, logN: 10, r: 4, p: 2 }));
write('libshare-envelope.bin', shencrypt('ecdsa256k', SHORT, PASSWORD));

const states = HASHES.map((hash) => [
  hash.algorithm,
  hex.encode(hash.context().update(LONG.subarray(0, SAVED_AT)).save()),
]);
writeJson('hash-states.json', Object.fromEntries(states));

const keys = CURVES.map((curve) => {
  const key = curve.generateKey();
  const forms = {
    pkcs8: exportKey(key, 'pem'),
    sec1: exportKey(key, 'pem', { type: 'sec1' }),
    spki: exportKey(key.publicKey, 'pem'),
  };
  return [curve.name, { ...forms, signature: hex.encode(key.sign(SHORT)) }];
});
writeJson('curve-keys.json', Object.fromEntries(keys));

const jwkKey = p384.generateKey();
const master = HdKey.fromSeed(generateKey());
const luc = await LucPrivateKey.generate({ bits: 1024 });
const xtr = await XtrDomain.generate({ pBits: 171, qBits: 160 });
const [ours, theirs] = [xtr.generateKeyPair(), xtr.generateKeyPair()];
writeJson('other.json', {
  jwk: { key: exportKey(jwkKey, 'jwk'), signature: hex.encode(jwkKey.sign(SHORT)) },
  hd: { xprv: master.toXprv(), childXpub: master.derive("m/1'/2").toXpub() },
  luc: { key: hex.encode(luc.toDer()), ciphertext: hex.encode(luc.publicKey.encrypt(SHORT)) },
  xtr: {
    domain: hex.encode(xtr.toDer()),
    privateKey: hex.encode(ours.privateKey),
    otherPublicKey: hex.encode(theirs.publicKey),
    agreed: hex.encode(xtr.agree(theirs.privateKey, ours.publicKey)),
  },
  shaCrypt: shaCrypt(PASSWORD),
  otpUri: formatOtpUri({ secret: 'JBSWY3DPEHPK3PXP', issuer: 'Café & Co', account: 'a b@example.com' }),
});
