import { inspect } from 'node:util';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { byteContainers, errorCode, fromHex, NOT_BYTES, patternBytes, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';

const MiB = 1024 * 1024;
const text = (bytes) => Buffer.from(bytes).toString();

describe('input', () => {
  it.each(byteContainers(patternBytes(6)))('may be %s', (_, container) => {
    const queue = new ByteQueue().put(container).unget(container).putLazy(container);
    expect(toHex(queue.get())).toBe('000102030405'.repeat(3));
  });

  it('must be bytes, and a refusal changes nothing', () => {
    const queue = new ByteQueue().put('é');
    for (const value of NOT_BYTES) {
      for (const method of ['put', 'putLazy', 'unget', 'getInto', 'equals', 'swap', 'transferTo', 'copyTo']) {
        expect(errorCode(() => queue[method](value))).toBe('INVALID_ARGUMENT');
      }
    }
    for (const count of [-1, 1.5, NaN, '1', null, 1n]) {
      for (const method of ['get', 'peek', 'skip', 'reserve', 'undoLazy', 'spy']) {
        expect(errorCode(() => queue[method](count))).toBe('INVALID_ARGUMENT');
      }
      expect(errorCode(() => new ByteQueue({ maxSize: count }))).toBe('INVALID_ARGUMENT');
      expect(errorCode(() => new ByteQueue({ nodeSize: count }))).toBe('INVALID_ARGUMENT');
    }
    expect(toHex(queue.get(Infinity))).toBe('c3a9');
  });

  it('is copied, so that its buffer can be reused at once', () => {
    const buffer = Buffer.from('abc');
    const queue = new ByteQueue().put(buffer).unget(buffer);
    buffer.fill(0);
    expect(text(queue.get())).toBe('abcabc');
  });

  it('may be a view of the queue itself', () => {
    const queue = new ByteQueue().put('0123456789');
    const view = queue.spy();
    queue.skip(4);
    expect(text(queue.unget(view).put(queue.spy(10)).get())).toBe('0123456789456789456789');
  });

  it('may be longer than a node at either end', () => {
    const bytes = patternBytes(MiB + 5);
    const queue = new ByteQueue().put(bytes.subarray(600_000)).unget(bytes.subarray(0, 600_000));
    expect(queue.equals(bytes)).toBe(true);
    expect(queue.at(MiB)).toBe(MiB % 251);
  });
});

describe('results', () => {
  it('own their memory, also when they come from a lazy Buffer or go to a sink', () => {
    const queue = new ByteQueue().putLazy(Buffer.from('abcdef'));
    const results = [queue.peek(2), queue.get(2)];
    queue.finalizeLazy().copyTo({ put: (chunk) => results.push(chunk) });
    queue.clear();
    expect(results.map(text)).toEqual(['ab', 'ab', 'cdef']);
    for (const bytes of results)
      expect([bytes.constructor, bytes.buffer.byteLength]).toEqual([Uint8Array, bytes.length]);
  });

  it('never show in logs', () => {
    const queue = new ByteQueue().put('secret');
    const shown = [queue, queue.walker(), new MessageQueue().put('secret')].map(
      (value) => inspect(value, { depth: null }) + JSON.stringify(value),
    );
    expect(shown).toEqual(['ByteQueue {}{}', 'Walker {}{}', 'MessageQueue {}{}']);
  });
});

describe('words', () => {
  it('are unsigned, in both byte orders, across nodes', () => {
    const queue = new ByteQueue({ nodeSize: 3 }).putUint8(0xff);
    for (const littleEndian of [false, true]) {
      queue.putUint16(0xfe01, littleEndian).putUint32(0xfd010203, littleEndian);
      queue.putUint64(0xfc01020384050607n, littleEndian);
    }
    expect(toHex(queue.peek())).toBe('ff' + 'fe01fd010203fc01020384050607' + '01fe030201fd07060584030201fc');
    expect(queue.getUint8()).toBe(0xff);
    for (const littleEndian of [false, true]) {
      const words = [queue.getUint16(littleEndian), queue.getUint32(littleEndian), queue.getUint64(littleEndian)];
      expect(words).toEqual([0xfe01, 0xfd010203, 0xfc01020384050607n]);
    }
  });

  it('are not read in part', () => {
    const queue = new ByteQueue().put(fromHex('01'));
    expect([queue.getUint16(), queue.getUint32(), queue.getUint64(), queue.size]).toEqual([
      undefined,
      undefined,
      undefined,
      1,
    ]);
  });

  it.each([
    ['putUint8', 256],
    ['putUint16', 65_536],
    ['putUint32', 2 ** 32],
    ['putUint32', -1],
    ['putUint64', 2n ** 64n],
    ['putUint64', -1n],
    ['putUint64', 1],
    ['getUint32', 'big'],
  ])('%s refuses %s', (method, value) => {
    expect(errorCode(() => new ByteQueue()[method](value))).toBe('INVALID_ARGUMENT');
  });
});

describe('a lazy piece', () => {
  it.each(['finalizeLazy', 'put', 'putLazy', 'reserve'])('shows changes until %s', (method) => {
    const buffer = Buffer.from('abc');
    const queue = new ByteQueue().putLazy(buffer);
    queue.unget(queue.get(1).fill(0x2d));
    buffer[1] = 0x42;
    const copy = queue.clone();
    queue[method](method === 'reserve' ? 0 : new Uint8Array(0));
    buffer[2] = 0x43;
    expect([queue.get(), copy.get(), buffer].map(text)).toEqual(['-Bc', '-Bc', 'aBC']);
  });

  it('is undone whole by default', () => {
    expect(text(new ByteQueue().put('kept').putLazy(patternBytes(9)).undoLazy().get())).toBe('kept');
  });

  it('is an error, not zeros, once its buffer is gone', () => {
    const bytes = patternBytes(100);
    const queue = new ByteQueue().putLazy(bytes);
    structuredClone(bytes.buffer, { transfer: [bytes.buffer] });
    for (const action of [() => queue.get(), () => queue.at(0), () => queue.put('a'), () => queue.clone()]) {
      expect(errorCode(action)).toBe('INVALID_STATE');
    }
    expect(text(queue.clear().put('a').get())).toBe('a');
  });
});

describe('reserved space', () => {
  it.each([3, 6000])('counts only once %i bytes of it are committed', (count) => {
    const queue = new ByteQueue().put('ab');
    const space = queue.reserve(8000);
    expect(text(queue.get())).toBe('ab');
    space.set(patternBytes(count));
    queue.commit(count).put('z');
    expect(queue.get()).toEqual(Uint8Array.from([...patternBytes(count), 0x7a]));
  });

  it('is committed once, and no further than it reaches', () => {
    const queue = new ByteQueue();
    queue.reserve(4);
    expect(errorCode(() => queue.commit(5))).toBe('INVALID_ARGUMENT');
    expect(queue.commit().size).toBe(4);
    expect(errorCode(() => queue.commit())).toBe('INVALID_STATE');
  });
});

describe('a walker', () => {
  it('reads ahead, through a lazy piece and later puts, and consumes nothing', () => {
    const queue = new ByteQueue().putUint16(5).putLazy(Buffer.from('hel'));
    const walker = queue.walker();
    expect([walker.getUint16(), text(walker.get(2)), walker.position, walker.size]).toEqual([5, 'he', 4, 1]);
    queue.put('lo');
    expect([walker.indexOf('o'), text(walker.get()), queue.size]).toEqual([2, 'llo', 7]);
  });

  it.each([
    (queue) => queue.skip(1),
    (queue) => queue.unget('x'),
    (queue) => queue.undoLazy(1),
    (queue) => queue.swap(new ByteQueue()),
    (queue) => queue.clear(),
  ])('must be rewound after %s', (change) => {
    const queue = new ByteQueue().putLazy(patternBytes(4));
    const walker = queue.walker();
    walker.skip(2);
    change(queue);
    expect(errorCode(() => walker.get())).toBe('INVALID_STATE');
    expect(walker.rewind().get()).toEqual(queue.peek());
  });
});

describe('whole queues', () => {
  it('are equal by their bytes, whatever their nodes', () => {
    const queue = new ByteQueue({ nodeSize: 2 }).put('abcde');
    const others = ['abcde', 'abcdf', 'bbcde', 'abcd'].map((value) => new ByteQueue({ nodeSize: 3 }).put(value));
    expect(others.map((other) => queue.equals(other))).toEqual([true, false, false, false]);
  });

  it('swap contents, within their caps', () => {
    const [small, large] = [new ByteQueue({ maxSize: 3 }).put('a'), new ByteQueue().put('bcde')];
    expect(errorCode(() => small.swap(large))).toBe('LIMIT_EXCEEDED');
    expect(errorCode(() => large.swap(small))).toBe('LIMIT_EXCEEDED');
    large.skip(1);
    small.swap(large);
    expect([small.get(), large.get()].map(text)).toEqual(['cde', 'a']);
  });

  it('lose nothing to a sink that refuses', () => {
    const [source, sink] = [new ByteQueue({ nodeSize: 2 }).put('abcde'), new ByteQueue({ maxSize: 3 })];
    expect(errorCode(() => source.transferTo(sink))).toBe('LIMIT_EXCEEDED');
    expect([sink.get(), source.get()].map(text)).toEqual(['ab', 'cde']);
  });

  it('can be their own sink', () => {
    const queue = new ByteQueue().put('abc');
    queue.transferTo(queue, 1);
    queue.copyTo(queue);
    expect(text(queue.get())).toBe('bcabca');
  });

  it('pass a depth on with the ends of their messages', () => {
    const queue = new MessageQueue().put('a').messageEnd();
    const depths = [];
    const sink = { put() {}, messageEnd: (options) => depths.push(options.depth) };
    expect(errorCode(() => queue.transferAllTo(sink, { depth: -1 }))).toBe('INVALID_ARGUMENT');
    expect([queue.size, queue.transferMessagesTo(sink, 5, { depth: 2 }), depths]).toEqual([1, 1, [2]]);
  });
});

describe('memory', () => {
  it('is wiped by clear, except for what was only lent', () => {
    const lent = Buffer.from('lent');
    const queue = new ByteQueue({ nodeSize: 4 }).put('abcdefg');
    const views = [queue.spy(), queue.spy(4), queue.reserve(2).fill(1)];
    queue.putLazy(lent).skip(1);
    queue.clear();
    expect([...views.map(toHex), text(lent), queue.size]).toEqual(['00000000', '000000', '0000', 'lent', 0]);
  });

  it('returns as the queue drains', async () => {
    setFlagsFromString('--expose-gc');
    const collectGarbage = runInNewContext('gc');
    const queue = new ByteQueue().put(new Uint8Array(8 * MiB));
    const nodes = Array.from({ length: 8 }, (_, i) => new WeakRef(queue.spy(i * MiB).buffer));
    queue.skip(6 * MiB);
    await new Promise((resolve) => setImmediate(resolve));
    collectGarbage();
    expect(nodes.map((node) => node.deref() !== undefined)).toEqual([...Array(6).fill(false), true, true]);
    expect(queue.size).toBe(2 * MiB);
  });

  it('keeps its positions after 4 GiB have passed through', () => {
    const block = new Uint8Array(64 * MiB);
    const queue = new ByteQueue();
    for (let i = 0; i < 65; i++) queue.putLazy(block).skip();
    queue.put(patternBytes(1000)).put(patternBytes(1000)).unget('ab');
    expect([queue.at(1502), queue.indexOf(250, 1002), toHex(queue.get(4))]).toEqual([500 % 251, 1252, '61620001']);
  });
});
