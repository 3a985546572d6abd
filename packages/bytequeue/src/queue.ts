import { bswap32, CryptoError, writeUint64BE, writeUint64LE, type Message } from '@x/types';
import { checkBoolean, checkInteger, describeType } from '@x/types/engine';
import { ByteReader } from './byte-reader.js';

/** How a queue stores its bytes. */
export interface QueueOptions {
  /** The size of the buffers that it allocates. By default, or with 0, it chooses. */
  nodeSize?: number;
  /** The most bytes that it will hold. A write that would pass this is `LIMIT_EXCEEDED` and changes nothing. */
  maxSize?: number;
}

/** The writes that `ByteQueue` and `MessageQueue` share. A value that does not fit its word is refused. */
export abstract class Queue extends ByteReader {
  /** Copies `data` to the back. */
  abstract put(data: Message): this;

  /** Appends a byte. */
  putUint8(value: number): this {
    return this.#putWord(value, 1, false);
  }

  /** Appends a 16-bit word. */
  putUint16(value: number, littleEndian = false): this {
    return this.#putWord(value, 2, littleEndian);
  }

  /** Appends a 32-bit word. */
  putUint32(value: number, littleEndian = false): this {
    return this.#putWord(value, 4, littleEndian);
  }

  /** Appends a 64-bit word. */
  putUint64(value: bigint, littleEndian = false): this {
    if (typeof value !== 'bigint' || BigInt.asUintN(64, value) !== value) {
      const received = typeof value === 'bigint' ? 'one outside that range' : describeType(value);
      throw new CryptoError('INVALID_ARGUMENT', `value must be a bigint from 0 to 2^64 - 1; received ${received}`);
    }
    const bytes = new Uint8Array(8);
    (checkBoolean(littleEndian, 'littleEndian') ? writeUint64LE : writeUint64BE)(bytes, 0, value);
    return this.put(bytes);
  }

  #putWord(value: number, width: number, littleEndian: boolean): this {
    const unusedBits = 32 - 8 * width;
    checkInteger(value, 'value', 0, 0xffffffff >>> unusedBits);
    const lowByteFirst = checkBoolean(littleEndian, 'littleEndian') ? value : bswap32(value) >>> unusedBits;
    const bytes = new Uint8Array(width);
    for (let i = 0; i < width; i++) bytes[i] = lowByteFirst >>> (8 * i);
    return this.put(bytes);
  }
}
