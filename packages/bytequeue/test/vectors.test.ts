import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { describeVectors, errorCode, fromHex, readVectorJson, toHex } from '@x-tools/testkit';
import { expect, it } from 'vitest';

const countOf = (op) => op.n ?? undefined;

/** Runs `send` on a sink of the plainest kind, and returns its result and what the sink received. */
function record(send) {
  const received = { messages: [], open: '' };
  const result = send({
    put: (chunk) => (received.open += toHex(chunk)),
    messageEnd: () => {
      received.messages.push(received.open);
      received.open = '';
    },
  });
  return { ...received, result };
}

function expectSent(send, hex) {
  expect(record(send)).toEqual({ messages: [], open: hex, result: hex.length / 2 });
}

function readWord(queue, op, verb) {
  const word = queue[`${verb}Uint${op.bits}`](op.order === 'little');
  if (op.count * 8 === op.bits) return expect(BigInt(word)).toBe(BigInt(`0x${op.value}`));
  // Crypto++ pads a short word with zeros, and its GetWord consumes the stub.
  expect([word, queue.size]).toEqual([undefined, op.count]);
  if (verb === 'get') queue.skip();
}

function expectMessages(queue, op) {
  const { messages, open, result } = record((sink) => queue[op.op](sink, countOf(op)));
  expect({ messages, open, result }).toEqual({ messages: op.messages, open: '', result: op.result });
}

const OPERATIONS = {
  put: (queue, op) => queue.put(fromHex(op.data)),
  lazyPut: (queue, op) => queue.putLazy(fromHex(op.data)),
  unget: (queue, op) => queue.unget(fromHex(op.data)),
  putWord(queue, op) {
    const value = BigInt(`0x${op.value}`);
    queue[`putUint${op.bits}`](op.bits === 64 ? value : Number(value), op.order === 'little');
  },
  undoLazyPut: (queue, op) => expect(errorCode(() => queue.undoLazy(op.n))).toBe(op.error && 'INVALID_ARGUMENT'),
  finalizeLazyPut: (queue) => queue.finalizeLazy(),
  clear: (queue) => queue.clear(),
  // To a Crypto++ ByteQueue, a message end is an empty put.
  messageEnd: (queue) => (queue instanceof MessageQueue ? queue.messageEnd() : queue.put('')),
  get: (queue, op) => expect(toHex(queue.get(countOf(op)))).toBe(op.result),
  peek: (queue, op) => expect(toHex(queue.peek(countOf(op)))).toBe(op.result),
  transferTo: (queue, op) => expectSent((sink) => queue.transferTo(sink, countOf(op)), op.result),
  getByte: (queue, op) => expect(queue.getUint8() ?? null).toBe(op.result),
  peekByte: (queue, op) => expect(queue.peekUint8() ?? null).toBe(op.result),
  getWord: (queue, op) => readWord(queue, op, 'get'),
  peekWord: (queue, op) => readWord(queue, op, 'peek'),
  skip: (queue, op) => expect(queue.skip(countOf(op))).toBe(op.result),
  copyRangeTo: (queue, op) =>
    expectSent((sink) => queue.copyTo(sink, { position: op.position, length: countOf(op) }), op.result),
  copyRangeTo2(queue, { begin, end, result, beginAfter }) {
    expectSent((sink) => queue.copyTo(sink, { position: begin, length: end - begin }), result);
    expect(begin + result.length / 2).toBe(beginAfter);
  },
  at: (queue, op) => expect(queue.at(op.index)).toBe(op.result),
  isEmpty: (queue, op) => expect(queue.isEmpty).toBe(op.result),
  walk(queue, op) {
    const walker = queue.walker();
    walker.skip(op.skip);
    expect(toHex(walker.get(countOf(op)))).toBe(op.result);
    if ('position' in op) expect([walker.position, walker.size]).toEqual([op.position, op.remaining]);
  },
  getNextMessage: (queue, op) => expect(queue.nextMessage()).toBe(op.result),
  skipMessages: (queue, op) => expect(queue.skipMessages(countOf(op))).toBe(op.result),
  transferMessagesTo: expectMessages,
  copyMessagesTo: expectMessages,
  transferAllTo: (queue, { messages, open }) =>
    expect(record((sink) => queue.transferAllTo(sink))).toEqual({ messages, open }),
};

describeVectors('Crypto++', () => {
  const { cases } = readVectorJson('cryptopp/queue.json');

  it('has all its cases', () => {
    expect([cases.byteQueue.length, cases.messageQueue.length]).toEqual([15, 6]);
  });

  it.each(cases.byteQueue)('ByteQueue script %#', ({ nodeSize, ops, rest }) => {
    const queue = new ByteQueue({ nodeSize });
    for (const op of ops) {
      OPERATIONS[op.op](queue, op);
      expect(queue.size, JSON.stringify(op)).toBe(op.size);
    }
    expect(toHex(queue.get())).toBe(rest);
  });

  it.each(cases.messageQueue)('MessageQueue script %#', ({ ops }) => {
    const queue = new MessageQueue();
    for (const op of ops) {
      OPERATIONS[op.op](queue, op);
      expect([queue.size, queue.totalSize, queue.messageCount], JSON.stringify(op)).toEqual(op.state);
    }
  });
});
