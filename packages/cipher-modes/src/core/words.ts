// The inner loops' forms of what `@x/types` offers with argument checks.

/** Reads a signed big-endian word. */
export function loadWord(bytes: Uint8Array, offset: number): number {
  return (bytes[offset] << 24) | (bytes[offset + 1] << 16) | (bytes[offset + 2] << 8) | bytes[offset + 3];
}

/** Writes the low 32 bits of `word`, big-endian. */
export function storeWord(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word >>> 24;
  bytes[offset + 1] = word >>> 16;
  bytes[offset + 2] = word >>> 8;
  bytes[offset + 3] = word;
}

export function loadWordLE(bytes: Uint8Array, offset: number): number {
  return bytes[offset] | (bytes[offset + 1] << 8) | (bytes[offset + 2] << 16) | (bytes[offset + 3] << 24);
}

export function storeWordLE(bytes: Uint8Array, offset: number, word: number): void {
  bytes[offset] = word;
  bytes[offset + 1] = word >>> 8;
  bytes[offset + 2] = word >>> 16;
  bytes[offset + 3] = word >>> 24;
}

/** From this length on, making views of words pays. */
const WORDWISE_LENGTH = 256;

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** Fills `output` with `input` XOR `mask`. */
export function xorInto(output: Uint8Array, input: Uint8Array, mask: Uint8Array): void {
  const { length } = output;
  let i = 0;
  if (length >= WORDWISE_LENGTH) {
    const [target, left, right] = [viewOf(output), viewOf(input), viewOf(mask)];
    for (; i <= length - 4; i += 4) target.setInt32(i, left.getInt32(i, true) ^ right.getInt32(i, true), true);
  }
  for (; i < length; i++) output[i] = input[i] ^ mask[i];
}
