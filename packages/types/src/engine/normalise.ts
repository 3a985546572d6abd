// Runtimes sort a run of combining marks in quadratic time: 30,000 pairs take a second. They take linear time over a run
// that is in order already, so a long one is sorted here first. Real text has under 30 in a row (UAX #15, section 13).

const SHORT_TEXT = 1024;
const SHORT_RUN = 32;
/** It has the highest combining class, so every other mark that is sorted moves before it. */
const LAST_MARK = '\u0345';

/** Tells whether `first` has a higher combining class than `second`, which has one. No runtime shows the classes. */
function sortsAfter(first: string, second: string): boolean {
  return (first + second).normalize('NFD') !== first + second;
}

/** The canonical ordering (Unicode, section 3.11): by class, and within one as written. */
function joinInOrder(marks: string[]): string {
  if (marks.length <= SHORT_RUN) return marks.join('');
  const distinct = Array.from(new Set(marks)).sort((a, b) => Number(sortsAfter(a, b)) - Number(sortsAfter(b, a)));
  const classes = new Map<string, string[]>();
  distinct.forEach((mark, i) => {
    classes.set(mark, i === 0 || sortsAfter(mark, distinct[i - 1]) ? [] : (classes.get(distinct[i - 1]) as string[]));
  });
  for (const mark of marks) classes.get(mark)?.push(mark);
  return Array.from(new Set(classes.values()), (members) => members.join('')).join('');
}

function decomposeInOrder(text: string, form: 'NFD' | 'NFKD'): string {
  const known = new Map<string, { part: string; isMark: boolean }[]>();
  const marks: string[] = [];
  let ordered = '';
  for (const character of text) {
    let parts = known.get(character);
    if (!parts) {
      parts = Array.from(character.normalize(form), (part) => ({
        part,
        isMark: part === LAST_MARK || sortsAfter(LAST_MARK, part),
      }));
      known.set(character, parts);
    }
    for (const { part, isMark } of parts) {
      if (isMark) marks.push(part);
      else ordered += marks.length > 0 ? joinInOrder(marks.splice(0)) + part : part;
    }
  }
  return ordered + joinInOrder(marks);
}

/** As `text.normalize(form)`, in time that grows with the length of `text` and no faster. */
export function normalise(text: string, form: 'NFC' | 'NFKD'): string {
  return (text.length <= SHORT_TEXT ? text : decomposeInOrder(text, form === 'NFC' ? 'NFD' : form)).normalize(form);
}
