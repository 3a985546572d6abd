// What Windows' `certutil -hashfile` prints:
//   SHA256 hash of f:
//   ba7816bf…
//   CertUtil: -hashfile command completed successfully.
// Older versions write `hash of file f:`, and put a space between the bytes.
import { isHex, type Reader } from '../claims.js';

const HEADING = /^(\w+) hash of (.+):$/;

export function certutilReader(): Reader {
  let heading: RegExpExecArray | null = null;
  return (line) => {
    const text = line.trimEnd();
    const previous = heading;
    heading = HEADING.exec(text);
    if (heading) return 'record start';
    if (text.startsWith('CertUtil: -hashfile command completed')) return 'heading';
    const digest = previous && text.replaceAll(' ', '');
    if (!digest || !isHex(digest)) return undefined;
    const [, tag, name] = previous;
    return { digest, tag, name: digest === text ? name : name.replace(/^file /, ''), isForeignPath: true };
  };
}
