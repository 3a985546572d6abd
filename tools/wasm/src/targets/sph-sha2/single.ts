import { roundConstants } from '../../../../../packages/sph-sha2/src/round-constants.js';
import { addCompression } from '../../block-hash/module.js';
import { i32, i64, WasmModule, type Local } from '../../builder/index.js';
import { emitRound, nextWord } from './rounds.js';

export function singleModule(name: string, bits: 32 | 64): WasmModule {
  const word = bits === 32 ? i32 : i64;
  return addCompression(new WasmModule(name), {
    word,
    stateWords: 8,
    littleEndian: false,
    emitBlock(f, state, block) {
      const words: Local[] = [];
      let variables = state;
      roundConstants(bits).forEach((constant, t) => {
        words.push(f.local(t < 16 ? word.bswap(f.local(word.load(block, (t * bits) / 8))) : nextWord(word, words)));
        variables = emitRound(f, word, variables, word.add(words[t], constant));
      });
      return state.map((value, i) => word.add(value, variables[i]));
    },
  });
}
