import { Option, type Command } from 'commander';
import { define, keyFileOption, lazily, SIGNING_HASHES, suggesting, withInput, withOutput } from './shared.js';

const CURVES = ['ed25519', 'p256', 'p384', 'p521', 'secp256k1', 'p224', 'secp224k1'];

function keyFormatOption(description: string): Option {
  return new Option('--format <name>', description).choices(['pem', 'ssh', 'jwk']);
}

function withKeyPassphrase(command: Command): Command {
  return command
    .addOption(
      new Option('--passphrase-file <file>', "a protected key's passphrase, on one line").conflicts('passphraseEnv'),
    )
    .option('--passphrase-env <name>', 'the environment variable that holds it; with neither option, prompt');
}

function hashOption(description: string): Option {
  return suggesting(
    new Option('-a, --algorithm <name>', `${SIGNING_HASHES}; ${description}`),
    SIGNING_HASHES.split(', '),
  );
}

export function defineKeygen(program: Command): void {
  const keygen = define(program, 'keygen', 'make a key: for encrypt, for sign with --curve, or an age identity', [
    'xcrypto keygen -o backup.key',
    'xcrypto keygen --age -o identity.txt',
    'xcrypto keygen --curve ed25519 -o signing.pem',
  ])
    .addOption(suggesting(new Option('--curve <name>', `a signing key: ${CURVES.join(', ')}`), CURVES))
    .addOption(keyFormatOption('the form of a signing key, by default pem'))
    .addOption(new Option('--age', 'an age identity, whose recipient others encrypt to').conflicts(['curve', 'format']))
    .addOption(new Option('--post-quantum', 'an age identity of MLKEM768-X25519').conflicts(['curve', 'format']));
  withOutput(keygen).action(lazily(async () => (await import('../commands/keygen.js')).keygen));
}

export function defineSignatures(program: Command): void {
  const load = (): Promise<typeof import('../commands/signatures.js')> => import('../commands/signatures.js');
  const pubkey = define(program, 'pubkey', 'print the public half of a signing key or an age identity', [
    'xcrypto pubkey signing.pem > public.pem',
    'xcrypto pubkey --format ssh signing.pem',
    'xcrypto pubkey identity.txt',
  ])
    .argument('[keyfile]', 'a key, a certificate or an age identity; - or none is standard input')
    .addOption(keyFormatOption('the form of a public key, by default pem'));
  withKeyPassphrase(withOutput(pubkey)).action(lazily(async () => (await import('../commands/pubkey.js')).pubkey));

  const sign = define(program, 'sign', 'sign as ssh-keygen -Y does with Ed25519, and as openssl dgst with ECDSA', [
    'xcrypto sign -k ~/.ssh/id_ed25519 -o release.tar.sig release.tar',
    'xcrypto sign -k signing.pem -o release.tar.sig release.tar',
  ])
    .addOption(keyFileOption('a private key: OpenSSH, PEM, DER or JWK').makeOptionMandatory())
    .option('-n, --namespace <name>', 'the purpose of an SSH signature, by default file; makes one with ECDSA too')
    .addOption(hashOption('by default sha512 in an SSH signature, and otherwise sha256'));
  withKeyPassphrase(withOutput(withInput(sign))).action(lazily(async () => (await load()).sign));

  const verify = define(program, 'verify', 'check a signature: SSH, DER or raw, also in base64 or hex', [
    'xcrypto verify -k id_ed25519.pub release.tar',
    'xcrypto verify -k public.pem --signature release.sig release.tar',
  ])
    .addOption(keyFileOption('a public or private key, a certificate, or a list of SSH keys').makeOptionMandatory())
    .option('-s, --signature <file>', "the signature; by default the input's name and .sig")
    .option('-n, --namespace <name>', 'require an SSH signature for this purpose, in place of file')
    .addOption(hashOption('by default the one that an SSH signature names, and otherwise sha256'));
  withKeyPassphrase(withInput(verify)).action(lazily(async () => (await load()).verify));
}
