import type { FormatDescriptor } from '../format.js';
import type { XtceCheckOptions, XtceReadOptions, XtceWriteOptions } from './options.js';

/** Standard XTCE, which is written when no variant is chosen. */
export const xtce: FormatDescriptor<'xtce', XtceReadOptions, XtceWriteOptions, XtceCheckOptions> = {
  name: 'xtce',
  title: 'XTCE',
  extension: '.xml',
  fileNames: /\.(xml|xtce)$/i,
  marks: { start: /^\s*<[?!A-Za-z_]/ },
  takesMap: true,
  keepsInheritance: true,
  malformedCode: 'xml-malformed',
  readOptions: {
    fromDialect: {
      flag: '--from-dialect <name>',
      help: 'read it as Yamcs does, or by the standard with no warning where the two differ',
      choices: ['yamcs', 'standard'],
      isConfigurable: true,
    },
  },
  writeOptions: {
    xtceVersion: {
      flag: '--xtce-version <version>',
      help: 'for --profile native (default: 1.2)',
      choices: ['1.1', '1.2', '1.3'],
    },
  },
  check: {
    key: 'schema',
    title: "OMG's schema",
    options: { schemaFolder: { flag: '--schema <dir>', help: "the folder of OMG's schemas", env: 'XTCE_SCHEMA_DIR' } },
    whenSkipped:
      "The schema check did not run. It needs well-formed XML, and OMG's schemas in --schema or XTCE_SCHEMA_DIR.",
    isAsked: ({ schemaFolder }) => Boolean(schemaFolder),
    async run(file, diagnostics, { schemaFolder = '' }) {
      const { checkSchema } = await import('./schema-check.js');
      await checkSchema(file, schemaFolder, diagnostics);
    },
  },
  load: async () => (await import('./index.js')).format,
  loadReader: async () => ({ read: (await import('./read/database.js')).readXtce }),
  loadNotRunFinder: async () => (await import('./not-run.js')).findNotRun,
  earlierForms: {
    isHeldBy: ({ annotations = {} }) =>
      !!annotations['xtce.TelemetryMetaData/AlgorithmSet']?.includes('<MathAlgorithm') ||
      !!annotations['xtce.ParameterProperties']?.includes('<ValidityCondition') ||
      /(min|max)Length\s*=/.test(annotations['xtce.AncillaryDataSet'] ?? '') ||
      Object.keys(annotations).some((key) => /^xtce\.(.*\/ErrorDetectCorrect|SizeRangeInCharacters)$/.test(key)),
    async adopt(database) {
      const { adoptEarlierChecks } = await import('./earlier-checks.js');
      const { adoptEarlierForms } = await import('./earlier-forms.js');
      return adoptEarlierChecks(adoptEarlierForms(database));
    },
  },
};
