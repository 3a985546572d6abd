import { spawn } from 'node:child_process';
import { createHmac } from 'node:crypto';
import { once } from 'node:events';
import { base32 } from '@x/encoding';
import { ROOT } from '@x-tools/testkit';
import { afterAll, beforeAll, expect, it } from 'vitest';

let server, origin;

beforeAll(async () => {
  server = spawn(process.execPath, ['examples/login-server.js', '0'], {
    cwd: ROOT,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  origin = /http:\S+/.exec(String(await once(server.stdout, 'data')))[0];
});
afterAll(() => void server.kill());

async function post(path, form) {
  const response = await fetch(origin + path, { method: 'POST', body: new URLSearchParams(form) });
  return { status: response.status, ...(await response.json()) };
}

/** What an authenticator shows, by RFC 6238. */
function codeFor(uri) {
  const step = Buffer.alloc(8);
  step.writeUInt32BE(Math.floor(Date.now() / 30_000), 4);
  const tag = createHmac('sha1', base32.decode(new URL(uri).searchParams.get('secret')))
    .update(step)
    .digest();
  return String((tag.readUInt32BE(tag[19] & 15) & 0x7fffffff) % 1e6).padStart(6, '0');
}

it('upgrades a bcrypt hash at the first right login', async () => {
  expect(await post('/log-in', { name: 'ada', password: 'wrong' })).toMatchObject({ status: 401 });
  for (const upgraded of [true, false]) {
    expect(await post('/log-in', { name: 'ada', password: 'sesame' })).toEqual({
      status: 200,
      welcome: 'ada',
      upgraded,
    });
  }
});

it('signs a name up once, and takes each code once', async () => {
  const bob = { name: 'bob', password: 'correct horse' };
  const [created, refused] = (await Promise.all([post('/sign-up', bob), post('/sign-up', bob)])).sort(
    (a, b) => a.status - b.status,
  );
  expect([created.status, refused.status]).toEqual([201, 409]);
  expect(await post('/log-in', bob)).toMatchObject({ status: 401 });
  const form = { ...bob, code: codeFor(created.uri) };
  const logins = await Promise.all([post('/log-in', form), post('/log-in', form)]);
  expect(logins.map(({ status }) => status).sort()).toEqual([200, 401]);
});

it('refuses an unknown name, even with the password of the decoy, and a long form', async () => {
  expect(await post('/log-in', { name: 'eve', password: '' })).toMatchObject({ status: 401 });
  expect(await post('/log-in', { name: 'ada', password: 'a'.repeat(600) })).toMatchObject({ status: 413 });
});
