import { openSync, writeSync } from 'node:fs';
import { PassThrough, Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { ReadStream } from 'node:tty';
import { read } from 'read';
import { Failure } from '../failure.js';
import { dieOf, withSignalCleanUp } from '../io/signals.js';

const [KEYBOARD, SCREEN] =
  process.platform === 'win32' ? ['\\\\.\\CONIN$', '\\\\.\\CONOUT$'] : ['/dev/tty', '/dev/tty'];
const CONTROL_C = '\x03';
const CONTROL_D = '\x04';
const CONTROL_Z = '\x1a';
const CONTROL_BACKSLASH = '\x1c';

/** Asks a question whose answer is not shown. */
export type Ask = (question: string) => Promise<string>;

/** Yields keys one by one, so that what is pasted for the second question is not swallowed by the first. */
async function* keysOf(keyboard: ReadStream): AsyncGenerator<string, void> {
  let previous = '';
  for await (const text of keyboard.setEncoding('utf8') as AsyncIterable<string>) {
    for (const key of text) {
      if (previous + key !== '\r\n') yield key;
      previous = key;
    }
  }
}

/** Reads one answer, or gives `undefined` on Ctrl-Z. */
async function askOnce(
  question: string,
  keys: AsyncIterator<string, void>,
  screen: number,
): Promise<string | undefined> {
  const input = new PassThrough();
  const output = new Writable({ write: (chunk: Buffer, _, done) => done(void writeSync(screen, chunk)) });
  const answer = read({ prompt: question, input, output, silent: true, terminal: true });
  try {
    for (;;) {
      const { value: key } = await keys.next();
      // In raw mode the terminal sends no signal of its own.
      if (key === CONTROL_C) dieOf('SIGINT');
      else if (key === CONTROL_BACKSLASH) dieOf('SIGQUIT');
      else if (key === CONTROL_Z) return undefined;
      else if (key === undefined || key === CONTROL_D) throw new Failure('cancelled at the prompt');
      else input.write(key);
      if (key !== '\r' && key !== '\n') continue;
      // After Esc or with Alt, readline takes the first Enter for the end of an escape sequence.
      while ((await Promise.race([answer, setImmediate()])) === undefined) input.write('\r');
      return await answer;
    }
  } finally {
    writeSync(screen, '\n');
  }
}

/** Stops the whole pipeline, as the terminal would, and returns once it has been continued. */
function suspend(keyboard: ReadStream): void {
  if (process.platform === 'win32') return;
  keyboard.setRawMode(false);
  process.kill(0, 'SIGTSTP');
  keyboard.setRawMode(true);
}

/**
 * Holds a dialogue on the terminal itself, which leaves standard input and output to the data.
 * `alternative` says what to do where there is no terminal.
 */
export async function withPrompt<T>(alternative: string, dialogue: (ask: Ask) => Promise<T>): Promise<T> {
  let keyboard: ReadStream;
  let screen: number;
  try {
    keyboard = new ReadStream(openSync(KEYBOARD, 'r+'));
    screen = openSync(SCREEN, 'r+');
  } catch {
    throw new Failure(`there is no terminal to prompt on; ${alternative}`);
  }
  const keys = keysOf(keyboard);
  async function ask(question: string): Promise<string> {
    for (; ; suspend(keyboard)) {
      const answer = await askOnce(question, keys, screen);
      if (answer !== undefined) return answer;
    }
  }
  // The shell turns echo back on while a job is stopped, by whatever signal.
  const hideAgain = (): void => void keyboard.setRawMode(false).setRawMode(true);
  const restore = (): void => {
    process.off('SIGCONT', hideAgain);
    if (!keyboard.destroyed) keyboard.setRawMode(false).destroy();
  };
  return withSignalCleanUp(restore, () => {
    keyboard.setRawMode(true);
    process.on('SIGCONT', hideAgain);
    return dialogue(ask).finally(restore);
  });
}
