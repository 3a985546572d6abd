import { ByteQueue, MessageQueue } from '@x/bytequeue';

const messages = () => new MessageQueue().put('one').messageEnd();

export const calls = {
  'new ByteQueue': (options) => new ByteQueue(options),
  'new MessageQueue': (options) => new MessageQueue(options),
  'ByteReader.copyTo': (range) => messages().copyTo(new ByteQueue(), range),
  'MessageQueue.transferMessagesTo': (options) => messages().transferMessagesTo(new MessageQueue(), 1, options),
  'MessageQueue.copyMessagesTo': (options) => messages().copyMessagesTo(new MessageQueue(), 1, options),
  'MessageQueue.transferAllTo': (options) => messages().transferAllTo(new MessageQueue(), options),
  'MessageQueue.copyAllTo': (options) => messages().copyAllTo(new MessageQueue(), options),
};
