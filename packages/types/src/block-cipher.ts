/** A keyed permutation of fixed-size blocks, which a mode of operation turns into a cipher for messages. */
export interface BlockCipher {
  readonly algorithm: string;
  /** In bytes. */
  readonly blockSize: number;
}
