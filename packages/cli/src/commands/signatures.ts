import { hashFilter } from '@x/filters';
import { secp224k1, secp224r1, secp256k1, secp256r1, secp384r1, secp521r1, type PublicKey } from '@x/shalg-ecdsa';
import { exportKey, importKey } from '@x/shalg-ecdsa/keys';
import { hashNamed } from '../checksums/algorithms.js';
import { Failure, REJECTED } from '../failure.js';
import { Input, readSmallFile } from '../io/input.js';
import { inputLabel, STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { print } from '../io/print.js';
import { isMangledByPowerShell, MANGLED } from '../messages/recognise.js';
import { foldName } from '../options.js';

interface KeyOptions {
  keyFile: string;
  algorithm: string;
}

const CURVES = [
  [secp256r1, 'p256', 'secp256r1', 'prime256v1'],
  [secp384r1, 'p384', 'secp384r1'],
  [secp521r1, 'p521', 'secp521r1'],
  [secp256k1, 'secp256k1'],
  [secp224r1, 'p224', 'secp224r1'],
  [secp224k1, 'secp224k1'],
] as const;

/** Returns a new private key as PKCS #8 in PEM. */
export function generateKeyFile(curveName: string): string {
  const found = CURVES.find(([, ...names]) => names.some((name) => name === foldName(curveName)));
  if (found) return exportKey(found[0].generateKey(), 'pem');
  throw new Failure(`--curve must be one of ${CURVES.map(([, name]) => name).join(', ')}; received '${curveName}'`);
}

function readKey(name: string): Promise<ReturnType<typeof importKey>> {
  return readSmallFile(name, (bytes) => importKey(bytes));
}

async function readPublicKey(name: string): Promise<PublicKey> {
  const key = await readKey(name);
  return key.type === 'private' ? key.publicKey : key;
}

export async function pubkey(keyFile = STANDARD_STREAM, options: OutputOptions): Promise<void> {
  const text = exportKey(await readPublicKey(keyFile), 'pem');
  await withOutput(options, { inputs: [keyFile] }, (write) => write(text));
}

export async function sign(file = STANDARD_STREAM, options: KeyOptions & OutputOptions): Promise<void> {
  const hash = hashNamed(options.algorithm);
  const input = new Input(file, options.keyFile);
  const key = await readKey(options.keyFile);
  if (key.type !== 'private')
    throw new Failure(`${inputLabel(options.keyFile)}: is a public key; signing needs the private one`);
  await withOutput(options, { inputs: [file, options.keyFile], insteadOfTerminal: 'use -o FILE' }, async (write) => {
    await write(key.signDigest(await input.reduce(hashFilter(hash)), { hash, format: 'der' }));
  });
}

export async function verify(file = STANDARD_STREAM, options: KeyOptions & { signature: string }): Promise<void> {
  const hash = hashNamed(options.algorithm);
  const input = new Input(file, options.keyFile, options.signature);
  const signatureInput = new Input(options.signature, options.keyFile);
  const key = await readPublicKey(options.keyFile);
  const signature = await signatureInput.readAll();
  const digest = await input.reduce(hashFilter(hash));
  // A raw signature may by chance begin as DER does, so both readings are tried.
  if ((['der', 'raw'] as const).some((format) => key.verifyDigest(signature, digest, { format, lowS: false }))) {
    return print('Verified OK\n');
  }
  if (isMangledByPowerShell(signature))
    throw new Failure(`${signatureInput.label}: ${MANGLED}; sign again with -o`, REJECTED);
  throw new Failure(
    `${input.label}: the signature does not match this file, key and algorithm (${hash.algorithm})`,
    REJECTED,
  );
}
