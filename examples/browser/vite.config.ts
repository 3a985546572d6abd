import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { defineConfig, type Plugin } from 'vite';

const sourceHash = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

/** Only this script and this style run, and nothing may be requested. A worker from a blob inherits the policy. */
function policyFor(script: string, style: string): string {
  return [
    "default-src 'none'",
    `script-src ${sourceHash(script)} 'wasm-unsafe-eval'`,
    `style-src ${sourceHash(style)}`,
    'worker-src blob:',
    'img-src data:',
    "form-action 'none'",
    "base-uri 'none'",
  ].join('; ');
}

/** The page travels alone, so it carries the licences of what is in it. */
function notices(): string {
  const files = ['../../LICENSE', '../node_modules/@zxcvbn-ts/core/LICENSE.txt'];
  const texts = files.map((file) => readFileSync(new URL(file, import.meta.url), 'utf8'));
  return `x-crypto:\n${texts[0]}\nzxcvbn-ts:\n${texts[1]}\nThe word list is the EFF's, under CC BY 3.0 US.\n`;
}

/** Puts the script and the style inside the page, so that it is one file. */
function singleFile(): Plugin {
  return {
    name: 'single-file',
    apply: 'build',
    enforce: 'post',
    generateBundle(_, bundle) {
      const take = (extension: string): string => {
        const [name, ...others] = Object.keys(bundle).filter((file) => file.endsWith(extension));
        if (others.length > 0) this.error(`the page must have one ${extension} file`);
        const output = bundle[name];
        Reflect.deleteProperty(bundle, name);
        return output.type === 'chunk' ? output.code : String(output.source);
      };
      // HTML would end the script at the first two, and change the third. In a bundle they occur only inside literals.
      const script = take('.js')
        .replace(/<(?=\/script|!--)/gi, '\\x3c')
        .replaceAll('\0', '\\x00');
      const style = take('.css');
      const policy = `<meta http-equiv="Content-Security-Policy" content="${policyFor(script, style)}" />`;
      const page = take('.html')
        .replace(/\s*<(script|link rel="stylesheet")[^>]*>(<\/script>)?/g, '')
        .replace('<title>', () => `${policy}\n<style>${style}</style>\n<title>`)
        .replace('</body>', () => `<script type="module">${script}</script>\n<!--\n${notices()}-->\n</body>`);
      this.emitFile({ type: 'asset', fileName: 'index.html', source: page });
    },
    writeBundle({ dir = '' }) {
      this.environment.logger.info(`The page is ${pathToFileURL(resolve(dir, 'index.html')).href}`);
    },
  };
}

export default defineConfig({
  plugins: [singleFile()],
  preview: { host: '127.0.0.1' },
  // Chromium starts no module worker from a page that was opened as a file.
  worker: { format: 'iife', rollupOptions: { output: { inlineDynamicImports: true } } },
  build: { target: 'es2022', modulePreload: false, chunkSizeWarningLimit: 2000, reportCompressedSize: false },
});
