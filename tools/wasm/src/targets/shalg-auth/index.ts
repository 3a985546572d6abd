import { i32, range, v128, type Callee, type WasmModule } from '../../builder/index.js';
import { singleModule } from '../sph-sha2/single.js';

/** A round hashes one of eight messages: its number is even or odd, and divisible or not by 3 and by 7. */
const MESSAGES = 8;
/** The room for each, padding included. */
const SLOT_SIZE = 512;
const COMPRESS: Callee = { name: 'compress', params: ['i32'] };

function addressOf(module: WasmModule, name: string): number {
  const address = module.constants.get(name);
  if (address === undefined) throw new Error(`the SHA-2 module has no ${name}`);
  return address;
}

/** SHA-2's compression function with SHA-crypt's round loop around it, which turns the digest in `STATE` into the next. */
function roundsModule(name: string, bits: 32 | 64): WasmModule {
  const module = singleModule(name, bits);
  const digestSize = bits;
  const state = addressOf(module, 'STATE');
  const input = addressOf(module, 'INPUT');
  const initialState = module.reserve(digestSize, 'INITIAL_STATE');
  const slots = module.reserve(MESSAGES * module.constant('SLOT_SIZE', SLOT_SIZE), 'SLOTS');
  /** For each message, two 16-bit numbers: its padded length, and where the digest goes. */
  const shapes = module.reserve(4 * MESSAGES, 'SHAPES');

  module.export('rounds', { params: { start: 'i32', end: 'i32' } }, (f, { start, end }) => {
    f.for(start, end, 1, (round) => {
      const [odd, salted, doubled] = [2, 3, 7].map((divisor) => i32.ne(i32.rem(round, divisor), 0));
      const kind = f.local(i32.or(odd, i32.shl(salted, 1), i32.shl(doubled, 2)));
      const slot = f.local(i32.mul(kind, SLOT_SIZE));
      const length = f.local(i32.load16(i32.shl(kind, 2), shapes));
      const gap = f.local(i32.load16(i32.shl(kind, 2), shapes + 2));
      f.for(0, length, 16, (i) => f.store(i, v128.load(i32.add(slot, i), slots), input));
      for (const i of range(digestSize / 16)) {
        f.store(gap, v128.load(state, 16 * i), input + 16 * i);
        f.store(state, v128.load(initialState, 16 * i), 16 * i);
      }
      f.call(COMPRESS, length);
    });
  });
  return module;
}

export function modules(): WasmModule[] {
  return [roundsModule('rounds256', 32), roundsModule('rounds512', 64)];
}
