import type { Bytes, Message } from '@x/types';
import type { Stage } from '../filter.js';
import { Pipeline } from '../pipeline.js';

/**
 * Makes a Web `TransformStream` that sends its whole input through `stages` as one message.
 *
 * @example
 * const encrypted = response.body.pipeThrough(toTransformStream(encryptor(key)));
 */
export function toTransformStream(...stages: Stage[]): TransformStream<Message, Bytes> {
  const pipeline = new Pipeline(stages);
  const enqueueOutput = (controller: TransformStreamDefaultController<Bytes>): void => {
    for (const chunk of pipeline.takeOutput()) controller.enqueue(chunk);
  };
  // `cancel` is newer than TypeScript's declarations. Where it is missing, held data is left to the collector.
  const transformer: Transformer<Message, Bytes> & { cancel(reason: unknown): void } = {
    transform(chunk, controller) {
      pipeline.put(chunk);
      enqueueOutput(controller);
    },
    flush(controller) {
      pipeline.end();
      enqueueOutput(controller);
    },
    cancel: (reason) => pipeline.abort(reason),
  };
  return new TransformStream(transformer);
}
