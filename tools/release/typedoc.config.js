import { Converter } from 'typedoc';
import tsconfig from '../../tsconfig.json' with { type: 'json' };

const sources = Object.entries(tsconfig.compilerOptions.paths).filter(([specifier]) => specifier.startsWith('@x/'));

/** Names each module as users import it: `memcrypt/src/libshare` is `@x/memcrypt/libshare`. */
function nameModulesAsImported(app) {
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.children) module.name = `@x/${module.name.replace('/src', '')}`;
  });
}

export default {
  name: 'x-crypto',
  tsconfig: '../../tsconfig.json',
  entryPoints: sources.map(([, [source]]) => `../../${source}`),
  plugin: [nameModulesAsImported],
  out: '../../artifacts/reference',
  readme: 'none',
  disableSources: true,
  excludeExternals: true,
  skipErrorChecking: true,
  treatWarningsAsErrors: true,
};
