/** An elliptic-curve JSON Web Key (RFC 7518, section 6.2). Its numbers are in base64url. */
export type Jwk = {
  /** The type of key. */
  kty: 'EC';
  /** `P-256`, `P-384`, `P-521` or `secp256k1`. */
  crv: string;
  /** The public point's x. */
  x: string;
  /** The public point's y. */
  y: string;
  /** The private number, which only a private key has. */
  d?: string;
};

/** A JSON Web Key as WebCrypto and Node type it, with every member optional. Other members are ignored. */
export type JwkInput = Partial<Record<keyof Jwk, string>>;
