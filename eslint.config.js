import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import svelte from 'eslint-plugin-svelte';
import globals from 'globals';
import ts from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

export default defineConfig(
  globalIgnores(['dist', 'lib', 'test-results', 'playwright-report', '**/.venv']),
  js.configs.recommended,
  ts.configs.strict,
  svelte.configs.recommended,
  {
    languageOptions: { globals: { ...globals.browser, ...globals.node } },
    rules: {
      eqeqeq: 'error',
      'no-eval': 'error',
      'no-new-func': 'error',
      '@typescript-eslint/consistent-type-imports': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { argsIgnorePattern: '^_$' }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**', 'worker/**'],
    ignores: TESTS,
    rules: {
      // The types of ES2024 allow these, but the oldest browsers that the page supports lack them, as Node 20 does.
      'no-restricted-properties': [
        'error',
        { object: 'Object', property: 'groupBy' },
        { object: 'Map', property: 'groupBy' },
        { object: 'Promise', property: 'withResolvers' },
        { object: 'URL', property: 'parse' },
      ],
    },
  },
  { files: ['**/*.svelte', '**/*.svelte.ts'], languageOptions: { parserOptions: { parser: ts.parser } } },
  {
    files: ['src/codec/**', 'worker/**'],
    ignores: TESTS,
    rules: {
      // A meta CSP does not bind workers, so the promise that nothing leaves the browser is also kept here.
      'no-restricted-globals': [
        'error',
        'fetch',
        'XMLHttpRequest',
        'WebSocket',
        'EventSource',
        'importScripts',
        'document',
        'window',
        'Buffer',
        'process',
      ],
    },
  },
  {
    files: ['src/codec/**', 'src/cli/**', 'worker/**'],
    ignores: TESTS,
    rules: {
      // The first use of locale data takes a good part of the command's start.
      'no-restricted-syntax': [
        'error',
        { selector: 'MemberExpression[property.name="toLocaleString"]', message: 'Use grouped().' },
        {
          selector: 'NewExpression[callee.object.name="Intl"]:not(:function *)',
          message: 'Make it inside the function that needs it.',
        },
      ],
    },
  },
  {
    files: [...TESTS, '**/*.js', '**/*.mjs'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': 'off',
      '@typescript-eslint/no-non-null-assertion': 'off',
    },
  },
);
