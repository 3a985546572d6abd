import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

/** A package may import only those that stand before it. */
const LAYERS = [
  'types',
  'encoding',
  'bytequeue',
  'filters',
  'sph-sha2',
  'sha3',
  'blake',
  'shalg-hash',
  'shalg-auth',
  'password',
  'shalg-ecdsa',
  'curve25519',
  'ml-kem',
  'cipher-modes',
  'keys',
  'age',
  'pubkey',
  'shkey',
  'shalg',
  'memcrypt',
  'crypto',
  'cli',
];

const NODE_MODULES = {
  regex: '^node:',
  allowTypeImports: true,
  message: 'Libraries run everywhere: reach Node through nativeEngine, or from a /node entry.',
};

function restrictImports(name, ...extra) {
  const later = LAYERS.slice(LAYERS.indexOf(name)).join('|');
  const patterns = [
    { regex: `^@x/(${later})(/|$)`, message: 'A package imports only the packages before it in LAYERS.' },
    { regex: `^@x-tools/|^(\\.\\./)+(${LAYERS.join('|')}|tools/[^/]+)/src/`, message: 'Import a package by its name.' },
    ...extra,
  ];
  return { '@typescript-eslint/no-restricted-imports': ['error', { patterns }] };
}

const layerRules = LAYERS.flatMap((name) => [
  { files: [`packages/${name}/src/**`], rules: restrictImports(name) },
  {
    files: [`packages/${name}/src/**`],
    ignores: ['packages/cli/**', 'packages/*/src/node/**'],
    rules: {
      ...restrictImports(name, NODE_MODULES),
      'no-restricted-globals': ['error', 'Buffer', 'process', 'require'],
    },
  },
]);

export default defineConfig(
  globalIgnores(['**/dist/', '**/bundle/', '**/generated/', 'artifacts/']),
  js.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-new-func': 'error', 'prefer-const': 'error' },
  },
  { files: ['**/*.ts'], extends: [typescript.configs.strict] },
  {
    files: ['{packages,tools,examples}/*/src/**/*.ts'],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { project: './tsconfig.json', tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      // `refuseSurplus` reads `arguments`, since a rest parameter would show in the public types.
      'prefer-rest-params': 'off',
    },
  },
  layerRules,
);
