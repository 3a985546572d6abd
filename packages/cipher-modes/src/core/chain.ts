import type { ChainedOperation, Kernel } from './kernel.js';

/** CBC encryption (SP 800-38A section 6.2), the one serial loop: OFB and CFB encryption are written over it. */
export function chainOf(kernel: Kernel): ChainedOperation {
  return (
    kernel.chain ??
    ((register, input, output) => {
      const blockSize = register.length;
      for (let offset = 0; offset < input.length; offset += blockSize) {
        for (let i = 0; i < blockSize; i++) register[i] ^= input[offset + i];
        kernel.encrypt(register, register);
        for (let i = 0; i < blockSize; i++) output[offset + i] = register[i];
      }
    })
  );
}
