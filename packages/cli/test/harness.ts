// Runs the built command as a user would: a real process, in a folder of real files.
import { spawn, spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { ROOT, temporaryFolder } from '@x-tools/testkit';
import { beforeEach, expect, onTestFinished } from 'vitest';

/** `XCRYPTO_TEST_COMMAND` names another build to test, and `XCRYPTO_TEST_NODE` another Node to run it. */
export const COMMAND = process.env.XCRYPTO_TEST_COMMAND || join(ROOT, 'packages/cli/dist/xcrypto.js');
export const NODE = resolve(process.env.XCRYPTO_TEST_NODE || process.execPath);
export const KEY = Buffer.from(Array.from({ length: 32 }, (_, i) => 7 * i));

// `resourceUsage().maxRSS` would count the test's own process, from which the command was forked.
const PEAK_REPORTER = `process.on('exit', () => {
  const fs = require('node:fs');
  fs.appendFileSync(__dirname + '/peaks', /VmHWM.*/.exec(fs.readFileSync('/proc/self/status', 'utf8'))[0]);
});`;

const utf16 = (text) => Buffer.from(text, 'utf16le');

/** The ways in which editors and shells save `text`, which ends in a line feed. */
export function savedForms(text) {
  const windows = text.replaceAll('\n', '\r\n');
  return {
    plain: Buffer.from(text),
    'no last newline': Buffer.from(text.slice(0, -1)),
    'a BOM, CRLF and a blank line': Buffer.from(`\ufeff${windows}\r\n`),
    'UTF-16': utf16(`\ufeff${windows}`),
    'unmarked UTF-16BE': utf16(text).swap16(),
  };
}

function finished(child) {
  onTestFinished(() => void child.kill());
  const [output, errors] = [[], []];
  child.stdout.on('data', (chunk) => output.push(chunk));
  child.stderr.on('data', (chunk) => errors.push(chunk));
  child.stdin.on('error', () => {});
  return new Promise((resolve) =>
    child.on('close', (status, signal) =>
      resolve(describeRun(status, signal, Buffer.concat(output), Buffer.concat(errors))),
    ),
  );
}

function describeRun(status, signal, bytes, errors) {
  return { status, signal, bytes, stdout: bytes.toString(), stderr: errors.toString() };
}

/** Gives each test an empty folder, and a shell in it with `xcrypto` on the PATH. Call it outside `it`. */
export function sandbox(command = COMMAND) {
  const root = temporaryFolder();
  mkdirSync(join(root, 'bin'));
  symlinkSync(command, join(root, 'bin/xcrypto'));
  // The command's first line finds `node` on the PATH.
  symlinkSync(NODE, join(root, 'bin/node'));
  const env = { HOME: root, PATH: `${join(root, 'bin')}:${process.env.PATH}`, LC_ALL: 'C.UTF-8', TERM: 'xterm' };
  let cwd;
  beforeEach(() => void (cwd = mkdtempSync(join(root, 'test-'))));

  /** Runs a line of bash. Like a cron job, it has no terminal. */
  const sh = (line, input = '') => {
    const options = { cwd, env, input, maxBuffer: 2 ** 26, timeout: 120_000, detached: true };
    const { status, signal, stdout, stderr } = spawnSync('bash', ['-o', 'pipefail', '-c', line], options);
    return describeRun(status, signal, stdout, stderr);
  };

  return {
    sh,
    path: (name) => join(cwd, name),
    write: (name, data) => writeFileSync(join(cwd, name), data),
    read: (name) => readFileSync(join(cwd, name)),
    mode: (name) => statSync(join(cwd, name)).mode & 0o777,
    /** The most memory, in MiB, that any `xcrypto` of a line held, beside the line's result. */
    peak(line, input) {
      const log = join(root, 'peaks');
      writeFileSync(log, '');
      writeFileSync(join(root, 'peak.cjs'), PEAK_REPORTER);
      const result = sh(`export NODE_OPTIONS="-r ${join(root, 'peak.cjs')}"; ${line}`, input);
      const peaks = readFileSync(log, 'utf8').match(/\d+/g);
      return { ...result, mebibytes: Math.max(...peaks.map(Number)) / 1024 };
    },
    list: () => readdirSync(cwd).sort(),

    /** Returns the output of a line that must succeed in silence. */
    ok(line, input) {
      const { status, stdout, stderr } = sh(line, input);
      expect({ status, stderr }, line).toEqual({ status: 0, stderr: '' });
      return stdout;
    },

    /** The line must fail with `status`, no output, and one line on standard error. */
    fails(line, status, message, input) {
      const result = sh(line, input);
      expect(result.stderr, line).toMatch(/^xcrypto: [^\n]+\n$/);
      expect(result.stderr, line).toMatch(message);
      expect({ status: result.status, stdout: result.stdout }, line).toEqual({ status, stdout: '' });
    },

    /** Starts the command with its standard input held open. */
    start(...args) {
      const child = spawn(command, args, { cwd, env, detached: true });
      return { child, done: finished(child) };
    },

    /** Runs a line on a pseudo-terminal, and at each cue on the screen types its keys. `stdout` is the screen. */
    onTerminal(line, ...dialogue) {
      const child = spawn('script', ['-qec', line, '/dev/null'], {
        cwd,
        env: { ...env, SHELL: 'bash' },
        detached: true,
      });
      let unread = '';
      child.stdout.on('data', (chunk) => {
        unread += chunk;
        if (dialogue.length === 0 || !unread.includes(dialogue[0][0])) return;
        unread = '';
        child.stdin.write(dialogue.shift()[1]);
      });
      return finished(child);
    },
  };
}
