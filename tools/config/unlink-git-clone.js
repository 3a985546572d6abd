// The last step of `prepare`. For `npm install --global git+…`, npm prepares a temporary clone with an inner install
// that inherits --global, and so leaves a link to the clone where the package belongs. npm would then unpack through
// that link and delete the clone. This puts an empty folder back, and touches nothing in any other case.
import { existsSync, lstatSync, mkdirSync, realpathSync, unlinkSync } from 'node:fs';
import { join } from 'node:path';

const { npm_config_global_prefix: prefix, npm_package_name: name, _PACOTE_NO_PREPARE_: isInnerInstall } = process.env;
const clone = realpathSync('.');

if (prefix && !isInnerInstall && /_cacache[\\/]tmp[\\/]git-clone/.test(clone)) {
  for (const path of [join(prefix, 'lib/node_modules', name), join(prefix, 'node_modules', name)]) {
    if (existsSync(path) && lstatSync(path).isSymbolicLink() && realpathSync(path) === clone) {
      unlinkSync(path);
      mkdirSync(path);
    }
  }
}
