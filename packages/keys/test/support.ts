import { execFileSync } from 'node:child_process';
import * as node from 'node:crypto';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { errorCode, temporaryFolder, toHex } from '@x-tools/testkit';
import { importKey } from '@x/keys';
import { beforeEach, expect } from 'vitest';

export const summary = (key) => [key.type, key.curve.name, toHex(key.toBytes())];

export function expectRefusal(source, code, message, options?) {
  expect(errorCode(() => importKey(source, options))).toBe(code);
  expect(() => importKey(source, options)).toThrow(message);
}

/** A key pair of node:crypto. `name` is `ed25519`, `x25519`, `rsa` or a curve's. */
export function nodePair(name) {
  if (name.endsWith('25519')) return node.generateKeyPairSync(name);
  return name === 'rsa'
    ? node.generateKeyPairSync('rsa', { modulusLength: 1024 })
    : node.generateKeyPairSync('ec', { namedCurve: name });
}

export const pemOf = (key) => key.export({ type: key.type === 'private' ? 'pkcs8' : 'spki', format: 'pem' });

/** A folder in which to run programs, empty at the start of a test. Call it outside `it`. */
export function workbench() {
  const cwd = temporaryFolder();
  beforeEach(() => readdirSync(cwd).forEach((name) => rmSync(join(cwd, name))));
  return {
    sh: (line, input?) => execFileSync('sh', ['-c', line], { cwd, input, stdio: 'pipe' }),
    read: (name) => readFileSync(join(cwd, name), 'utf8'),
    write: (name, data) => writeFileSync(join(cwd, name), data, { mode: 0o600 }),
  };
}
