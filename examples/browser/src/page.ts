import { checksumsIn } from './checksums.js';
import { byId, copyOnClick, offer, onPick, say, type Tone } from './dom.js';
import { askForKeysPassphrase, chooseAction, chosenAction, readOrder, showFields, watchFields } from './fields.js';
import { FileRow } from './file-row.js';
import type { Job, Order, Report, Result } from './messages.js';
import JobWorker from './worker/worker.js?worker&inline';

const rows = new Set<FileRow>();
let pastedRow: FileRow | undefined;
/** Ends the job in hand. It is set while there is one. */
let cancel: (() => void) | undefined;
/** Of the key that was made last. Its public half may have been handed out already. */
let identityState: 'unsaved' | 'warned' | undefined;

const showStatus = (text: string, tone?: Tone): void => say(byId('status'), text, tone);

function refresh(outdatesResults = false): void {
  if (outdatesResults) {
    for (const row of rows) row.clear();
    showStatus('');
  }
  showFields([...rows].map(({ lock }) => lock));
  compareChecksums();
}

/** Returns how many files do not match, if there is anything to compare. */
function compareChecksums(): number | undefined {
  const expected = checksumsIn(byId('expected').value);
  const verdicts = [...rows].map((row) => row.compare(expected));
  return expected.length > 0 ? verdicts.filter((matches) => matches === false).length : undefined;
}

function remove(row: FileRow): void {
  if (row.element.contains(document.activeElement)) byId('file').focus();
  row.clear();
  row.element.remove();
  rows.delete(row);
  showStatus('');
  refresh();
}

function addRow(file: File): FileRow {
  const row = new FileRow(file, remove);
  rows.add(row);
  byId('files').append(row.element);
  return row;
}

async function add(files: File[]): Promise<void> {
  if (files.length === 0) return;
  if (cancel)
    return say(byId('drop-note'), 'These files were not added. Drop them again when the work is done.', 'bad');
  showStatus('');
  say(byId('drop-note'), '');
  byId('files').setAttribute('aria-busy', 'true');
  for (const row of files.map(addRow)) await row.inspect();
  byId('files').removeAttribute('aria-busy');
  const before = chosenAction();
  const fitting = [...rows].every(({ lock }) => lock) ? 'decrypt' : 'encrypt';
  if (!cancel && (before === 'encrypt' || before === 'identity')) chooseAction(fitting);
  refresh(chosenAction() !== before);
}

function showRunning(isRunning: boolean): void {
  if (isRunning) say(byId('drop-note'), '');
  byId('controls').disabled = byId('start').hidden = isRunning;
  byId('running').hidden = !isRunning;
  byId(isRunning ? 'cancel' : 'start').focus();
}

/** Each job has a worker of its own. Ending it stops the work at once, and frees the memory that held the key. */
function runJob(job: Job, doing: string): Promise<Result | undefined> {
  const progress = byId<HTMLProgressElement>('progress');
  progress.removeAttribute('value');
  showStatus(doing);
  return new Promise<Result | undefined>((resolve) => {
    const worker = new JobWorker();
    const end = (result?: Result): void => {
      cancel = undefined;
      worker.onmessage = null;
      worker.terminate();
      resolve(result);
    };
    cancel = () => end();
    worker.onerror = () =>
      end({ kind: 'failure', message: 'The browser stopped the work. It may be short of memory.' });
    worker.onmessage = ({ data }: MessageEvent<Report>) => {
      if (data.kind !== 'progress') return end(data);
      progress.value = data.share;
      const text = data.of === 'key' ? 'Making a key of the passphrase…' : doing;
      if (byId('status').textContent !== text) showStatus(text);
    };
    worker.postMessage(job);
  }).catch(() => {
    cancel = undefined;
    return { kind: 'failure', message: 'The browser would not start the work. Try another browser.' };
  });
}

function sumUp(order: Order): void {
  const failed = [...rows].filter(({ result }) => result?.kind === 'failure');
  const mismatches = order.action === 'hash' ? compareChecksums() : undefined;
  const first = failed.at(0) ?? [...rows][0];
  first.focus();
  if (first.result?.kind === 'failure') {
    const { message, field } = first.result;
    showStatus(rows.size === 1 ? message : `${failed.length} of ${rows.size} files failed.`, 'bad');
    if (field === 'passphrase' && first.lock !== 'passphrase') askForKeysPassphrase();
    refresh();
    if (field) byId(field).focus();
  } else if (order.action === 'encrypt') {
    showStatus('Done. Now save. Your originals are still there, not encrypted.', 'good');
  } else if (order.action === 'decrypt') showStatus('Done. Now save.', 'good');
  else showStatus(mismatches ? 'Done, and there is a mismatch.' : 'Done.', mismatches ? 'bad' : undefined);
}

async function runOrder(order: Order): Promise<void> {
  // Files may need different secrets, so those that have been opened stay open.
  const waiting = [...rows].filter(({ result }) => order.action !== 'decrypt' || result?.kind !== 'file');
  const verb = { encrypt: 'Encrypting', decrypt: 'Decrypting', hash: 'Checking' }[order.action];
  for (const row of waiting) row.clear();
  showRunning(true);
  let result: Result | undefined;
  for (const [i, row] of waiting.entries()) {
    const place = waiting.length > 1 ? ` file ${i + 1} of ${waiting.length}` : '';
    result = await runJob({ ...order, file: row.file }, `${verb}${place}…`);
    if (!result) break;
    row.show(result, order);
  }
  showRunning(false);
  if (waiting.length === 0 || result) return sumUp(order);
  showStatus('Cancelled.');
  refresh();
}

async function makeIdentity(): Promise<void> {
  if (identityState === 'unsaved') {
    identityState = 'warned';
    return showStatus('You have not saved this key. Save it, or press Make a key again to throw it away.', 'bad');
  }
  showRunning(true);
  const result = await runJob({ action: 'identity', postQuantum: byId('post-quantum').checked }, 'Making a key…');
  showRunning(false);
  if (result?.kind !== 'identity') return showStatus(result?.kind === 'failure' ? result.message : 'Cancelled.', 'bad');
  const created = new Date().toISOString().replace(/\.\d+/, '');
  const link = byId<HTMLAnchorElement>('save-identity');
  offer(link, new Blob([`# created: ${created}\n# public key: ${result.recipient}\n${result.identity}\n`]));
  say(byId('recipient'), result.recipient);
  byId('identity').hidden = false;
  identityState = 'unsaved';
  showStatus('Done. This key is gone when you close the page, unless you save it.');
  link.focus();
}

async function start(): Promise<void> {
  if (cancel) return;
  if (chosenAction() === 'identity') return makeIdentity();
  const order = rows.size > 0 ? readOrder() : { message: 'Choose a file first.', field: 'file' };
  if ('action' in order) return runOrder(order);
  showStatus(order.message, 'bad');
  byId(order.field).focus();
}

byId('form').addEventListener('submit', (event) => {
  event.preventDefault();
  void start();
});
byId('cancel').addEventListener('click', () => cancel?.());
byId('save-identity').addEventListener('click', () => (identityState = undefined));
addEventListener('beforeunload', (event) => identityState && event.preventDefault());
byId('expected').addEventListener('input', () => showStatus(''));
byId('pasted').addEventListener('input', () => {
  const { value } = byId('pasted');
  if (pastedRow) remove(pastedRow);
  pastedRow = value.trim() ? addRow(new File([value], 'message.txt')) : undefined;
  void pastedRow?.inspect().then(() => refresh());
});
for (const type of ['dragover', 'dragleave', 'drop'] as const) {
  document.addEventListener(type, (event) => {
    // Dragged text may still go into a field.
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    byId('drop').classList.toggle('dragging', type === 'dragover');
    if (type === 'drop') void add([...event.dataTransfer.files]);
  });
}
onPick(byId('file'), (files) => void add(files));
copyOnClick(byId('copy-recipient'), byId('recipient'));
watchFields(refresh);
refresh();
