import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';
import { setTimeout } from 'node:timers/promises';
import { environment } from './commands.js';

export interface Server {
  url: string;
  stop(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

const hasEnded = (child: ChildProcess): boolean => child.exitCode !== null || child.signalCode !== null;

/** Starts an HTTP server on loopback, with the arguments for the `host:port` that it is to take, and waits for it. */
export async function startServer(program: string, argumentsFor: (address: string) => string[]): Promise<Server> {
  const address = `127.0.0.1:${await freePort()}`;
  const url = `http://${address}/`;
  const child = spawn(program, argumentsFor(address), { env: environment(), stdio: ['ignore', 'ignore', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors += text));
  while (!(await fetch(url, { method: 'HEAD' }).catch(() => undefined))) {
    if (hasEnded(child)) throw new Error(`${program} did not start: ${errors}`);
    await setTimeout(100);
  }
  return {
    url,
    async stop() {
      if (!hasEnded(child) && child.kill()) await once(child, 'exit');
    },
  };
}
