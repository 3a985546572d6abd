import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked, type Token } from 'marked';
import { ROOT } from './workspace.js';

export interface Page {
  /** Relative to the repository. */
  path: string;
  text: string;
  blocks: { language: string; code: string }[];
  links: string[];
  anchors: string[];
}

/** As GitHub names a heading. */
function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function readPage(path: string): Page {
  const page: Page = { path, text: readFileSync(join(ROOT, path), 'utf8'), blocks: [], links: [], anchors: [] };
  void marked.walkTokens(marked.lexer(page.text), (token: Token) => {
    if (token.type === 'code') page.blocks.push({ language: String(token.lang), code: String(token.text) });
    if (token.type === 'link' || token.type === 'image') page.links.push(String(token.href));
    if (token.type === 'heading') page.anchors.push(anchorOf(String(token.text)));
  });
  return page;
}

/** Every Markdown page of the repository, apart from the generated API reports. */
export function readManual(): Page[] {
  const listing = ['ls-files', '--cached', '--others', '--exclude-standard', '*.md', ':!*.api.md'];
  return execFileSync('git', listing, { cwd: ROOT, encoding: 'utf8' }).trim().split('\n').map(readPage);
}

/** The lines that a `js` block promises to print, each in a `// → text` comment. */
export function promisedLines(code: string): string[] {
  return [...code.matchAll(/\/\/ → ?(.*)$/gm)].map(([, line]) => line.trimEnd());
}

/** Splits a `console` block into its `$ ` lines, each with the output shown under it. */
export function consoleSteps(code: string): { command: string; output: string }[] {
  return code
    .split(/^\$ /m)
    .slice(1)
    .map((step) => {
      const [command, ...output] = step.split('\n');
      return { command, output: output.join('\n').trimEnd() };
    });
}
