import { pump, toTransformStream } from '@x/filters';
import { encrypt, encryptor, generateKey } from '@x/memcrypt';
import { sha256 } from '@x/sph-sha2';

const key = generateKey();
export const blob = new Blob([sha256('abc'), encrypt(key, 'abc')]);
export const again = crypto.subtle.digest('SHA-256', sha256('abc'));
export const piped = new Response(blob.stream().pipeThrough(toTransformStream(encryptor(key))));
export const pumped = new Blob([await pump(blob, [encryptor(key)])]);
