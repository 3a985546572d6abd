// Run in packages/crypto: copies it, and every built file that it reaches, into its `bundle`, which a git install exports
// as `x-crypto`. Only the specifiers change, so the copy has the same types, and tree-shakes as the packages do.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

const OUTPUT = 'bundle';
/** `@x/name`, `@x/name/entry` or `./file`, after `from` or in a call. Comments have them in neither place. */
const SPECIFIER =
  /(?<=^(?:import|export|\}).*\bfrom |\b(?:require|import)\(|^import )(['"])(?:@x\/([\w-]+)(?:\/(\w+))?|\.\/([\w-]+)\.c?js)\1/gm;

/** Their `/legacy` entries go along, as `x-crypto/NAME/legacy`, so that a git install can read old data. */
const WITH_LEGACY = ['shalg-hash', 'shalg-ecdsa', 'cipher-modes', 'memcrypt'];

const copied = new Set();

/** `suffix` is that of one of the four builds: `.js`, `.cjs`, `.d.ts` or `.d.cts`. */
function copy(folder, stem, suffix) {
  const target = join(OUTPUT, folder, stem + suffix);
  if (copied.has(target)) return;
  copied.add(target);
  const source = readFileSync(join('..', folder, 'dist', stem + suffix), 'utf8');
  const text = source.replace(SPECIFIER, (specifier, quote, name, entry = 'index', sibling) => {
    copy(name ?? folder, sibling ?? entry, suffix);
    return name ? `${quote}../${name}/${entry}.${suffix.includes('c') ? 'cjs' : 'js'}${quote}` : specifier;
  });
  mkdirSync(join(OUTPUT, folder), { recursive: true });
  writeFileSync(target, text);
}

rmSync(OUTPUT, { recursive: true, force: true });
for (const file of readdirSync('dist')) copy('crypto', file.slice(0, file.indexOf('.')), file.slice(file.indexOf('.')));
for (const name of WITH_LEGACY) for (const suffix of ['.js', '.cjs', '.d.ts', '.d.cts']) copy(name, 'legacy', suffix);
