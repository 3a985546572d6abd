import {
  describeEachEngine,
  describeVectors,
  fromHex,
  listVectorFiles,
  readVectorRecords,
  toHex,
} from '@x-tools/testkit';
import { expect, it } from 'vitest';
import { functionOf } from './support.js';

describeVectors('the vectors of NIST and the Keccak team', () => {
  describeEachEngine('SHA-3', () => {
    it.each(listVectorFiles('standards/sha3', /Msg/))('%s', (file) => {
      for (const { Len, Msg, MD, Output } of readVectorRecords(file, 'Len')) {
        const message = fromHex(Msg).subarray(0, Len / 8);
        const digest = MD ? functionOf(file)(message) : functionOf(file)(message, Output.length / 2);
        expect(toHex(digest)).toBe((MD ?? Output).toLowerCase());
      }
    });

    it.each(listVectorFiles('standards/sha3', /VariableOut/))('%s', (file) => {
      for (const { Msg, Outputlen, Output } of readVectorRecords(file, 'COUNT')) {
        expect(toHex(functionOf(file)(fromHex(Msg), Outputlen / 8))).toBe(Output);
      }
    });
  });
});
