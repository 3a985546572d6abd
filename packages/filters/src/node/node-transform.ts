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
    transform: (chunk: Uint8Array, _encoding, done) => step(() => pipeline.put(chunk), done),
    flush: (done) => step(() => pipeline.end(), done),
    destroy(error, done) {
      pipeline.abort(error);
      done(error);
    },
  });
  return stream;
}
