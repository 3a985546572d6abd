import { Buffer } from 'node:buffer';
import { Transform, type TransformCallback } from 'node:stream';
import type { Stage } from '../filter.js';
import { Pipeline } from '../pipeline.js';

/**
 * Makes a Node `Transform` that sends its whole input through `stages` as one message.
 *
 * @example
 * await pipeline(request, toNodeTransform(encryptor(key)), response);
 */
export function toNodeTransform(...stages: Stage[]): Transform {
  const pipeline = new Pipeline(stages);
  const step = (work: () => void, done: TransformCallback): void => {
    try {
      work();
    } catch (error) {
      // Node takes a falsy error for success.
      return done((error as Error | undefined) || new Error('a stage failed', { cause: error }));
    }
    for (const chunk of pipeline.takeOutput()) stream.push(chunk);
    done();
  };
  const stream: Transform = new Transform({
    // Node would encode each string by itself, and so spoil a character that is split between two.
    decodeStrings: false,
    transform(chunk: Uint8Array | string, encoding, done) {
      const data = typeof chunk === 'string' && !/^utf-?8$/i.test(encoding) ? Buffer.from(chunk, encoding) : chunk;
      step(() => pipeline.put(pipeline.encode(data, 'each chunk')), done);
    },
    flush: (done) => step(() => pipeline.end(), done),
    destroy(error, done) {
      pipeline.abort(error);
      done(error);
    },
  });
  return stream;
}
