// Numbers here are big-endian bytes. They may be secret, so no branch or index depends on their values.

/** Tells whether every byte is zero, in a time that depends only on the length. */
export function isZero(value: Uint8Array): boolean {
  let bits = 0;
  for (let i = 0; i < value.length; i++) bits |= value[i];
  return bits === 0;
}

/** Tells whether `a` is below `b`, which must be equally long, in a time that depends only on the length. */
export function isLess(a: Uint8Array, b: Uint8Array): boolean {
  let borrow = 0;
  for (let i = a.length - 1; i >= 0; i--) borrow = (a[i] - b[i] - borrow) >>> 31;
  return borrow === 1;
}
