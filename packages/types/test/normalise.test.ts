import { normalise } from '@x/types/engine';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

// Marks of several classes, two of one class, some that decompose or lie past U+FFFF, and one that only NFKD makes a mark.
const MARKS = [...'\u0301\u0300\u0316\u0334\u0345\u0344\u0f73\u{1d165}\u{1d167}\uff9e\u05b0'];
const OTHERS = [...'ae\u00e9\u1ec7\u1100\u1161\u11a8\ud55c\ufb01\u034f\u304b😀', '\ud83d'];
const run = fc.array(fc.constantFrom(...MARKS), { maxLength: 120, size: 'max' });

it.each(['NFC', 'NFKD'])("gives the runtime's %s of long text with long runs of marks", (form) => {
  fc.assert(
    fc.property(fc.array(fc.oneof(run, fc.array(fc.constantFrom(...OTHERS)))), (runs) => {
      const text = runs.flat().join('').padEnd(2000, 'x');
      expect(normalise(text, form)).toBe(text.normalize(form));
    }),
  );
});

it('hands the runtime a flood of marks only once it is in order', () => {
  const spy = vi.spyOn(String.prototype, 'normalize');
  const normal = normalise(`x${'\u0301'.repeat(5000)}${'\u0316'.repeat(5000)}`, 'NFC');
  const long = spy.mock.contexts.filter((text) => text.length > 4).map(String);
  spy.mockRestore();
  const ordered = `x${'\u0316'.repeat(5000)}${'\u0301'.repeat(5000)}`;
  expect([normal, ...long]).toEqual([ordered, ordered]);
});
