import type { ByteTransform } from '@x/types';
import { utf8 } from '@x/types/engine';
import { asText } from './text.js';

/** The last stage before a terminal: text passes, and control characters other than tabs and line ends are spelled out. */
export function textStage(): ByteTransform {
  const decoder = new TextDecoder();
  let held = '';
  const show = (text: string): Uint8Array<ArrayBuffer> => utf8(asText(text.replaceAll('\r\n', '\n'), '\t\n'));
  return {
    update(chunk) {
      const text = held + decoder.decode(chunk, { stream: true });
      // Whether a carriage return ends a line or overwrites it shows only in the next chunk.
      held = text.endsWith('\r') ? '\r' : '';
      return show(text.slice(0, text.length - held.length));
    },
    final: () => show(held + decoder.decode()),
  };
}
