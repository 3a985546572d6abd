import {
  algorithm,
  decode,
  encode,
  MAX_VALUE_SIZE,
  ShareHdKey,
  shec,
  shecdsa,
  signHdDigest,
  verifyHdDigest,
} from '@x/shalg';
import { ShKey } from '@x/shkey';
import { equal } from '@x/types';
import { describeLibshareVectors, fromHex } from '@x-tools/testkit';

const keyOf = (hex) => ShKey.fromBytes(fromHex(hex));

// Where libshare drew a random nonce, its signature and ours must both verify under the recorded key.

describeLibshareVectors('shalg', 409, {
  shalg_priv: ({ alg, secret }) => ({ priv: algorithm(alg).privateKey(fromHex(secret)) }),
  shalg_pub: ({ alg, priv }) => ({ pub: algorithm(alg).publicKey(fromHex(priv)) }),
  shalg_sign({ alg, priv, data, random, pub, sig }) {
    const ours = algorithm(alg).sign(fromHex(priv), fromHex(data));
    if (!random) return { sig: ours };
    return [ours, fromHex(sig)].every((signature) => algorithm(alg).verify(fromHex(pub), signature, fromHex(data)));
  },
  shalg_ver: ({ alg, pub, sig, data }) => algorithm(alg).verify(fromHex(pub), fromHex(sig), fromHex(data)),
  shalg_priv_rand: ({ alg }) => ({ size: algorithm(alg).generatePrivateKey().length }),
  shalg_print: ({ format, value }) => ({ text: encode(format, fromHex(value)) }),
  shalg_gen: ({ format, text }) => ({ value: decode(format, text, { maxSize: MAX_VALUE_SIZE }) }),
  shalg_cmp: ({ a, b }) => ({ result: Number(equal(fromHex(a), fromHex(b))) }),
});

describeLibshareVectors('ecdsa', 286, {
  shec_priv_gen: ({ alg, secret }) => ({ priv: shec(alg).privateKey(fromHex(secret)) }),
  shec_pub_gen: ({ alg, priv }) => ({ pub: shec(alg).publicKey(priv) }),
  shec_sign: ({ alg, priv, data, pub, sig }) =>
    [shec(alg).sign(priv, fromHex(data)), sig].every((signature) => shec(alg).verify(pub, signature, fromHex(data))),
  shec_ver: ({ alg, pub, sig, data }) => shec(alg).verify(pub, sig, fromHex(data)),
  shec_vernull: ({ alg, pub, sig }) => shec(alg).verify(pub, sig, new Uint8Array(16)),
  shec_priv_rand: ({ alg }) => ({ size: shec(alg).generatePrivateKey().length / 2 }),
  shec_priv_key: ({ alg, priv }) => ({ key: shec(alg).toShKey(priv).toBytes() }),
  shec_pub_key: ({ alg, pub }) => ({ key: shec(alg).toShKey(pub).toBytes() }),
  shec_pub_key_set: ({ alg, key }) => ({ pub: shec(alg).publicKeyFromShKey(keyOf(key)) }),
  shec_priv_key_set: ({ alg, key }) => ({ priv: shec(alg).privateKeyFromShKey(keyOf(key)) }),
  shecdsa_key: ({ text }) => ({ key: shecdsa.keyFromHex(text).toBytes() }),
  shecdsa_key_priv: ({ seed }) => ({ key: shecdsa.privateKey(seed).toBytes() }),
  shecdsa_key_pub: ({ key }) => ({ pubKey: shecdsa.publicKey(keyOf(key)).toBytes() }),
  shecdsa_pub: ({ priv }) => ({ pub: shec('ecdsa160r').publicKey(priv) }),
  shecdsa_sign: ({ key, data, r, s, pubKey }) =>
    [shecdsa.sign(keyOf(key), fromHex(data)), { r, s }].every((each) =>
      shecdsa.verify(keyOf(pubKey), each, fromHex(data)),
    ),
  shecdsa_verify: ({ pubKey, r, s, data }) => shecdsa.verify(keyOf(pubKey), { r, s }, fromHex(data)),
});

describeLibshareVectors('hd', 138, {
  shecdsa_hd_seed({ seed }) {
    const key = ShareHdKey.fromSeed(seed);
    return { priv: key.privateKey, chain: key.chainCode };
  },
  shecdsa_hd_recover_pub: ({ priv }) => ({ pub: shec('ecdsa256k').publicKey(priv) }),
  shecdsa_hd_privkey({ priv, chain, index }) {
    const child = ShareHdKey.fromPrivateKey(priv, chain).child(index);
    return { childPriv: child.privateKey, childChain: child.chainCode };
  },
  shecdsa_hd_pubkey({ pub, chain, index }) {
    const child = ShareHdKey.fromPublicKey(pub, chain).child(index);
    return { childPub: child.publicKey, childChain: child.chainCode };
  },
  shecdsa_hd_par_pub({ priv, chain, index }) {
    const child = ShareHdKey.fromPrivateKey(priv, chain).child(index);
    return { childPub: child.publicKey, childChain: child.chainCode };
  },
  shecdsa_hd_sign: ({ priv, hash, r, s, pub }) =>
    [signHdDigest(priv, hash), { r, s }].every((signature) => verifyHdDigest(pub, signature, hash)),
  shecdsa_hd_verify: ({ pub, r, s, hash }) => verifyHdDigest(pub, { r, s }, hash),
});
