// The fields of the form: which are shown, and the order that they add up to.
import { algorithmFor, noteOn } from './checksums.js';
import { byId, onPick, say } from './dom.js';
import type { Lock } from './formats.js';
import { ALGORITHMS, type Algorithm, type Job, type Order } from './messages.js';
import { generatePassphrase, weaknessOf } from './passphrases.js';

/** Something that the user has yet to fill in, and the id of its field. */
export interface Omission {
  message: string;
  field: string;
}

const START_LABELS = { encrypt: 'Encrypt', decrypt: 'Decrypt', hash: 'Check', identity: 'Make a key' };

const newPassphrase = byId('new-passphrase');
let keyFiles: File[] = [];
/** Set once a key file has turned out to have a passphrase of its own. */
let keyIsProtected = false;
/** What the user chose from the list, unlike what a pasted checksum chose. */
let pickedAlgorithm: Algorithm | undefined;

const radios = (name: string): RadioNodeList => byId<HTMLFormElement>('form').elements.namedItem(name) as RadioNodeList;
const chosenAlgorithm = (): Algorithm => byId('algorithm').value as Algorithm;
const isByPassphrase = (): boolean => radios('lock').value === 'passphrase';

export function chosenAction(): Job['action'] {
  return radios('action').value as Job['action'];
}

export function chooseAction(action: Job['action']): void {
  radios('action').value = action;
}

export function askForKeysPassphrase(): void {
  keyIsProtected = true;
}

/** Shows the fields that the chosen action needs, for files with these `locks`. */
export function showFields(locks: (Lock | undefined)[]): void {
  const action = chosenAction();
  for (const part of document.querySelectorAll<HTMLElement>('[data-for]'))
    part.hidden = !part.dataset.for?.includes(action);
  byId('start').textContent = START_LABELS[action];
  byId('by-passphrase').hidden = !isByPassphrase();
  byId('by-recipients').hidden = isByPassphrase();
  byId('by-key').hidden = locks.every((lock) => lock === 'passphrase');
  byId('by-old-passphrase').hidden = !keyIsProtected && !locks.includes('passphrase');
  const isShown = newPassphrase.type === 'text';
  byId('confirming').hidden = isShown;
  // Half of a passphrase that does not fit its field might be written down as the whole.
  const overflows = isShown && newPassphrase.scrollWidth > newPassphrase.clientWidth;
  byId('written-out').textContent = overflows ? newPassphrase.value : '';
  say(byId('hash-note'), noteOn(byId('expected').value, chosenAlgorithm()));
}

function readEncryption(): Order | Omission {
  const [recipients, passphrase] = [byId('recipients').value, newPassphrase.value];
  if (!isByPassphrase()) {
    return recipients.trim()
      ? { action: 'encrypt', recipients }
      : { message: 'Paste a public key.', field: 'recipients' };
  }
  if (passphrase.trim() === '') return { message: 'Enter a passphrase, or press Generate.', field: 'new-passphrase' };
  if (newPassphrase.type === 'password' && passphrase !== byId('confirmation').value) {
    return { message: 'The two passphrases differ.', field: 'confirmation' };
  }
  return { action: 'encrypt', passphrase };
}

export function readOrder(): Order | Omission {
  if (chosenAction() === 'hash') return { action: 'hash', algorithm: chosenAlgorithm() };
  if (chosenAction() === 'encrypt') return readEncryption();
  // A field of one line has made spaces of the line ends in a pasted identity file.
  const text = byId('key-text').value;
  const pasted = text.match(/AGE-SECRET-KEY-[\dA-Z-]+/g)?.join('\n') ?? text.trim();
  const keys = pasted ? [new File([pasted], 'the pasted key')] : keyFiles;
  return { action: 'decrypt', passphrase: byId('passphrase').value, keys };
}

function reveal(input: HTMLInputElement, button: HTMLElement, isShown = input.type === 'password'): void {
  input.type = isShown ? 'text' : 'password';
  button.textContent = isShown ? 'Hide' : 'Show';
}

function chooseKeys(files: File[]): void {
  keyFiles = files;
  say(byId('key-names'), files.map(({ name }) => name).join(', '));
}

/** `onChange` is told whether the change makes the results so far out of date. */
export function watchFields(onChange: (outdatesResults: boolean) => void): void {
  byId('algorithm').append(...Object.keys(ALGORITHMS).map((name) => new Option(name)));
  // Spelling checkers may send what is typed to a server.
  for (const field of document.querySelectorAll('.secret, textarea')) {
    for (const [name, value] of Object.entries({ spellcheck: 'false', autocapitalize: 'none', autocorrect: 'off' })) {
      field.setAttribute(name, value);
    }
  }
  const on = (id: string, type: string, results: 'outdates' | 'keeps', handle?: () => void): void =>
    byId(id).addEventListener(type, () => {
      handle?.();
      onChange(results === 'outdates');
    });

  // A file must never be saved beside a passphrase or key other than the one that locked it.
  for (const radio of [...radios('action'), ...radios('lock')]) radio.addEventListener('change', () => onChange(true));
  on('recipients', 'input', 'outdates');
  on('algorithm', 'input', 'outdates', () => (pickedAlgorithm = chosenAlgorithm()));
  on('new-passphrase', 'input', 'outdates', () => say(byId('weakness'), weaknessOf(newPassphrase.value)));
  on('generate', 'click', 'outdates', () => {
    newPassphrase.value = byId('confirmation').value = generatePassphrase();
    reveal(newPassphrase, byId('show-new'), true);
    say(byId('weakness'), '');
  });
  byId('generate').addEventListener('click', () => byId('loss').scrollIntoView({ block: 'nearest' }));
  on('show-new', 'click', 'keeps', () => reveal(newPassphrase, byId('show-new')));
  on('show', 'click', 'keeps', () => reveal(byId('passphrase'), byId('show')));
  on('key-text', 'input', 'keeps', () => chooseKeys([]));
  byId('expected').addEventListener('input', () => {
    const before = chosenAlgorithm();
    byId('algorithm').value = algorithmFor(byId('expected').value, pickedAlgorithm) ?? before;
    onChange(chosenAlgorithm() !== before);
  });
  onPick(byId('key-file'), (files) => {
    byId('key-text').value = '';
    chooseKeys(files);
  });
  addEventListener('resize', () => onChange(false));
}
