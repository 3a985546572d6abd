import {
  describeEachEngine,
  describeVectors,
  fromHex,
  listVectorFiles,
  readVectorRecords,
  readVectorText,
  toHex,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { functionOf } from './support.js';

const field = (file, name) => new RegExp(`${name}.* = (\\w+)`).exec(readVectorText(file))[1];

describeVectors("NIST's Monte Carlo tests", () => {
  describeEachEngine('SHA-3', () => {
    it.each(listVectorFiles('standards/sha3', /SHA3.*Monte/))('%s', (file) => {
      const hash = functionOf(file);
      let digest = fromHex(field(file, 'Seed'));
      for (const { MD } of readVectorRecords(file, 'COUNT')) {
        for (let i = 0; i < 1000; i++) digest = hash(digest);
        expect(toHex(digest)).toBe(MD);
      }
    });
  });

  const shakeSuite = () => {
    it.each(listVectorFiles('standards/sha3', /SHAKE.*Monte/))('%s', (file) => {
      const shake = functionOf(file);
      const [least, most] = ['Minimum', 'Maximum'].map((name) => field(file, name) / 8);
      let output = fromHex(field(file, 'Msg'));
      let length = most;
      for (const { Output } of readVectorRecords(file, 'COUNT')) {
        for (let i = 0; i < 1000; i++) {
          const message = new Uint8Array(16);
          message.set(output.subarray(0, 16));
          output = shake(message, length);
          length = least + ((256 * output.at(-2) + output.at(-1)) % (most - least + 1));
        }
        expect(toHex(output)).toBe(Output);
      }
    });
  };
  describeEachEngine('SHAKE', shakeSuite, ['wasm', 'js']);
});
