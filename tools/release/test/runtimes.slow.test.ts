// The runtimes that lack part of the web platform.
import { symlinkSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { transformAsync } from '@babel/core';
import { EdgeVM } from '@edge-runtime/vm';
import { describeIf } from '@x-tools/testkit';
import { it } from 'vitest';
import { bundle } from '../src/bundle.js';
import { run, tool } from '../src/commands.js';
import { hermes } from '../src/runtimes.js';
import { RELEASE } from '../src/workspace.js';
import { asking, emptyFolder, expectKnownAnswers, reportOf } from './known-answers.js';

describeIf(hermes(), 'a build of Hermes for this platform', 'Hermes', () => {
  // It stands in for react-native-get-random-values. No answer depends on the quality of these bytes.
  const POLYFILL =
    'globalThis.crypto = { getRandomValues: (bytes) => (bytes.set(bytes.map(() => 256 * Math.random())), bytes) };';

  it(
    "gives the known answers after Metro's preset, with only getRandomValues added",
    { timeout: 400_000 },
    async () => {
      const source = asking(`${POLYFILL} ask().then((result) => print(JSON.stringify(result)));`, {
        hasStreams: false,
      });
      const preset = [createRequire(import.meta.url)('@react-native/babel-preset'), { enableBabelRuntime: false }];
      const options = { presets: [preset], filename: 'bundle.js', babelrc: false, configFile: false, compact: false };
      const { code } = await transformAsync(await bundle(source, { format: 'iife' }), options);
      const file = join(emptyFolder(), 'bundle.js');
      writeFileSync(file, code);
      const report = JSON.parse(await run(hermes(), ['-w', '-O', file]));
      expectKnownAnswers(report, { column: 'no wasm', noWasm: /has no WebAssembly/, hasStreams: false });
    },
  );
});

it('Jest with jsdom gives the known answers, from the CommonJS builds', async () => {
  const cwd = emptyFolder();
  const source = `test('report', async () => {
    expect(typeof TextEncoder).toBe('undefined');
    require('node:fs').writeSync(1, JSON.stringify(await ask()));
  }, 150_000);`;
  writeFileSync(
    join(cwd, 'report.test.js'),
    await bundle(asking(source, { hasStreams: false }), { format: 'cjs', packages: 'external' }),
  );
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ jest: { testEnvironment: 'jsdom', transform: {} } }));
  symlinkSync(join(RELEASE, 'node_modules'), join(cwd, 'node_modules'));
  const report = JSON.parse(await run(tool('jest'), ['--no-watchman', '--no-cache', '--runInBand'], { cwd }));
  const column = parseInt(process.versions.node) < 24 ? 'Node 20, 22' : 'Node 24, 26';
  expectKnownAnswers(report, { column, hasStreams: false });
});

it("the VM of Next.js edge routes gives the known answers, although Node's functions there throw", async () => {
  const vm = new EdgeVM();
  vm.evaluate(`
    function refuse() { throw new Error('A Node.js API is used which is not supported in the Edge Runtime'); }
    Object.assign(globalThis, { setImmediate: refuse, MessageChannel: refuse, process: { getBuiltinModule: refuse } });`);
  vm.evaluate(await bundle(asking('globalThis.result = ask().then(JSON.stringify);'), { format: 'iife' }));
  expectKnownAnswers(JSON.parse(await vm.evaluate('result')), { column: 'browsers' });
});

// V8 offers no SIMD on a processor without SSE 4.1.
describeIf(process.arch === 'x64', 'an x64 processor', 'WebAssembly without SIMD', () => {
  it('gives the known answers, and strict says what is missing', async () => {
    const withoutNative = ['--import', 'data:text/javascript,delete process.getBuiltinModule'];
    const report = await reportOf(process.execPath, ['--no-enable-sse4-1', ...withoutNative]);
    expectKnownAnswers(report, { noWasm: /WebAssembly has no SIMD/ });
  });
});
