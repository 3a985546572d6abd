import { createCipheriv } from 'node:crypto';
import { ByteQueue, MessageQueue } from '@x/bytequeue';
import { base64, hex } from '@x/encoding';
import { channelSwitch, Filter, hashFilter, meter, run, tee, transformFilter } from '@x/filters';
import { sha256 } from '@x/sph-sha2';
import { byteContainers, errorCode, NOT_BYTES, patternBytes, toHex } from '@x-tools/testkit';
import { describe, expect, it } from 'vitest';
import { Failing, recorder, sha256Hex, text } from './helpers.js';

class Upper extends Filter {
  process(chunk) {
    this.emit(text(chunk).toUpperCase());
  }
}

/** Emits pairs, and keeps an odd byte until it must let go. */
class Pairs extends Filter {
  queue = new ByteQueue();

  process(chunk) {
    this.queue.put(chunk);
    this.emit(this.queue.get(this.queue.size & ~1));
  }

  drain() {
    this.emit(this.queue.get());
  }

  finish() {
    this.drain();
  }

  discard() {
    this.queue.clear();
  }
}

describe('a chain', () => {
  it('keeps its output for reading, a message at a time', () => {
    const filter = new Upper().attach(new Pairs());
    filter.put('abc').messageEnd().put('def');
    expect([text(filter.get(1)), text(filter.get()), text(filter.get())]).toEqual(['A', 'BC', '']);
    expect([filter.output.nextMessage(), text(filter.get())]).toEqual([true, 'DE']);
  });

  it('grows at its end, and loses no unread output', () => {
    const [first, second] = [recorder(), recorder()];
    const filter = new Filter().put('a').messageEnd().messageSeriesEnd().put('b');
    filter.attach(new Upper()).attach(first).put('c');
    filter.attach(second).put('d');
    expect([first.events, second.events]).toEqual([['put A', 'end', 'series', 'put BC'], ['put D']]);
    expect(errorCode(() => filter.get())).toBe('INVALID_STATE');
  });

  it('is cut by detach, which returns the rest', () => {
    const upper = new Upper();
    const filter = new Filter().attach(upper).put('a');
    expect([filter.detach(), filter.attachment]).toEqual([upper, undefined]);
    expect([text(filter.put('b').get()), text(upper.get())]).toEqual(['b', 'A']);
    filter.detach(new MessageQueue());
    expect(text(filter.put('c').get())).toBe('c');
  });

  it('takes a stage in the middle', () => {
    const queue = new ByteQueue();
    new Filter().attach(hex.encoder()).attach(queue).put('a').insert(new Upper()).put('a').messageEnd();
    expect(text(queue.get())).toBe('6141');
  });

  it('refuses loops, and stays as it was', () => {
    const last = new Upper();
    const first = new Filter().attach(last);
    const loops = [
      () => first.attach(first),
      () => first.attach(last),
      () => last.detach(first),
      () => first.insert(last),
    ];
    expect([...loops, () => run('a', last, first)].map(errorCode)).toEqual(Array(5).fill('INVALID_ARGUMENT'));
    expect(text(first.put('a').get())).toBe('A');
  });

  it('gives a sink chunks that it may keep', () => {
    const chunks = [];
    const sink = { put: (chunk) => chunks.push(chunk) };
    const identity = { update: (chunk) => chunk, final: () => new Uint8Array(0) };
    const buffer = patternBytes(100);
    for (const filter of [new Filter(), meter(), transformFilter(identity)]) filter.attach(sink).put(buffer);
    tee(sink).put(buffer);
    buffer.fill(0);
    expect(chunks).toEqual(Array(4).fill(patternBytes(100)));
  });

  it('refuses a sink that it would have to wait for', () => {
    const filter = new Filter().attach({ put: () => Promise.reject(new Error('late')) });
    expect(() => filter.put('a')).toThrow(/give it to pump/);
  });

  it('refuses such a sink for its unread output too, and keeps that output', () => {
    const filter = new Filter().put('a').messageEnd();
    expect(errorCode(() => filter.attach({ put: () => Promise.reject(new Error('late')) }))).toBe('INVALID_ARGUMENT');
    filter.detach();
    expect(text(filter.get())).toBe('a');
  });

  it('refuses what is not data or a stage, without failing', () => {
    const filter = new Filter();
    for (const value of NOT_BYTES) {
      const misuses = [() => filter.put(value), () => filter.attach(value), () => run(value), () => run('a', value)];
      expect(misuses.map(errorCode)).toEqual(Array(4).fill('INVALID_ARGUMENT'));
    }
    expect(() => run('a', sha256)).toThrow(/hashFilter\(sha256\)/);
    expect(errorCode(() => filter.messageEnd({ depth: -1 }))).toBe('INVALID_ARGUMENT');
    expect(errorCode(() => filter.flush(true))).toBe('INVALID_ARGUMENT');
    expect(text(filter.put('a').get())).toBe('a');
  });
});

describe('signals', () => {
  it.each([
    ['messageEnd', 'end'],
    ['messageSeriesEnd', 'series'],
    ['flush', 'flush'],
    ['reset', 'reset'],
  ])('%s reaches as many further objects as its depth', (method, event) => {
    const heard = [0, 1, 2, 3, undefined].map((depth) => {
      const [near, far] = [recorder(), recorder()];
      tee(near).attach(new Filter()).attach(new Filter()).attach(far)[method]({ depth });
      return [near.events.join(), far.events.join()];
    });
    expect(heard).toEqual([
      ['', ''],
      [event, ''],
      [event, ''],
      [event, event],
      [event, event],
    ]);
  });

  it('finish the work of a filter even at depth 0', () => {
    const sink = recorder();
    transformFilter(base64.encoder()).attach(sink).put('a').messageEnd({ depth: 0 });
    expect(sink.events).toEqual(['put YQ==']);
  });

  it('force out buffered input only in a hard flush', () => {
    const sink = recorder();
    new Filter().attach(new Pairs()).attach(sink).put('abc').flush().flush({ hard: true });
    expect(sink.events).toEqual(['put ab', 'flush', 'put c', 'hard flush']);
  });

  it('cannot force a transform, and do it no harm by trying', () => {
    const filter = transformFilter(base64.encoder()).flush({ hard: true }).put('a');
    expect(errorCode(() => filter.flush({ hard: true }))).toBe('UNSUPPORTED');
    expect(text(filter.put('b').messageEnd().get())).toBe('YWI=');
  });

  it('start a chain afresh', () => {
    const filter = new Pairs().attach(transformFilter(() => base64.encoder()));
    expect(text(filter.put('abcde').reset().put('x').messageEnd().get())).toBe('eA==');
  });

  it('may come from a filter itself', () => {
    class Lines extends Filter {
      process(chunk) {
        for (const byte of chunk) {
          if (byte === 10) this.downstream.messageEnd?.();
          else this.emit(Uint8Array.of(byte));
        }
      }
    }
    const { output } = new Lines().attach(hashFilter(sha256)).put('one\ntwo\n');
    expect([output.getMessage(), output.getMessage()].map(toHex)).toEqual([sha256Hex('one'), sha256Hex('two')]);
  });
});

describe('an error', () => {
  it('stops the whole chain until it is reset, and each sink hears of it once', () => {
    const [branch, sink, error] = [recorder(), recorder(), new Error('full')];
    const failing = new Failing(1, error);
    const filter = tee(branch).attach(failing).attach(sink);
    expect(() => filter.put('ab')).toThrow(error);
    expect([() => filter.put('a'), () => filter.messageEnd(), () => failing.flush()].map(errorCode)).toEqual(
      Array(3).fill('INVALID_STATE'),
    );
    failing.limit = 1;
    filter.reset().put('c');
    expect(branch.events).toEqual(['put ab', 'abort', 'reset', 'put c']);
    expect(sink.events).toEqual(['abort', 'reset', 'put c']);
  });
});

describe('a transform', () => {
  it('serves for one message, and a function for many', () => {
    const once = transformFilter(hex.encoder()).reset().put('a').messageEnd();
    expect(errorCode(() => once.put('b'))).toBe('INVALID_STATE');
    const { output } = transformFilter(() => hex.encoder())
      .put('a')
      .messageEnd()
      .messageEnd()
      .put('b')
      .messageEnd();
    expect(Array.from({ length: 3 }, () => text(output.getMessage()))).toEqual(['61', '', '62']);
  });

  it('is not resumed by a reset in the middle of its message', () => {
    const filter = transformFilter(base64.encoder()).put('a').reset();
    expect(errorCode(() => filter.put('b'))).toBe('INVALID_STATE');
  });

  it("may be one of Node's ciphers", () => {
    const cipher = () => createCipheriv('aes-128-cbc', patternBytes(16), patternBytes(16));
    const reference = cipher();
    const expected = Buffer.concat([reference.update(patternBytes(99)), reference.final()]);
    expect(run(patternBytes(99), cipher())).toEqual(new Uint8Array(expected));
  });
});

describe('run', () => {
  it.each(byteContainers(patternBytes(100)))('reads %s, and returns fresh bytes', (_, container) => {
    const output = run(container);
    expect([output, output.constructor, output.buffer.byteLength]).toEqual([patternBytes(100), Uint8Array, 100]);
    expect(output.buffer).not.toBe(container.buffer ?? container);
  });

  it('leaves its filters free for another run, even a chain of them', () => {
    const chain = new Upper().attach(hashFilter(sha256));
    expect(['a', ''].map((data) => text(run(data, chain, hex.encoder())))).toEqual([sha256Hex('A'), sha256Hex('')]);
    expect(chain.attachment.attachment).toBeUndefined();
  });

  it('does not take a stage away from its sink', () => {
    expect(errorCode(() => run('a', new Filter().attach(recorder())))).toBe('INVALID_ARGUMENT');
  });
});

describe('channels', () => {
  it('are only the default one on an ordinary filter, queue or sink', () => {
    const filter = new Filter();
    expect(filter.channel('')).toBe(filter);
    expect(errorCode(() => filter.channel('AAD'))).toBe('UNSUPPORTED');
    expect(errorCode(() => run('a', hashFilter(sha256, { tagChannel: 'tag' })))).toBe('UNSUPPORTED');
  });

  it('are routed by a switch, which signals each route once', () => {
    const [both, other, main] = [recorder(), recorder(), recorder()];
    const filter = channelSwitch({ a: both, b: both }, { fallback: other }).attach(main);
    filter.channel('a').put('1');
    filter.channel('b').put('2').flush().messageEnd({ depth: 0 });
    filter.channel('toString').put('3').messageSeriesEnd();
    filter.put('4').messageEnd();
    expect([both.events, other.events, main.events]).toEqual([
      ['put 12', 'flush', 'end'],
      ['put 3', 'series', 'end'],
      ['put 4', 'end'],
    ]);
  });

  it('need a route', () => {
    const queue = new ByteQueue();
    const filter = channelSwitch({ '': queue }).put('a');
    expect([text(queue.get()), filter.output.size]).toEqual(['a', 0]);
    expect(errorCode(() => filter.channel('constructor'))).toBe('INVALID_ARGUMENT');
  });
});

it('a meter counts bytes, messages and series', () => {
  const counter = meter().put('abc').messageEnd().messageSeriesEnd().put('de').messageEnd().put('f');
  expect({ ...counter }).toEqual({
    byteCount: 6,
    bytesInMessage: 1,
    messageCount: 2,
    messagesInSeries: 1,
    seriesCount: 1,
  });
  expect(text(counter.get())).toBe('abc');
  expect(Object.values(counter.reset())).toEqual([0, 0, 0, 0, 0]);
});
