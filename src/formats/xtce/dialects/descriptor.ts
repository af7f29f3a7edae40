import type { VariantDescriptor } from '../../format.js';
import type { XtceDialect, XtceDialectOptions, XtceWriteOptions } from '../options.js';
import type { DialectWriter } from './dialect.js';

const DIALECTS: Readonly<Record<XtceDialect, () => Promise<DialectWriter>>> = {
  yamcs: async () => (await import('./yamcs/index.js')).yamcs,
  spp: async () => (await import('./spp/index.js')).spp,
};

const NAMES = Object.keys(DIALECTS);

function findMisuse(options: XtceDialectOptions & XtceWriteOptions & { profile?: string }): string | undefined {
  const { dialect = '', profile = 'native', xtceVersion = '1.2' } = options;
  if (!NAMES.includes(dialect)) return `the dialect ${dialect} is not supported; give ${NAMES.join(' or ')}`;
  if (profile !== 'native') return `a dialect is native XTCE, so --dialect cannot go with --profile ${profile}`;
  if (xtceVersion !== '1.2') return `the ${dialect} dialect is XTCE 1.2; leave out --xtce-version ${xtceVersion}`;
  return undefined;
}

/** Native XTCE, in the forms that one consumer runs. */
export const xtceDialects: VariantDescriptor<'xtce', XtceDialectOptions> = {
  variantOf: 'xtce',
  title: 'a dialect of XTCE',
  keepsInheritance: true,
  writeOptions: {
    dialect: {
      flag: '--dialect <consumer>',
      help: 'write what Yamcs or space_packet_parser runs rightly; implies --profile native',
      choices: NAMES,
    },
  },
  isChosen: ({ dialect }) => dialect !== undefined,
  findMisuse,
  async load({ dialect = 'yamcs' } = {}) {
    const { ACCOUNT } = await import('../capabilities.js');
    const { writeDialect } = await import('../write/dialect.js');
    const writer = await DIALECTS[dialect]();
    return {
      account: ACCOUNT,
      write: (database, diagnostics, context) => writeDialect(database, dialect, writer, diagnostics, context),
    };
  },
};
