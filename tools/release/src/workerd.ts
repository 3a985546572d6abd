import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { workerd } from './runtimes.js';
import { startServer, type Server } from './servers.js';

/** From this date on, a Worker may compile WebAssembly while its modules load. */
export const FIRST_DATE_WITH_WASM = '2025-06-01';

export interface WorkerSettings {
  date?: string;
  flags?: string[];
}

/** Serves the bundled Worker `script` on loopback. Its files go in `folder`. */
export function startWorker(
  folder: string,
  script: string,
  { date = FIRST_DATE_WITH_WASM, flags = [] }: WorkerSettings = {},
): Promise<Server> {
  writeFileSync(join(folder, 'worker.js'), script);
  return startServer(workerd(), (address) => {
    const config = `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "${address}", http = (), service = "main")],
      services = [(name = "main", worker = (
        modules = [(name = "worker.js", esModule = embed "worker.js")],
        compatibilityDate = "${date}",
        compatibilityFlags = ${JSON.stringify(flags)},
      ))],
    );`;
    writeFileSync(join(folder, 'config.capnp'), config);
    return ['serve', join(folder, 'config.capnp')];
  });
}
