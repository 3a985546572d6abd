import { CryptoError } from '../../errors.js';
import type { Bytes, BytesLike, Hash, Hasher, Message } from '../../interfaces.js';
import { asBytes, asMessage, checkInteger, describeType } from '../arguments.js';
import { assembleHash } from '../define-hash.js';
import type { EngineLoader } from '../loading.js';
import { refuseSurplus } from '../misuse.js';
import { BlockAlgorithm, type BlockHashSpec, type LaneEngine } from './algorithm.js';
import { BlockContext } from './context.js';
import type { BlockHash, HashContext } from './interfaces.js';
import { NativeHasher } from '../native-hash.js';
import { restoreState } from './saved-state.js';

const algorithms = /* @__PURE__ */ new WeakMap<Hash, BlockAlgorithm>();

/** Returns the inside of a hash that this copy of the package defined; any other is known only by its interface. */
export function blockAlgorithmOf(hash: Hash): BlockAlgorithm | undefined {
  return algorithms.get(hash);
}

function isList(value: unknown): value is Iterable<unknown> {
  // A string and a typed array are iterable too, but each is one message.
  return typeof value === 'object' && value !== null && Symbol.iterator in value && !ArrayBuffer.isView(value);
}

function asMessages(messages: Iterable<Message>): Uint8Array[] {
  if (!isList(messages)) {
    const received = describeType(messages);
    throw new CryptoError('INVALID_ARGUMENT', `messages must be an array or another iterable; received ${received}`);
  }
  // A generator may reuse its buffer for the next message.
  const mustCopy = !Array.isArray(messages);
  const list = [];
  for (const message of messages) {
    const bytes = asMessage(message, 'each message');
    list.push(mustCopy ? new Uint8Array(bytes) : bytes);
  }
  return list;
}

function digestMany(algorithm: BlockAlgorithm, messages: Uint8Array[], load?: EngineLoader<LaneEngine>): Bytes[] {
  const lanes = messages.length > 2 ? load?.() : undefined;
  if (!lanes) return messages.map((bytes) => algorithm.digest(bytes));
  const limit = algorithm.native() ? lanes.nativeFrom : Infinity;
  const short = messages.filter(({ length }) => length < limit);
  const digests = lanes.digestAll(algorithm, short);
  if (short.length === messages.length) return digests;
  let next = 0;
  return messages.map((bytes) => (bytes.length < limit ? digests[next++] : algorithm.digest(bytes)));
}

/** Makes a hash of a compression function and an initial state, on all three engines. */
export function defineBlockHash(spec: BlockHashSpec): BlockHash {
  const { name, digestSize, compression } = spec;
  const algorithm = new BlockAlgorithm(spec);
  const digest = (bytes: Uint8Array): Bytes => algorithm.digest(bytes);

  function context(saved?: BytesLike): HashContext {
    refuseSurplus(arguments, 1, 'give data to update');
    const open = saved === undefined ? undefined : restoreState(algorithm, asBytes(saved, 'saved'));
    return new BlockContext(algorithm, compression.portable(name, algorithm.native), open);
  }

  function create(): Hasher {
    const native = algorithm.native();
    return native ? new NativeHasher(native, digestSize, digest) : context();
  }

  function digestInto(data: Message, target: BytesLike, offset = 0): void {
    const output = asBytes(target, 'target');
    if (checkInteger(offset, 'offset') + digestSize > output.length) {
      const room = `room for ${digestSize} bytes at offset ${offset}`;
      throw new CryptoError('INVALID_ARGUMENT', `target must have ${room}; received ${output.length} bytes`);
    }
    algorithm.digestInto(asMessage(data, 'data'), output, offset);
  }

  function many(messages: Iterable<Message>): Bytes[] {
    refuseSurplus(arguments, 1, 'list the messages in one array');
    return digestMany(algorithm, asMessages(messages), spec.lanes);
  }

  const plain = assembleHash({ name, digestSize, blockSize: compression.blockSize }, { digest, create });
  const hash = Object.assign(plain, { context, digestInto, many });
  algorithms.set(hash, algorithm);
  return hash;
}
