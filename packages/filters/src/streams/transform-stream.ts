import type { Bytes, Message } from '@x/types';
import { forEachPiece, Turn } from '@x/types/engine';
import type { Stage } from '../filter.js';
import { Pipeline } from '../pipeline.js';

/**
 * Makes a Web `TransformStream` that sends its whole input through `stages` as one message. It lets the event loop
 * turn every 10 ms or so, which a stream whose chunks are always ready would not.
 *
 * @example
 * const encrypted = response.body.pipeThrough(toTransformStream(encryptor(key)));
 */
export function toTransformStream(...stages: Stage[]): TransformStream<Message, Bytes> {
  const pipeline = new Pipeline(stages);
  const turn = new Turn();
  const enqueueOutput = (controller: TransformStreamDefaultController<Bytes>): void => {
    for (const chunk of pipeline.takeOutput()) controller.enqueue(chunk);
  };
  // `cancel` is newer than TypeScript's declarations. Where it is missing, held data is left to the collector.
  const transformer: Transformer<Message, Bytes> & { cancel(reason: unknown): void } = {
    async transform(chunk, controller) {
      try {
        await forEachPiece(pipeline.encode(chunk, 'each chunk'), turn, (piece) => {
          pipeline.put(piece);
          enqueueOutput(controller);
        });
      } catch (error) {
        pipeline.abort(error);
        throw error;
      }
    },
    flush(controller) {
      pipeline.end();
      enqueueOutput(controller);
    },
    cancel: (reason) => pipeline.abort(reason),
  };
  return new TransformStream(transformer);
}
