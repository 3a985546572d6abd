import crypto from 'node:crypto';
import { setEngines } from '@x/types';
import { describeEachEngine } from '@x-tools/testkit';
import { beforeEach } from 'vitest';

/** Node has Argon2 from version 24. */
export const ARGON2_ENGINES = 'argon2' in crypto ? ['native', 'wasm', 'js'] : ['wasm', 'js'];

/** These calls name no provider, so `strict` makes a missing engine fail. */
export function describeStrictly(name, suite, engines?) {
  describeEachEngine(
    name,
    (engine) => {
      beforeEach(() => setEngines([engine], { strict: true }));
      suite(engine);
    },
    engines,
  );
}
