// Run in packages/crypto: copies it and the libraries that it needs into its `bundle`, which a git install exports as
// `x-crypto`. Only the specifiers change, so the copy has the same types, and tree-shakes as the packages do.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTPUT = 'bundle';
/** Comments speak of packages too, but never after `from` or in a call. */
const SPECIFIER =
  /(?<=^(?:import|export|\}).*\bfrom |\b(?:require|import)\(|^import )(['"])@x\/([\w-]+)(?:\/(\w+))?\1/gm;

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
const folders = ['crypto', ...Object.keys(dependencies).map((name) => name.slice('@x/'.length))];

rmSync(OUTPUT, { recursive: true, force: true });
for (const folder of folders) {
  const dist = join('..', folder, 'dist');
  mkdirSync(join(OUTPUT, folder), { recursive: true });
  for (const file of readdirSync(dist)) {
    const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js';
    const text = readFileSync(join(dist, file), 'utf8').replace(SPECIFIER, (_, quote, name, entry = 'index') => {
      if (!folders.includes(name)) throw new Error(`${folder} needs @x/${name}, which @x/crypto does not list`);
      return `${quote}../${name}/${entry}.${extension}${quote}`;
    });
    writeFileSync(join(OUTPUT, folder, file), text);
  }
}
