import { setEngines, type Engine } from '@x/types';
import { afterAll, beforeAll, beforeEach, describe } from 'vitest';

export const ENGINES: readonly Engine[] = ['native', 'wasm', 'js'];

/** Repeats a suite with each engine as the only choice. Assert `provider` in it, or a missing engine would pass. */
export function describeEachEngine(name: string, suite: (engine: Engine) => void, engines = ENGINES): void {
  describe.each(engines)(`${name} on %s`, (engine) => {
    beforeAll(() => setEngines([engine]));
    beforeEach(() => setEngines([engine]));
    afterAll(() => setEngines());
    suite(engine);
  });
}

/** Runs synchronous `action` with `engine` as the only choice, then lifts the limit. */
export function withEngine<T>(engine: Engine, action: () => T): T {
  setEngines([engine]);
  try {
    return action();
  } finally {
    setEngines();
  }
}
