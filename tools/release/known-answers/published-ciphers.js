// Each entry is a call and its published result. Bytes are compared in hex.
import { aes, cbc, cbcCts, cfb, chacha20, chacha20Poly1305, ctr, gcm, ofb, xchacha20Poly1305 } from '@x/cipher-modes';
import { arc4, ecb } from '@x/cipher-modes/legacy';
import { hex } from '@x/encoding';

const bytes = (text) => hex.decode(text);
const zeros = (length) => new Uint8Array(length);
const counting = (length, start = 0, step = 1) => zeros(length).map((_, i) => start + step * i);

/** The first block of an example in NIST SP 800-38A, appendix F. */
function firstBlock(createMode, ciphertext) {
  const cipher = () => aes(bytes('2b7e151628aed2a6abf7158809cf4f3c'));
  return [() => createMode(cipher()).encrypt(bytes('6bc1bee22e409f96e93d7e117393172a')), ciphertext];
}

function sunscreenTag(createMode, nonce, tag) {
  const text =
    "Ladies and Gentlemen of the class of '99: If I could offer you only one tip for the future, sunscreen would be it.";
  const options = () => ({ aad: bytes('50515253c0c1c2c3c4c5c6c7') });
  return [() => createMode(counting(32, 0x80), bytes(nonce), options()).encrypt(text).subarray(-16), tag];
}

export const CIPHERS = {
  // FIPS 197, appendix C.
  AES: [
    () => [16, 24, 32].map((size) => ecb(aes(counting(size)), { padding: 'none' }).encrypt(counting(16, 0, 0x11))),
    ['69c4e0d86a7b0430d8cdb78070b4c55a', 'dda97ca4864cdfe06eaf70a0ec0d7191', '8ea2b7ca516745bfeafc49904b496089'],
  ],
  CBC: firstBlock((cipher) => cbc(cipher, counting(16), { padding: 'none' }), '7649abac8119b246cee98e9b12e9197d'),
  CFB: firstBlock((cipher) => cfb(cipher, counting(16)), '3b3fd92eb72dad20333449f8e83cfb4a'),
  OFB: firstBlock((cipher) => ofb(cipher, counting(16)), '3b3fd92eb72dad20333449f8e83cfb4a'),
  CTR: firstBlock((cipher) => ctr(cipher, counting(16, 0xf0)), '874d6191b620e3261bef6864990db6ce'),

  // RFC 3962, appendix B; test case 2 of the GCM specification; RFC 6229.
  'CBC-CTS': [
    () => cbcCts(aes(bytes('636869636b656e207465726979616b69')), zeros(16)).encrypt('I would like the '),
    'c6353568f2bf8cb4d8a580362da7ff7f97',
  ],
  GCM: [
    () => gcm(aes(zeros(16)), zeros(12)).encrypt(zeros(16)),
    '0388dace60b6a392f328c2b971b2fe78ab6e47d42cec13bdf53a67b21257bddf',
  ],
  ARC4: [() => arc4(counting(5, 1)).encrypt(zeros(16)), 'b2396305f03dc027ccc3524a0a1118a8'],

  // RFC 8439, appendix A.1 and section 2.8.2; draft-irtf-cfrg-xchacha, appendix A.3.1.
  ChaCha20: [
    () => chacha20(zeros(32), zeros(12), { counter: 0 }).encrypt(zeros(16)),
    '76b8e0ada0f13d90405d6ae55386bd28',
  ],
  'ChaCha20-Poly1305': sunscreenTag(chacha20Poly1305, '070000004041424344454647', '1ae10b594f09e26a7e902ecbd0600691'),
  'XChaCha20-Poly1305': sunscreenTag(
    xchacha20Poly1305,
    '404142434445464748494a4b4c4d4e4f5051525354555657',
    'c0875924c1c7987947deafd8780acf49',
  ),
};
