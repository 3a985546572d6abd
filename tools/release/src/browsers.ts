// Runs a script in a browser, on a loopback page that posts its result.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { environment } from './commands.js';
import { launchChromium, miniBrowser } from './runtimes.js';

/** Shows `url` until `done` settles. `home` is an empty folder for the browser's files. */
export type Visit = (url: string, home: string, done: Promise<unknown>) => Promise<void>;

const TIME_LIMIT = 150_000;

/** Makes the page's server Firefox's proxy too, so that whatever it would fetch for itself ends there. */
function firefoxPreferences({ hostname, port }: URL): string {
  const preferences = {
    'network.proxy.type': 1,
    'network.proxy.http': hostname,
    'network.proxy.http_port': Number(port),
    'network.proxy.ssl': hostname,
    'network.proxy.ssl_port': Number(port),
    'network.proxy.failover_direct': false,
    'network.proxy.allow_bypass': false,
    'network.captive-portal-service.enabled': false,
    'network.connectivity-service.enabled': false,
    'network.dns.disablePrefetch': true,
    'network.trr.mode': 5,
  };
  return Object.entries(preferences)
    .map(([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`)
    .join('');
}

/** The program leads a process group, so that its helpers end with it. */
async function runUntil(done: Promise<unknown>, home: string, program: string, args: string[]): Promise<void> {
  const child = spawn(program, args, {
    env: environment({ HOME: home }),
    stdio: ['ignore', 'ignore', 'pipe'],
    detached: true,
  });
  const errors = text(child.stderr);
  const exit = once(child, 'exit');
  const ended = await Promise.race([
    done.then(
      () => false,
      () => false,
    ),
    exit.then(() => true),
  ]);
  if (ended) throw new Error(`${program} ended before the page did: ${await errors}`);
  process.kill(-(child.pid as number));
  await exit;
}

export const inChromium: Visit = async (url, _, done) => {
  const browser = await launchChromium();
  try {
    await (await browser.newPage()).goto(url, { waitUntil: 'commit' });
    await done;
  } finally {
    await browser.close();
  }
};

export const inFirefox: Visit = (url, home, done) => {
  writeFileSync(join(home, 'user.js'), firefoxPreferences(new URL(url)));
  return runUntil(done, home, 'firefox-esr', ['--headless', '--no-remote', '--profile', home, url]);
};

export const inWebKit: Visit = (url, home, done) =>
  runUntil(done, home, 'xvfb-run', ['-a', miniBrowser() as string, url]);

/** Serves the module `script` under `headers`, and returns the JSON that it posts to its own origin. */
export async function resultOfPage(visit: Visit, home: string, script: string, headers = {}): Promise<unknown> {
  const server = createServer().listen(0, '127.0.0.1');
  const posted = new Promise<string>((resolve, reject) => {
    setTimeout(() => reject(new Error('the page posted nothing')), TIME_LIMIT).unref();
    server.on('request', (request, response) => {
      // A proxy is asked for a whole address.
      if (!request.url?.startsWith('/')) return void response.writeHead(403).end();
      if (request.method === 'POST') return resolve(text(request).finally(() => response.end()));
      const isScript = request.url === '/main.js';
      response.writeHead(200, {
        ...headers,
        'content-type': `text/${isScript ? 'javascript' : 'html'}; charset=utf-8`,
      });
      response.end(isScript ? script : '<script type="module" src="main.js"></script>');
    });
  });
  // If the browser fails first, nobody waits for this.
  posted.catch(() => undefined);
  await once(server, 'listening');
  try {
    await visit(`http://127.0.0.1:${(server.address() as AddressInfo).port}/`, home, posted);
    return JSON.parse(await posted);
  } finally {
    server.close().closeAllConnections();
  }
}
