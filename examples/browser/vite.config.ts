import { defineConfig, type HtmlTagDescriptor } from 'vite';

/** With no `connect-src`, the page cannot fetch or open a socket. */
const POLICY = [
  "default-src 'none'",
  "script-src 'self' 'wasm-unsafe-eval'",
  "style-src 'self'",
  'img-src data:',
  "form-action 'none'",
  "base-uri 'none'",
].join('; ');

const policyTag: HtmlTagDescriptor = {
  tag: 'meta',
  attrs: { 'http-equiv': 'Content-Security-Policy', content: POLICY },
};

export default defineConfig({
  base: './',
  // The tag goes wherever the page is hosted, but only the header reaches the worker.
  plugins: [{ name: 'content-security-policy', apply: 'build', transformIndexHtml: () => [policyTag] }],
  preview: { host: '127.0.0.1', headers: { 'Content-Security-Policy': POLICY } },
  worker: { format: 'es' },
  build: { target: 'es2022', modulePreload: false },
});
