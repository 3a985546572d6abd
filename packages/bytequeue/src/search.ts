/** For each prefix of `needle`, the length of its longest proper suffix that is also a prefix. */
function borderLengths(needle: Uint8Array): Uint32Array {
  const borders = new Uint32Array(needle.length);
  for (let i = 1, length = 0; i < needle.length; i++) {
    while (length > 0 && needle[i] !== needle[length]) length = borders[length - 1];
    if (needle[i] === needle[length]) length++;
    borders[i] = length;
  }
  return borders;
}

/**
 * Finds a non-empty `needle` in bytes that lie in pieces, or answers -1. Knuth, Morris and Pratt's search never
 * steps back, so a match may span pieces, and no input takes more than linear time.
 */
export function search(viewAt: (position: number) => Uint8Array, needle: Uint8Array, from: number): number {
  const borders = borderLengths(needle);
  let matched = 0;
  for (let position = from, view; (view = viewAt(position)).length > 0; position += view.length) {
    for (let i = 0; i < view.length; i++) {
      if (matched === 0 && (i = view.indexOf(needle[0], i)) < 0) break;
      while (matched > 0 && view[i] !== needle[matched]) matched = borders[matched - 1];
      if (view[i] === needle[matched] && ++matched === needle.length) return position + i + 1 - matched;
    }
  }
  return -1;
}
