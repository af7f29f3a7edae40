import { readdirSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve, sep } from 'node:path';
import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import tseslint from 'typescript-eslint';

const source = resolve(import.meta.dirname, 'src');
const formats = readdirSync(resolve(source, 'formats'), { withFileTypes: true })
  .filter((entry) => entry.isDirectory())
  .map((entry) => `formats/${entry.name}`);
const belowFormats = ['model', 'layout', 'compare', 'adapt', 'io', 'xml', 'per', 'c3i', 'metadata', 'codec', 'formats'];
const belowOperations = [...belowFormats, ...formats, 'practices', 'registry'];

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
  'operations/read': belowOperations,
  conformance: [...belowOperations, 'operations/read'],
  report: ['model', 'layout', 'compare', 'adapt', 'io', 'c3i', 'codec', 'formats', 'registry', 'conformance'],
  'operations/not-run': belowOperations,
  operations: [...belowOperations, 'operations/read', 'operations/not-run', 'conformance', 'report'],
};

function layerOf(path) {
  const [first, second, third] = relative(source, path).split(sep);
  return ['formats', 'operations'].includes(first) && third ? `${first}/${second}` : first;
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

/** Each name that the package exports, as `FILE NAME`. */
const publicNames = new Set(
  Array.from(
    readFileSync(resolve(source, 'index.ts'), 'utf8').matchAll(/export (?:type )?\{([^}]*)\} from '(.*)'/g),
  ).flatMap(([, names, file]) =>
    names.split(',').map((name) => `${resolve(source, file)} ${/(?:type )?(\w*)/.exec(name.trim())[1]}`),
  ),
);

/** The command line uses only what the library exports. It imports each name from its own file, to start quickly. */
const publicOnly = {
  create(context) {
    const check = (node, names) => {
      const target = node.source?.value;
      if (typeof target !== 'string' || !target.startsWith('.')) return;
      const file = resolve(dirname(context.filename), target);
      if (layerOf(file) === 'cli') return;
      for (const name of names.filter((one) => !publicNames.has(`${file} ${one}`))) {
        context.report({
          node,
          message: `cli may use only what src/index.ts exports, and not ${name ?? 'a whole module'}.`,
        });
      }
    };
    return {
      ImportDeclaration: (node) =>
        check(
          node,
          node.specifiers.map(({ imported }) => imported?.name),
        ),
      ExportNamedDeclaration: (node) =>
        check(
          node,
          node.specifiers.map(({ local }) => local.name),
        ),
      ExportAllDeclaration: (node) => check(node, [undefined]),
      ImportExpression: (node) =>
        check(node, node.parent.parent.id?.properties?.map(({ key }) => key?.name) ?? [undefined]),
    };
  },
};

/** Names of formats that are words for other things too. Only the bare string is refused, outside these files. */
const sharedWords = {
  // The framing.
  per: /^(model|layout|codec|practices|formats\/asn1)\/|^(cli\/options|(cli|operations)\/transcode|operations\/(load|dem-source))\.ts$/,
  // The XML prefix, and a form of database in the adapter protocol.
  xtce: /^(practices|conformance\/(shapes|database))\//,
  // The subcommand.
  asn1: /^cli\/asn1\.ts$/,
};

/** No code names a format outside its own folder and the registry. Comments may. */
const formatNames = {
  create(context) {
    const file = relative(source, context.filename).split(sep).join('/');
    const names = formats.filter((folder) => !file.startsWith(`${folder}/`)).map((folder) => folder.split('/')[1]);
    const isNamed = (name, text) => {
      if (name in sharedWords) return text === `'${name}'` && !sharedWords[name].test(file);
      return text
        .replace(/([a-z])([A-Z])/g, '$1 $2')
        .toLowerCase()
        .split(/[^a-z\d]+/)
        .includes(name);
    };
    return {
      Program({ tokens }) {
        for (const { value, loc } of tokens) {
          const name = names.find((one) => isNamed(one, value));
          if (name) context.report({ loc, message: `Only formats/${name} may name ${name}; ask its descriptor.` });
        }
      },
    };
  },
};

const nodeGlobals = ['Buffer', 'URL', 'console', 'performance', 'process', 'setTimeout', 'clearTimeout', 'setInterval'];

export default defineConfig(
  { ignores: ['dist', 'reports', '.cache', 'adapters/yamcs/target', 'adapters/spp/.venv'] },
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
    plugins: {
      layers: { rules: { direction: importDirection, 'public-only': publicOnly, 'format-names': formatNames } },
    },
    rules: {
      'layers/direction': 'error',
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
    },
  },
  { files: ['src/cli/**/*.ts'], rules: { 'layers/public-only': 'error' } },
  {
    files: ['src/**/*.ts'],
    ignores: ['src/registry/list.ts'],
    rules: { 'layers/format-names': 'error' },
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
