import js from '@eslint/js'
import { createNodeResolver, importX } from 'eslint-plugin-import-x'
import { defineConfig, globalIgnores } from 'eslint/config'
import globals from 'globals'
import typescript from 'typescript-eslint'

/** The folders of `src`. Each may import only those before it. */
const LAYERS = [
  'base',
  'group',
  'scheme',
  'compute',
  'keys',
  'channel',
  'sql',
  'server',
  'index',
  'core',
  'fields',
  'query',
  'columns',
  'jobs',
  'generator',
  'cli',
]

const zones = [
  ...LAYERS.slice(0, -1).map((layer, index) => ({
    target: `src/${layer}`,
    from: LAYERS.slice(index + 1).map((above) => `src/${above}`),
    message: `The layers are ${LAYERS.join(' < ')}.`,
  })),
  { target: ['src/server', 'src/channel', 'src/sql'], from: 'src/keys', message: 'The index server holds no key.' },
  { target: 'src', from: 'middleware', message: 'Adapters import the library, never the other way.' },
  { target: ['src', 'middleware'], from: 'dev', message: 'dev/ is not published.' },
]

export default defineConfig(
  globalIgnores(['dist/', '.data/', '**/generated/']),
  js.configs.recommended,
  {
    languageOptions: { globals: globals.node },
    plugins: { 'import-x': importX },
    settings: {
      'import-x/extensions': ['.ts', '.js'],
      'import-x/parsers': { '@typescript-eslint/parser': ['.ts'] },
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts', '.js'] } })],
    },
    rules: {
      'import-x/no-cycle': ['error', { ignoreExternal: true }],
      'import-x/no-restricted-paths': ['error', { basePath: import.meta.dirname, zones }],
      'no-unused-vars': ['error', { ignoreRestSiblings: true }],
    },
  },
  {
    files: ['**/*.ts'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
      '@typescript-eslint/no-non-null-assertion': 'off',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
    },
  },
  {
    files: ['src/**'],
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '^(@prisma/client|\\.prisma)(/|$)', message: "Only middleware/ knows Prisma's client." },
            { regex: '^(#|prisma-bamboo(/|$))', message: 'Use a relative path, which the layering rule can follow.' },
          ],
        },
      ],
    },
  },
  { files: ['examples/app/public/**'], languageOptions: { globals: globals.browser } },
  { files: ['test/**'], languageOptions: { globals: globals.jest } },
)
