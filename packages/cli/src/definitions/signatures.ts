import type { Command } from 'commander';
import { define, lazily, SIGNING_HASHES, withInput, withOutput } from './shared.js';

export function defineKeygen(program: Command): void {
  const keygen = define(program, 'keygen', 'make a key for encrypt, or with --curve one for sign', [
    'xcrypto keygen -o backup.key',
    'xcrypto keygen --curve p256 -o signing.pem',
  ]).option('--curve <name>', 'p256, p384, p521, secp256k1, secp224r1 or secp224k1');
  withOutput(keygen).action(lazily(async () => (await import('../commands/keygen.js')).keygen));
}

export function defineSignatures(program: Command): void {
  const load = (): Promise<typeof import('../commands/signatures.js')> => import('../commands/signatures.js');
  const pubkey = define(program, 'pubkey', 'print the public half of a signing key, as PEM', [
    'xcrypto pubkey signing.pem > public.pem',
  ]).argument('[keyfile]', 'a key in PEM, DER or JWK; - or none is standard input');
  withOutput(pubkey).action(lazily(async () => (await load()).pubkey));

  const sign = define(program, 'sign', 'sign with ECDSA, in DER as openssl dgst -sign does', [
    'xcrypto sign --key-file signing.pem -o release.sig release.tar',
  ]);
  withOutput(withInput(sign))
    .requiredOption('--key-file <file>', 'a private key in PEM, DER or JWK')
    .option('-a, --algorithm <name>', SIGNING_HASHES, 'sha256')
    .action(lazily(async () => (await load()).sign));

  const verify = define(program, 'verify', 'check an ECDSA signature', [
    'xcrypto verify --key-file public.pem --signature release.sig release.tar',
  ]);
  withInput(verify)
    .requiredOption('--key-file <file>', 'a public or private key in PEM, DER or JWK')
    .requiredOption('--signature <file>', 'the signature, in DER or raw')
    .option('-a, --algorithm <name>', SIGNING_HASHES, 'sha256')
    .action(lazily(async () => (await load()).verify));
}
