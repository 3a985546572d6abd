// Each package lists, in test/option-calls.ts, how to make every public call that takes options. The compiler finds those
// calls and their option names, so a call that is not listed, or does not check its names, fails here.
import { describe, expect, it } from 'vitest';
import { findOptionCalls } from '../src/option-calls.js';

const flipCase = (letter) => (letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase());
const failureOf = async (action) => {
  try {
    await action();
    return undefined;
  } catch (error) {
    return error;
  }
};

const found = findOptionCalls();

it('the search finds functions, methods and constructors', () => {
  expect([...found.get('shalg-hash').get('hkdf')].sort()).toEqual(['info', 'length', 'salt']);
  expect(found.get('shalg-hash').has('HkdfDeriver.derive')).toBe(true);
  expect(found.get('bytequeue').has('new ByteQueue')).toBe(true);
});

describe.each([...found])('@x/%s', (name, expected) => {
  const load = async () => (await import(`../../../packages/${name}/test/option-calls.ts`)).calls;

  it('lists each of its calls with options', async () => {
    expect(Object.keys(await load().catch(() => ({}))).sort()).toEqual([...expected.keys()].sort());
  });

  it.each([...expected])('%s refuses a slip in any option, and takes an unrelated property', async (call, options) => {
    // A list holds several ways in, where one signature has several implementations.
    for (const make of [(await load())[call]].flat()) {
      expect(await failureOf(() => make({ requestId: 'r-17' }))).toBeUndefined();
      for (const option of options) {
        const slip = flipCase(option[0]) + option.slice(1);
        const error = await failureOf(() => make({ [option]: undefined, [slip]: Symbol('meant') }));
        expect(error, slip).toMatchObject({
          code: 'INVALID_ARGUMENT',
          message: expect.stringContaining(`${slip} is not an option`),
        });
        expect(error.message).toContain(`write ${option} instead`);
      }
    }
  });
});
