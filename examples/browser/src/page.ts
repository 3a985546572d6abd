// File names and messages reach the page only through `textContent`, so they stay text.
import type { Job, Report } from './messages.js';

const EXTENSION = '.xcrypto';

const byId = <T extends HTMLElement>(id: string): T => document.getElementById(id) as T;
const valueOf = (id: string): string => byId<HTMLInputElement>(id).value;
const form = byId<HTMLFormElement>('form');
const picker = byId<HTMLInputElement>('file');
const progress = byId<HTMLProgressElement>('progress');
const save = byId<HTMLAnchorElement>('save');

let file: File | undefined;
let worker: Worker | undefined;

function chosenAction(): Job['action'] {
  return (form.elements.namedItem('action') as RadioNodeList).value as Job['action'];
}

function showFields(): void {
  for (const field of form.querySelectorAll<HTMLElement>('[data-actions]')) {
    field.hidden = !field.dataset.actions?.includes(chosenAction());
  }
}

function clearOutcome(): void {
  URL.revokeObjectURL(save.href);
  save.hidden = byId('outcome').hidden = true;
  byId('digest').textContent = byId('engine').textContent = '';
}

function choose(chosen: File | undefined): void {
  if (!chosen || worker) return;
  file = chosen;
  byId('file-name').textContent = file.name;
  byId('file-size').textContent = `${file.size.toLocaleString('en')} bytes`;
  clearOutcome();
}

function showStatus(text: string, failed = false): void {
  byId('outcome').hidden = false;
  byId('running').hidden = !worker;
  byId<HTMLFieldSetElement>('controls').disabled = Boolean(worker);
  byId('status').textContent = text;
  byId('status').classList.toggle('failed', failed);
}

/** Ending the worker also frees the memory that held the key. */
function finish(text: string, failed = false): void {
  worker?.terminate();
  worker = undefined;
  showStatus(text, failed);
}

function outputName({ action, file: { name } }: Job): string {
  if (action === 'encrypt') return name + EXTENSION;
  return name.endsWith(EXTENSION) ? name.slice(0, -EXTENSION.length) : `decrypted-${name}`;
}

function show(report: Report, job: Job): void {
  switch (report.kind) {
    case 'engine':
      byId('engine').textContent = `${report.algorithm} on the ${report.engine} engine`;
      return;
    case 'progress':
      progress.value = report.share;
      return showStatus(`Working: ${Math.floor(100 * progress.value)}%`);
    case 'digest':
      byId('digest').textContent = report.digest;
      return finish('Done.');
    case 'file':
      save.href = URL.createObjectURL(report.blob);
      save.download = outputName(job);
      save.textContent = `Save ${save.download}`;
      save.hidden = false;
      return finish('Done.');
    case 'failure':
      return finish(report.message, true);
  }
}

function start(): void {
  clearOutcome();
  if (!file) return finish('Choose a file first.', true);
  const job: Job = { action: chosenAction(), file, algorithm: valueOf('algorithm'), passphrase: valueOf('passphrase') };
  if (job.action !== 'hash' && job.passphrase === '') return finish('Enter a passphrase.', true);
  if (job.action === 'encrypt' && job.passphrase !== valueOf('confirmation')) {
    return finish('The two passphrases differ.', true);
  }
  worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }: MessageEvent<Report>) => show(data, job);
  worker.onerror = () => finish('The worker stopped unexpectedly.', true);
  worker.postMessage(job);
  progress.removeAttribute('value');
  showStatus(job.action === 'hash' ? 'Starting…' : 'Deriving the key from the passphrase…');
}

form.addEventListener('change', showFields);
form.addEventListener('submit', (event) => {
  event.preventDefault();
  start();
});
picker.addEventListener('change', () => {
  choose(picker.files?.[0]);
  // Choosing the same file again, after it has changed on disk, must count as a change.
  picker.value = '';
});
byId('cancel').addEventListener('click', () => finish('Cancelled.'));

for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    event.preventDefault();
    byId('drop').classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') choose(event.dataTransfer?.files[0]);
  });
}
showFields();
