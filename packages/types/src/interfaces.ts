/** What every function returns: bytes in ordinary memory, which `Blob` and WebCrypto accept. */
export type Bytes = Uint8Array<ArrayBuffer>;

/** Any buffer or view of one, at any offset, from any realm. */
export type BytesLike = ArrayBufferView | ArrayBufferLike;

/** Bytes, or a string that stands for its UTF-8. */
export type Message = BytesLike | string;

/** Where an algorithm runs: `node:crypto`, WebAssembly or plain JavaScript. */
export type Engine = 'native' | 'wasm' | 'js';

/** Returns `length` fresh random bytes, as `randomBytes` does. */
export type RandomSource = (length: number) => Uint8Array;

/** A hash function: call it for one message, or `create()` a hasher for one that comes in pieces. */
export interface Hash {
  (data: Message): Bytes;
  /** The standard name, such as `SHA-256`. */
  readonly algorithm: string;
  /** In bytes. */
  readonly digestSize: number;
  /** In bytes. */
  readonly blockSize: number;
  create(): Hasher;
}

/** A hash or a MAC in progress. */
export interface Hasher {
  /** The engine that does the bulk work. */
  readonly provider: Engine;
  update(data: Message): this;
  /** Returns the digest, or its first `length` bytes, and restarts. */
  digest(length?: number): Bytes;
  /** Compares in constant time with the whole digest, or with `length` bytes of it (at least 10), and restarts. */
  verify(expected: BytesLike, length?: number): boolean;
  /** Returns an independent hasher in the same state. */
  clone(): Hasher;
  /** Forgets the input so far. */
  reset(): this;
}

/** A cipher, encoder or decoder that is fed in pieces. After `final()` or an error, every call is `INVALID_STATE`. */
export interface ByteTransform {
  /** Returns the output that is ready, which may be none. */
  update(chunk: BytesLike): Bytes;
  /** Returns the rest of the output. Only now is the output known to be complete. */
  final(): Bytes;
}

/** An authenticated cipher's transform, which takes associated data before the message. */
export interface AuthenticatedTransform extends ByteTransform {
  /** How many bytes of associated data it has had. */
  readonly aadLength?: number;
  updateAad(chunk: Message): this;
}

/** Signs one message that comes in pieces. */
export interface Signer {
  update(data: Message): this;
  /** Returns the signature and restarts. */
  sign(): Bytes;
}

/** Checks one message that comes in pieces. */
export interface Verifier {
  update(data: Message): this;
  /** Answers `false` for a bad signature, however malformed, and restarts. */
  verify(signature: BytesLike): boolean;
}

/** A private key that can sign a stream. */
export interface SigningKey<Options = undefined> {
  createSigner(options?: Options): Signer;
}

/** A public key that can verify a stream. */
export interface VerifyingKey<Options = undefined> {
  createVerifier(options?: Options): Verifier;
}

/** Options of work that takes long enough to be asynchronous. */
export interface TaskOptions<Progress = number> {
  /** Stops the work, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** Told how far the work has come. */
  onProgress?: (progress: Progress) => void;
}

/** The two ends of a transform, for `pipeThrough`. A string that is written stands for its UTF-8. */
export interface ByteStreamPair {
  readonly readable: ReadableStream<Bytes>;
  readonly writable: WritableStream<Message>;
}
