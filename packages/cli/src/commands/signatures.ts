import { existsSync } from 'node:fs';
import type { Ed25519PublicKey } from '@x/curve25519';
import { hashFilter } from '@x/filters';
import { sha256, sha512 } from '@x/sph-sha2';
import { equal, type Hash } from '@x/types';
import { hashNamed } from '../checksums/signing-hashes.js';
import { Failure, REJECTED } from '../failure.js';
import { Input } from '../io/input.js';
import { encodeLosslessly, STANDARD_STREAM } from '../io/names.js';
import { withOutput, type OutputOptions } from '../io/output.js';
import { print } from '../io/print.js';
import { isTerminal } from '../io/standard-streams.js';
import type { PassphraseOptions } from '../secrets/passphrase.js';
import { formatsOf, readSignature, type BareSignature } from '../signatures/forms.js';
import { loadKeyFile, readKey, readPublicKey } from '../signatures/key-files.js';
import { chooseSigner } from '../signatures/key-lists.js';
import { checkSigns, isEd25519, type SigningKey, type VerifyingKey } from '../signatures/schemes.js';
import { SSH_CURVES, SSH_HASHES, verifySshSignature, writeSshSignature, type SshSignature } from '../signatures/ssh.js';

interface SignatureOptions extends PassphraseOptions {
  keyFile: string;
  algorithm?: string;
  namespace?: string;
}

/** What the user has stated. Where nothing is, the key or the signature decides. */
interface Wishes {
  hash: Hash | undefined;
  namespace: string | undefined;
}

/** All that `verify` has read but the signature. `label` names the signature's file. */
interface Check extends Wishes {
  key: VerifyingKey;
  input: Input;
  label: string;
}

const DEFAULT_NAMESPACE = 'file';
/** A raw Ed25519 signature covers the file itself and not a digest, so the file is held in memory. */
const RAW_ED25519_LIMIT = 2 ** 30;

function readWishes({ algorithm, namespace }: SignatureOptions): Wishes {
  if (namespace === '') throw new Failure(`--namespace must not be empty; the usual one is ${DEFAULT_NAMESPACE}`);
  return { hash: algorithm === undefined ? undefined : hashNamed(algorithm), namespace };
}

async function signAsSsh(key: SigningKey, input: Input, wishes: Wishes): Promise<string> {
  const { hash = sha512, namespace = DEFAULT_NAMESPACE } = wishes;
  if (!SSH_CURVES.some((curve) => curve === key.curve)) {
    throw new Failure(`--namespace asks for an SSH signature, and SSH has none on ${key.curve.name}; leave it out`);
  }
  if (!SSH_HASHES.has(hash)) throw new Failure('-a must be sha512 or sha256 for an SSH signature');
  return writeSshSignature(key, { hash, namespace }, await input.reduce(hashFilter(hash)));
}

export async function sign(file = STANDARD_STREAM, options: SignatureOptions & OutputOptions): Promise<void> {
  const { keyFile, passphraseFile, output = STANDARD_STREAM } = options;
  const wishes = readWishes(options);
  const input = new Input(file, keyFile, passphraseFile);
  await withOutput(options, { inputs: [file, keyFile, passphraseFile] }, async (write) => {
    const source = await loadKeyFile(keyFile, options);
    const key = checkSigns(await readKey(source, options), source.label);
    if (key.type !== 'private') throw new Failure(`${source.label}: is a public key; signing needs the private one`);
    if (isEd25519(key) || wishes.namespace !== undefined) return write(await signAsSsh(key, input, wishes));
    // Only now is the output known to be binary: a protected key may hide its curve.
    if (output === STANDARD_STREAM && isTerminal(1)) {
      throw new Failure('binary output is not written to a terminal; use -o FILE');
    }
    const { hash = sha256 } = wishes;
    return write(key.signDigest(await input.reduce(hashFilter(hash)), { hash, format: 'der' }));
  });
}

function signatureBeside(file: string): string {
  if (file === STANDARD_STREAM) throw new Failure('name the signature of standard input with --signature');
  const name = `${file}.sig`;
  if (existsSync(encodeLosslessly(name))) return name;
  const advice = file.endsWith('.sig')
    ? 'give the file that was signed, and not its signature'
    : 'name the signature with --signature';
  throw new Failure(`${name}: No such file or directory; ${advice}`);
}

function mismatch(label: string, what: string): Failure {
  return new Failure(`${label}: the signature does not match ${what}`, REJECTED);
}

async function verifySsh(signature: SshSignature, check: Check): Promise<void> {
  const { key, input, label, hash = signature.hash, namespace = DEFAULT_NAMESPACE } = check;
  const { signer } = signature;
  if (signer.curve !== key.curve || !equal(signer.toBytes(), key.toBytes())) {
    throw mismatch(label, 'this key; it names another');
  }
  if (signature.namespace !== namespace) {
    // The sender chose this word, so it is offered for a command line only if a shell would leave it alone.
    const theirs = /^\w[\w.@-]{0,63}$/.test(signature.namespace) ? signature.namespace : undefined;
    const advice = theirs
      ? `it is for "${theirs}". If you expect that, use --namespace ${theirs}`
      : 'it is for another';
    throw mismatch(label, `the namespace "${namespace}"; ${advice}`);
  }
  if (hash !== signature.hash)
    throw mismatch(label, `-a; it uses ${signature.hash.algorithm}. Leave -a out to accept that`);
  if (!verifySshSignature(key, signature, await input.reduce(hashFilter(hash))))
    throw mismatch(input.label, 'this file');
}

async function verifyRawEd25519(value: Uint8Array, key: Ed25519PublicKey, { input, hash }: Check): Promise<void> {
  if (hash && hash !== sha512) throw new Failure('a raw Ed25519 signature has no choice of hash; leave -a out');
  if ((input.size ?? 0) > RAW_ED25519_LIMIT) {
    throw new Failure(
      `${input.label}: is over 1 GiB, too large for a raw Ed25519 signature; xcrypto sign has no limit`,
    );
  }
  if (!key.verify(value, await input.readAll(RAW_ED25519_LIMIT))) throw mismatch(input.label, 'this file and key');
}

async function verifyBare(signature: BareSignature, check: Check): Promise<void> {
  const { key, input, label, hash = sha256, namespace } = check;
  const formats = formatsOf(signature, key, label);
  if (namespace !== undefined) throw mismatch(label, '--namespace; only an SSH signature has one');
  if (isEd25519(key)) return verifyRawEd25519(signature.value, key, check);
  const digest = await input.reduce(hashFilter(hash));
  if (formats.some((format) => key.verifyDigest(signature.value, digest, { format, lowS: false }))) return;
  throw mismatch(input.label, `this file, key and algorithm (${hash.algorithm})`);
}

export async function verify(
  file = STANDARD_STREAM,
  options: SignatureOptions & { signature?: string },
): Promise<void> {
  const { keyFile, passphraseFile } = options;
  const wishes = readWishes(options);
  const input = new Input(file, keyFile, options.signature, passphraseFile);
  const signatureInput = new Input(options.signature ?? signatureBeside(file), keyFile, passphraseFile);
  const { label } = signatureInput;
  const source = await loadKeyFile(keyFile, options);
  const signature = readSignature(await signatureInput.readAll(), label);
  const key = checkSigns(await readPublicKey(chooseSigner(source, signature), options), source.label);
  const check = { ...wishes, key, input, label };
  await (signature.form === 'ssh' ? verifySsh(signature, check) : verifyBare(signature, check));
  return print('Verified OK\n');
}
