/** `text` in each form that an editor or a shell saves. */
export function savedForms(text: string): [name: string, bytes: Uint8Array][] {
  return ['', '\ufeff'].flatMap((mark): [string, Uint8Array][] => [
    [`utf-8${mark && ' with a mark'}`, Buffer.from(mark + text)],
    [`utf-16le${mark && ' with a mark'}`, Buffer.from(mark + text, 'utf16le')],
    [`utf-16be${mark && ' with a mark'}`, Buffer.from(mark + text, 'utf16le').swap16()],
  ]);
}
