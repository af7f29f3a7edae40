import { readdirSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const source = resolve(import.meta.dirname, 'src');
const formats = readdirSync(resolve(source, 'formats'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `formats/${entry.name}`);
const belowFormats = ['model', 'layout', 'compare', 'adapt', 'io', 'xml', 'per', 'c3i', 'metadata', 'codec', 'formats'];
const belowWorkflows = [...belowFormats, ...formats, 'practices', 'registry'];

/** The layers that each layer may import. No format imports another. */
const allowedImports = {
  model: [],
  per: [],
  layout: ['model'],
  compare: ['model', 'layout'],
  adapt: ['model', 'layout'],
  io: ['model'],
  xml: ['model', 'io'],
  metadata: ['model', 'io', 'per'],
  c3i: ['model', 'io', 'xml', 'per'],
  codec: ['model', 'layout', 'adapt', 'io', 'per', 'c3i'],
  formats: ['model', 'adapt', 'io'],
  ...Object.fromEntries(formats.map((format) => [format, belowFormats])),
  practices: [...belowFormats, 'formats/xtce'],
  registry: ['model', 'formats', ...formats, 'practices'],
  workflows: belowWorkflows,
  conformance: [...belowWorkflows, 'workflows'],
  report: ['model', 'layout', 'compare', 'adapt', 'io', 'c3i', 'codec', 'conformance'],
  library: [...belowWorkflows, 'workflows', 'conformance', 'report'],
  cli: [...belowWorkflows, 'workflows', 'conformance', 'report'],
};

function layerOf(path) {
  const [first, second, third] = relative(source, path).split(sep);
  return first === 'formats' && third ? `${first}/${second}` : first;
}

const importDirection = {
  create(context) {
    const from = layerOf(context.filename);
    const check = (node) => {
      const target = node.source?.value;
      if (typeof target !== 'string' || !target.startsWith('.') || !(from in allowedImports)) return;
      const to = layerOf(resolve(dirname(context.filename), target));
      if (to !== from && !allowedImports[from].includes(to)) {
        context.report({ node, message: `${from} may not import ${to}.` });
      }
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
};

const nodeGlobals = ['Buffer', 'URL', 'console', 'performance', 'process', 'setTimeout', 'clearTimeout', 'setInterval'];

export default defineConfig(
  { ignores: ['dist', 'reports'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    languageOptions: { globals: Object.fromEntries(nodeGlobals.map((name) => [name, 'readonly'])) },
    rules: {
      eqeqeq: 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true, argsIgnorePattern: '^_' }],
    },
  },
  {
    files: ['src/**/*.ts'],
    plugins: { layers: { rules: { direction: importDirection } } },
    rules: {
      'layers/direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/cli/**'],
    rules: {
      'no-console': 'error',
      'no-restricted-properties': [
        'error',
        ...['exit', 'exitCode', 'stdout', 'stderr'].map((property) => ({
          object: 'process',
          property,
          message: 'Only src/cli prints or exits.',
        })),
      ],
    },
  },
);
