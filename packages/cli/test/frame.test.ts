import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describeWithProgram, ROOT } from '@x-tools/testkit';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { decodeLosslessly, encodeLosslessly } from '../src/io/names.js';
import { createProgram } from '../src/program.js';
import { sandbox } from './harness.js';

const { ok, write, onTerminal } = sandbox();

it("has every subcommand, option and choice in the manual's synopsis, and no others", () => {
  const [, synopsis] = /```text\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/command.md'), 'utf8'));
  const forms = synopsis.split(/^xcrypto /m).slice(1);
  const nameOf = (form) => form.split(' ')[0];
  const { commands } = createProgram();
  expect([...new Set(forms.map(nameOf))]).toEqual(commands.map((command) => command.name()));
  for (const command of commands) {
    const text = forms.filter((form) => nameOf(form) === command.name()).join('');
    const longNameOf = (flag) => command.options.find(({ short }) => short === flag)?.long ?? flag;
    const documented = new Set(text.match(/(?<![\w-])--?[a-zA-Z][\w-]*/g)?.map(longNameOf));
    expect(documented, command.name()).toEqual(new Set(command.options.map(({ long }) => long)));
    for (const choice of command.options.flatMap(({ argChoices }) => argChoices ?? [])) expect(text).toContain(choice);
  }
});

it('keeps every byte of a name, and the text in it', () => {
  const bytes = fc.array(fc.oneof(fc.nat(255), fc.constantFrom(0x80, 0xa0, 0xbf, 0xc0, 0xe0, 0xed, 0xf0, 0xf4, 0xff)));
  fc.assert(
    fc.property(bytes, fc.string({ unit: 'grapheme' }), (noise, text) => {
      const name = Buffer.concat([Buffer.from(noise), Buffer.from(text), Buffer.from(noise)]);
      expect(encodeLosslessly(decodeLosslessly(name))).toEqual(name);
      expect(decodeLosslessly(name)).toContain(text);
    }),
    { numRuns: 500 },
  );
});

it('never opens the streams of Node, which would make a pipe non-blocking', () => {
  write('f', 'abc');
  write(
    'watch.cjs',
    "for (const name of ['stdout', 'stderr']) Object.defineProperty(process, name, { get: () => process.exit(9) });",
  );
  ok('export NODE_OPTIONS="-r ./watch.cjs"; xcrypto --help && xcrypto hash --tag f > list && xcrypto check list');
});

it("keeps compiled code in the user's own cache folder alone, where Node can", () => {
  const canCache = ok(`node -p "'enableCompileCache' in require('node:module')"`) === 'true\n';
  ok(
    'mkdir -m 700 own; mkdir -m 777 shared; for f in own shared none; do XDG_CACHE_HOME=$PWD/$f xcrypto --version; done',
  );
  expect(ok('find . -name xcrypto')).toBe(canCache ? './own/xcrypto\n' : '');
});

describeWithProgram('script', 'on a Windows console', () => {
  it("writes text through Node's streams, which alone give it Unicode", async () => {
    write('é', '');
    write(
      'windows.cjs',
      `for (const stream of [process.stdout, process.stderr]) {
        const write = stream.write.bind(stream);
        stream.write = (text, ...rest) => write('<' + text + '>', ...rest);
      }
      Object.defineProperty(process, 'platform', { value: 'win32' });`,
    );
    const { stdout } = await onTerminal('NODE_OPTIONS="-r ./windows.cjs" xcrypto hash -a crc32 é è');
    expect(stdout).toBe('<00000000  é\r\n><xcrypto: è: No such file or directory\r\n>');
  });
});
