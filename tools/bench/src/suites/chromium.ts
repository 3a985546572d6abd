import { bundle } from '../../../release/src/bundle.js';
import { launchChromium } from '../../../release/src/runtimes.js';
import { MiB, MissingPeer, type Comparison, type SelfTimed } from '../comparison.js';

const SIZE = 32 * MiB;

/** `run(name, count)` gives the seconds that `count` operations take. Each reads `SIZE` bytes and drops its output. */
const SCRIPT = `
  import * as age from '@x/age';
  import { decrypt, encryptStream, generateKey } from '@x/memcrypt';
  import { Encrypter } from 'age-encryption';

  const data = new Uint8Array(${SIZE}).fill(7);
  const key = generateKey();
  const identity = age.generateIdentity();
  const recipient = age.toRecipient(identity);

  /** In pieces of 1 MiB, about as a File gives them. */
  function source() {
    let offset = 0;
    const pull = (controller) =>
      offset < data.length ? controller.enqueue(data.subarray(offset, (offset += ${MiB}))) : controller.close();
    return new ReadableStream({ pull });
  }

  async function bareLoop() {
    const name = 'AES-GCM';
    const imported = await crypto.subtle.importKey('raw', key, name, false, ['encrypt']);
    const iv = new Uint8Array(12);
    for (let offset = 0; offset < data.length; offset += 16384) {
      new DataView(iv.buffer).setUint32(8, offset / 16384);
      await crypto.subtle.encrypt({ name, iv }, imported, data.subarray(offset, offset + 16384));
    }
  }

  function theirAge() {
    const encrypter = new Encrypter();
    encrypter.addRecipient(recipient);
    return encrypter.encrypt(source());
  }

  const ourAge = () => source().pipeThrough(age.encryptStream({ recipients: [recipient] }));
  const ourMemcrypt = () => source().pipeThrough(encryptStream({ key }));
  const bytesOf = async (stream) => new Uint8Array(await new Response(await stream).arrayBuffer());
  const OPERATIONS = { bareLoop, theirAge, ourAge, ourMemcrypt };

  globalThis.check = async () => {
    const opened = [decrypt(key, await bytesOf(ourMemcrypt()))];
    for (const encrypt of [ourAge, theirAge]) opened.push(await age.decrypt(await bytesOf(encrypt()), { identities: [identity] }));
    return opened.every((bytes) => bytes.length === data.length && bytes.every((byte) => byte === 7));
  };

  globalThis.run = async (name, count) => {
    const start = performance.now();
    for (let i = 0; i < count; i++) await (await OPERATIONS[name]())?.pipeTo(new WritableStream());
    return (performance.now() - start) / 1000;
  };`;

function row(work: string, target: number, ours: string, peer: string, theirs: string): Comparison {
  return {
    work,
    target,
    bytes: SIZE,
    slow: true,
    async prepare() {
      const browser = await launchChromium().catch(() => {
        throw new MissingPeer('chromium is not installed');
      });
      const page = await browser.newPage();
      // WebCrypto needs a secure origin, as a file's is.
      await page.goto(new URL('../../package.json', import.meta.url).href);
      await page.addScriptTag({ content: await bundle(SCRIPT, { format: 'iife' }) });
      if (!(await page.evaluate<boolean>('check()'))) throw new Error('a contender did not give the data back');
      const timed = (name: string): SelfTimed => ({
        time: (count) => page.evaluate<number>(`run('${name}', ${count})`),
      });
      return { ours: timed(ours), peers: { [peer]: timed(theirs) }, cleanUp: () => void browser.close() };
    },
  };
}

export const comparisons: Comparison[] = [
  row("memcrypt's encryptStream in Chromium, 32 MiB", 0.8, 'ourMemcrypt', 'a WebCrypto loop', 'bareLoop'),
  row("age's encryptStream in Chromium, 32 MiB", 2, 'ourAge', 'age-encryption', 'theirAge'),
];
