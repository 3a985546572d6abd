import { sha256, type BlockHash } from '@x/sph-sha2';
import { messageIndex, type RoundLoop, type RoundMessage } from './messages.js';
import { fitsWasmLoop, wasmLoop256, wasmLoop512 } from './rounds-wasm.js';

/** The reference loop: each digest goes straight into the next round's message. The hash picks its own engine. */
function plainLoop(hash: BlockHash): RoundLoop {
  return (messages, digest, start, end) => {
    let message = messages[messageIndex(start)];
    message.bytes.set(digest, message.gap);
    for (let round = start; round < end; round++) {
      const next = messages[messageIndex(round + 1)];
      hash.digestInto(message.bytes, next.bytes, next.gap);
      message = next;
    }
    digest.set(message.bytes.subarray(message.gap, message.gap + digest.length));
  };
}

/** A call for each round costs about as much as a block, so short messages stay inside WebAssembly throughout. */
export function chooseRoundLoop(hash: BlockHash, messages: RoundMessage[]): RoundLoop {
  const wasm = hash === sha256 ? wasmLoop256 : wasmLoop512;
  return (messages.every(fitsWasmLoop) && wasm()) || plainLoop(hash);
}
