// Files with an OpenSSH key on each line: allowed_signers, authorized_keys, or the keys of an account at a forge.
import { base64 } from '@x/encoding';
import { sshKeyType, sshPublicBlob } from '@x/encoding/keys';
import { utf8 } from '@x/types/engine';
import { Failure, REJECTED } from '../failure.js';
import type { Signature } from './forms.js';
import type { KeyFile } from './key-files.js';

/** A line may limit its key (ssh-keygen's manual, "Allowed signers"). A limit that is not checked must not pass. */
function refusalOf(line: string, namespace: string | undefined, label: string): Failure | undefined {
  const [options] = line.split(/\s(?:ssh|ecdsa)-[\w.@-]+\s+AAAA/);
  const unchecked = /(?<=^|[\s,@])(cert-authority(?=[\s,]|$)|(valid-after|valid-before|expiry-time)(?==))/i.exec(
    options,
  )?.[0];
  const namespaces = /(?<=^|[\s,])namespaces=(?:"([^"]*)"|(\S*))/i.exec(options);
  const listed = namespaces?.[1] ?? namespaces?.[2];
  if (unchecked ?? /[!*?]/.test(listed ?? '')) {
    const limit = unchecked ?? 'a pattern of namespaces';
    return new Failure(`${label}: limits its key with ${limit}, which is not checked here; use ssh-keygen -Y verify`);
  }
  if (listed === undefined || (namespace !== undefined && listed.split(',').includes(namespace))) return undefined;
  return new Failure(`${label}: allows its key only for SSH signatures in the namespaces "${listed}"`, REJECTED);
}

/** Narrows a list of keys to the lines of the key that an SSH signature names. Any other file is returned as it is. */
export function chooseSigner(file: KeyFile, signature: Signature): KeyFile {
  let lines = file.text.split(/[\r\n]+/).filter((line) => sshKeyType(line) !== undefined);
  if (signature.form === 'ssh' && lines.length > 1) {
    const digits = base64.encode(sshPublicBlob(signature.signer));
    lines = lines.filter((line) => line.split(/\s+/).includes(digits));
    if (lines.length === 0) {
      throw new Failure(`${file.label}: the signature does not match any of its keys; it names another`, REJECTED);
    }
    file = { ...file, bytes: utf8(lines.join('\n')) };
  }
  const namespace = signature.form === 'ssh' ? signature.namespace : undefined;
  const refusals = lines.map((line) => refusalOf(line, namespace, file.label));
  // One line that allows the key is enough. A line that revokes it is refused when the key is read.
  const refusal = refusals.includes(undefined) ? undefined : refusals.at(0);
  if (refusal) throw refusal;
  return file;
}
