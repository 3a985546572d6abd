// Runs unchanged on every runtime, from the built packages.
import { aes } from '@x/cipher-modes';
import { setEngines } from '@x/types';
import { ANSWERS, STREAM_ANSWERS } from './answers.js';
import { findEngines } from './engines.js';
import { key, mapValues, printable } from './inputs.js';
import { CIPHERS } from './published-ciphers.js';
import { HASHES } from './published-hashes.js';
import { KEYS } from './published-keys.js';

const PUBLISHED = { ...HASHES, ...CIPHERS, ...KEYS };

async function answerAll(questions) {
  const calls = { ...mapValues(PUBLISHED, ([call]) => call), ...ANSWERS, ...STREAM_ANSWERS };
  const answers = {};
  for (const name of [...Object.keys(PUBLISHED), ...Object.keys(questions)]) {
    try {
      answers[name] = printable(await calls[name](questions[name]));
    } catch (error) {
      answers[name] = `threw ${error}${error.cause ? `, because of ${error.cause}` : ''}\n${error.stack}`;
    }
  }
  return answers;
}

/** Returns the reason that `strict` gives, if AES has no `wasm`. */
function whyNoWasm() {
  try {
    setEngines(['wasm'], { strict: true });
    aes(key).encryptInPlace(new Uint8Array(16));
    return undefined;
  } catch (error) {
    return `${error.code}: ${error.cause?.message}`;
  }
}

/** Answers with no setting. Then, where there is `wasm`, answers on `wasm` alone, and on `js` alone. */
export async function report(questions) {
  const engines = await findEngines();
  const answers = { 'no setting': await answerAll(questions) };
  const noWasm = whyNoWasm();
  for (const engine of noWasm ? [] : ['wasm', 'js']) {
    setEngines([engine], { strict: true });
    answers[engine] = await answerAll(questions);
  }
  setEngines();
  return { engines, noWasm, answers, published: mapValues(PUBLISHED, ([, right]) => right) };
}
