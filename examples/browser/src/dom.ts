// File names and messages reach the page only through `textContent`, so they stay text.

export type Tone = 'good' | 'bad' | undefined;

export function byId<T extends HTMLElement = HTMLInputElement>(id: string): T {
  return document.getElementById(id) as T;
}

/** Replaces what could hide or reorder part of a name, as in "photo\u202egpj.exe". */
export function visible(text: string): string {
  return text.replace(/[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu, '\ufffd');
}

export function say(element: HTMLElement, text: string, tone?: Tone): void {
  element.textContent = visible(text);
  for (const name of ['good', 'bad']) element.classList.toggle(name, name === tone);
}

/** Makes `link` save `blob`, or without one hides it. Either way the browser can let go of the last blob. */
export function offer(link: HTMLAnchorElement, blob?: Blob): void {
  URL.revokeObjectURL(link.href);
  link.hidden = !blob;
  // With this type, a decrypted web page is saved and never shown.
  if (blob) link.href = URL.createObjectURL(blob.slice(0, blob.size, 'application/octet-stream'));
  else link.removeAttribute('href');
}

export function copyOnClick(button: HTMLElement, source: HTMLElement): void {
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = 'Copied';
    } catch {
      // The browser withholds its clipboard, so the user has to copy.
      getSelection()?.selectAllChildren(source);
      button.textContent = 'Selected';
    }
    setTimeout(() => (button.textContent = 'Copy'), 2000);
  };
  button.addEventListener('click', () => void copy());
}

/** Hands on the files that `picker` is given. */
export function onPick(picker: HTMLInputElement, take: (files: File[]) => void): void {
  picker.addEventListener('change', () => {
    take([...(picker.files ?? [])]);
    // Choosing the same file again, after it has changed on disk, must count as a change.
    picker.value = '';
  });
}
