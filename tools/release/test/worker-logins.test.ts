// On Workers each call belongs to a request, which the runtime ends once it has answered, or if it has nothing pending.
import { expect, it } from 'vitest';
import { bundle } from '../src/bundle.js';
import { startWorker } from '../src/workerd.js';
import { emptyFolder } from './known-answers.js';

const WORKER = `
  import { hashPassword } from '@x/password';
  export default {
    async fetch({ url }) {
      if (url.endsWith('/login')) return new Response(await hashPassword('sesame', { memory: 1024 }));
      if (url.endsWith('/abandon')) for (let i = 0; i < 4; i++) hashPassword('sesame', { memory: 1024, iterations: 9999 });
      return new Response('');
    },
  };`;

it('workerd answers a login after a request has ended with hashes running and waiting', async () => {
  const server = await startWorker(emptyFolder(), await bundle(WORKER));
  const visit = async (path) => (await fetch(new URL(path, server.url))).text();
  try {
    await visit('/abandon');
    expect(await visit('/login')).toMatch(/^\$argon2id\$/);
  } finally {
    await server.stop();
  }
}, 60_000);
