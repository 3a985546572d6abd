import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { errorCode } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';

const collect = (send) => {
  const chunks = [];
  const count = send({ put: (chunk) => chunks.push(chunk) });
  return { count, bytes: chunks.flatMap((chunk) => [...chunk]) };
};

/** Three values only, so that searches meet partial matches. */
const data = fc.oneof(
  { weight: 4, arbitrary: fc.array(fc.nat(2), { maxLength: 12 }) },
  fc.array(fc.nat(2), { minLength: 200, maxLength: 400 }),
);
const count = fc.oneof(fc.nat(8), fc.nat(500));
const steps = (operations) =>
  fc.array(fc.record({ name: fc.constantFrom(...Object.keys(operations)), data, n: count, position: count }), {
    maxLength: 60,
    size: 'max',
  });

/** Tries a write, which must be refused exactly when it would pass the cap. */
function write(model, length, action, update) {
  const fits = model.bytes.length + length <= model.maxSize;
  expect(errorCode(action)).toBe(fits ? undefined : 'LIMIT_EXCEEDED');
  if (fits) update();
}

function append(model, bytes, lazy, action) {
  write(model, bytes.length, action, () => Object.assign(model, { bytes: [...model.bytes, ...bytes], lazy }));
}

const BYTE_OPERATIONS = {
  put: (queue, model, { data }) => append(model, data, 0, () => queue.put(Uint8Array.from(data))),
  putLazy: (queue, model, { data }) => append(model, data, data.length, () => queue.putLazy(Buffer.from(data))),
  reserve: (queue, model, { data }) =>
    append(model, data, 0, () => {
      queue.reserve(data.length).set(data);
      queue.commit();
    }),
  unget: (queue, model, { data }) =>
    write(
      model,
      data.length,
      () => queue.unget(Uint8Array.from(data)),
      () => model.bytes.unshift(...data),
    ),
  undoLazy(queue, model, { n }) {
    expect(errorCode(() => queue.undoLazy(n))).toBe(n <= model.lazy ? undefined : 'INVALID_ARGUMENT');
    if (n > model.lazy) return;
    model.bytes.length -= n;
    model.lazy -= n;
  },
  finalizeLazy(queue, model) {
    queue.finalizeLazy();
    model.lazy = 0;
  },
  get: (queue, model, { n }) => expect([...queue.get(n)]).toEqual(model.bytes.splice(0, n)),
  skip: (queue, model, { n }) => expect(queue.skip(n)).toBe(model.bytes.splice(0, n).length),
  getInto(queue, model, { n }) {
    const target = new Uint8Array(n).fill(9);
    const taken = model.bytes.splice(0, n);
    expect(queue.getInto(target)).toBe(taken.length);
    expect([...target]).toEqual([...taken, ...Array(n - taken.length).fill(9)]);
  },
  getUint32(queue, model) {
    const expected = model.bytes.length < 4 ? undefined : Buffer.from(model.bytes.splice(0, 4)).readUInt32LE();
    expect(queue.getUint32(true)).toBe(expected);
  },
  transferTo(queue, model, { n }) {
    const bytes = model.bytes.splice(0, n);
    expect(collect((sink) => queue.transferTo(sink, n))).toEqual({ count: bytes.length, bytes });
  },
  look(queue, { bytes }, { n, position }) {
    const range = bytes.slice(position, position + n);
    expect([...queue.peek(n, position)]).toEqual(range);
    expect(collect((sink) => queue.copyTo(sink, { position, length: n })).bytes).toEqual(range);
    expect([queue.at(position), queue.at(-n)]).toEqual([bytes.at(position), bytes.at(-n)]);
    const view = queue.spy(position);
    expect([...view]).toEqual(bytes.slice(position, position + Math.max(1, view.length)));
    const walker = queue.walker();
    walker.skip(position);
    expect([...walker.get(n)]).toEqual(range);
  },
  indexOf(queue, model, { data, n }) {
    const needle = Uint8Array.from([1, ...data.slice(0, 5)]);
    expect(queue.indexOf(needle, n)).toBe(Buffer.from(model.bytes).indexOf(needle, n));
  },
};

it('ByteQueue behaves as a plain array does', () => {
  const options = fc.record({ nodeSize: fc.constantFrom(0, 1, 3, 64), maxSize: fc.constantFrom(Infinity, 600) });
  fc.assert(
    fc.property(options, steps(BYTE_OPERATIONS), ({ nodeSize, maxSize }, script) => {
      const queue = new ByteQueue({ nodeSize, maxSize });
      const model = { bytes: [], lazy: 0, maxSize };
      for (const step of script) {
        BYTE_OPERATIONS[step.name](queue, model, step);
        model.lazy = Math.min(model.lazy, model.bytes.length);
        expect(queue.size).toBe(model.bytes.length);
      }
      expect(queue.clone().equals(queue)).toBe(true);
      expect([...queue.get()]).toEqual(model.bytes);
    }),
    { numRuns: 400 },
  );
});

/** The model is one list of bytes and marks. A series' mark stands right after the last finished message. */
const END = 'end';
const SERIES = 'series';
const isByte = (item) => typeof item === 'number';
const frontOf = (items) => items.slice(0, items.includes(END) ? items.indexOf(END) : undefined).filter(isByte);
const countOf = (items, mark) => items.filter((item) => item === mark).length;
const dropMessage = (items) => items.splice(0, items.indexOf(END) + 1).filter(isByte);
const listed = (send) => {
  const items = [];
  send({
    put: (chunk) => items.push(...chunk),
    messageEnd: () => items.push(END),
    messageSeriesEnd: () => items.push(SERIES),
  });
  return items;
};

const MESSAGE_OPERATIONS = {
  put(queue, items, { data }) {
    queue.put(Uint8Array.from(data));
    items.push(...data);
  },
  messageEnd(queue, items) {
    queue.messageEnd();
    items.push(END);
  },
  messageSeriesEnd(queue, items) {
    queue.messageSeriesEnd();
    items.splice(items.findLastIndex((item) => !isByte(item)) + 1, 0, SERIES);
  },
  get(queue, items, { n }) {
    const bytes = frontOf(items).slice(0, n);
    expect([...queue.get(n)]).toEqual(bytes);
    items.splice(items.findIndex(isByte), bytes.length);
  },
  getMessage(queue, items) {
    const message = queue.getMessage();
    expect(message && [...message]).toEqual(items.includes(END) ? dropMessage(items) : undefined);
  },
  nextSeries(queue, items) {
    expect(queue.nextSeries()).toBe(items[0] === SERIES);
    if (items[0] === SERIES) items.shift();
  },
  look(queue, items, { n, position }) {
    const target = new Uint8Array(n);
    const range = frontOf(items).slice(position, position + n);
    expect(queue.peekInto(target, position)).toBe(range.length);
    expect([...target]).toEqual([...range, ...Array(n - range.length).fill(0)]);
    expect(queue.indexOf(2)).toBe(frontOf(items).indexOf(2));
    expect(listed((sink) => queue.copyAllTo(sink))).toEqual(items);
  },
};

it('MessageQueue behaves as a list of bytes and marks does', () => {
  fc.assert(
    fc.property(steps(MESSAGE_OPERATIONS), (script) => {
      const queue = new MessageQueue({ nodeSize: 7 });
      const items = [];
      for (const step of script) {
        MESSAGE_OPERATIONS[step.name](queue, items, step);
        const series = items.includes(SERIES) ? items.slice(0, items.indexOf(SERIES)) : items;
        expect([queue.size, queue.totalSize, queue.messageCount, queue.seriesCount, queue.messagesInSeries]).toEqual([
          frontOf(items).length,
          items.filter(isByte).length,
          countOf(items, END),
          countOf(items, SERIES),
          countOf(series, END),
        ]);
      }
      expect(listed((sink) => queue.clone().transferAllTo(sink))).toEqual(items);
      expect(listed((sink) => queue.transferAllTo(sink))).toEqual(items);
      expect([queue.totalSize, queue.messageCount, queue.seriesCount]).toEqual([0, 0, 0]);
    }),
    { numRuns: 150 },
  );
});
