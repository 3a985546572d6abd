export default {
  name: 'x-crypto',
  tsconfig: '../../tsconfig.json',
  entryPoints: ['../../packages/*/src/index.ts'],
  out: '../../artifacts/api',
  readme: 'none',
  disableSources: true,
  excludePrivate: true,
  treatWarningsAsErrors: true,
};
