import { LINE_FEED } from './alphabet.js';
import { MAX_LINE_LENGTH, wasmKernel } from './groups/wasm.js';

/** Fewer lines do not repay the copies into and out of WebAssembly. */
const MIN_WASM_LINES = 16;

/**
 * Spreads the digits that stand after `breaks` free bytes over all of `text`, with that many line feeds between them.
 * The first line already has `column` digits.
 */
export function breakLines(text: Uint8Array, breaks: number, lineLength: number, column: number): void {
  let source = breaks;
  let target = 0;
  const moveLine = (room: number): void => {
    const length = Math.min(room, text.length - source);
    text.copyWithin(target, source, (source += length));
    target += length;
    text[target++] = LINE_FEED;
  };
  moveLine(lineLength - column);
  // All but the first line and the last are whole.
  const wholeLines = breaks - 2;
  const simd = wholeLines >= MIN_WASM_LINES && lineLength <= MAX_LINE_LENGTH ? wasmKernel() : undefined;
  if (simd) {
    simd.breakLines(text, source, target, wholeLines, lineLength);
    source += wholeLines * lineLength;
    target += wholeLines * (lineLength + 1);
  }
  while (target < source) moveLine(lineLength);
}
