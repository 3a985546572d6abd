import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, dirname, join } from 'node:path';
import { describeVectors, SHARED, temporaryFolder } from '@x-tools/testkit';
import { beforeAll, describe, expect, it } from 'vitest';
import { run } from '../src/commands.js';
import { consoleSteps, promisedLines, readManual } from '../src/manual.js';
import { PACKAGES, RELEASE, ROOT } from '../src/workspace.js';

const pages = readManual();
const scratch = temporaryFolder();
const emptyFolder = () => mkdtempSync(join(scratch, 'example-'));
const blocksOf = (page, language) => page.blocks.filter((block) => block.language === language);

beforeAll(() => {
  symlinkSync(join(RELEASE, 'node_modules'), join(scratch, 'node_modules'));
  mkdirSync(join(scratch, 'bin'));
  symlinkSync(join(ROOT, 'packages/cli/bundle/xcrypto.js'), join(scratch, 'bin/xcrypto'));
});

describe.each(pages.map((page) => [page.path, page]))('%s', (_, page) => {
  blocksOf(page, 'js').forEach(({ code }, index) => {
    it(`prints what example ${index + 1} promises`, async () => {
      const cwd = emptyFolder();
      writeFileSync(join(cwd, 'example.mjs'), code);
      const printed = await run(process.execPath, ['example.mjs'], { cwd });
      expect(printed.trimEnd()).toBe(promisedLines(code).join('\n').trimEnd());
    });
  });

  const steps = blocksOf(page, 'console').flatMap(({ code }) => consoleSteps(code));
  if (steps.length > 0) {
    it('shows commands that work', async () => {
      const options = { cwd: emptyFolder(), env: { PATH: join(scratch, 'bin') + delimiter + process.env.PATH } };
      for (const { command, output } of steps) {
        const printed = await run('bash', ['-c', `exec 2>&1; ${command}`], options);
        if (output) expect(printed.trimEnd(), command).toBe(output);
      }
    });
  }

  it('links only to what exists', () => {
    const broken = page.links.filter((link) => {
      if (/^[a-z]+:/.test(link)) return false;
      const [file, anchor] = link.split('#');
      const path = file ? join(dirname(page.path), file) : page.path;
      if (!anchor) return !existsSync(join(ROOT, path));
      return !pages.find((target) => target.path === path)?.anchors.includes(anchor);
    });
    expect(broken).toEqual([]);
  });
});

it.each(PACKAGES)('the README of $name opens with an example that runs', ({ folder }) => {
  const readme = pages.find(({ path }) => join(ROOT, path) === join(folder, 'README.md'));
  expect(readme.text.split('\n## ')[0]).toMatch(/^```(js|console)$/m);
});

it.each(PACKAGES)('the README of $name has no link that breaks once it is installed', ({ folder }) => {
  const { links } = pages.find(({ path }) => join(ROOT, path) === join(folder, 'README.md'));
  expect(links.filter((link) => !/^(#|https:)/.test(link))).toEqual([]);
});

it.each(readdirSync(join(ROOT, 'examples')).filter((file) => file.endsWith('.js')))(
  'examples/%s runs',
  async (file) => {
    expect(await run(process.execPath, [join('examples', file)], { cwd: ROOT })).not.toBe('');
  },
);

describeVectors('the migration guides', () => {
  it.each(['sphlib', 'libshare', 'cryptopp'])('answer every name of %s', (library) => {
    const names = JSON.parse(readFileSync(join(SHARED, 'reference/names.json'), 'utf8'))[library];
    const guides = pages.filter(({ path }) => path.startsWith(`docs/migration/${library}`));
    const quoted = guides.flatMap(({ text }) => text.match(/`[^`\n]+`/g)).join(' ');
    const words = new Set(quoted.match(/\w+/g));
    const isAnswered = (name) => (/^\w+$/.test(name) ? words.has(name) : quoted.includes(name));
    expect(names.length).toBeGreaterThan(0);
    expect(names.filter((name) => !isAnswered(name))).toEqual([]);
  });
});
