import type { VariantDescriptor } from '../formats/format.js';
import type { XtceDialectOptions, XtceWriteOptions } from '../formats/xtce/options.js';
import { Diagnostics, UsageError } from '../model/diagnostics.js';

export interface ProfileOptions {
  /** For XTCE: `constellation` is the Required Practices. `convert` writes them by default; `validate` checks them if asked. */
  readonly profile?: 'constellation' | 'native';
}

const profile = { flag: '--profile <name>', choices: ['constellation', 'native'] };

/** XTCE in Constellation's Required Practices. */
export const requiredPractices: VariantDescriptor<'xtce', ProfileOptions, ProfileOptions> = {
  variantOf: 'xtce',
  title: 'the Required Practices',
  dems: 'defines',
  writeOptions: { profile: { ...profile, help: 'the Required Practices, or not (default: constellation)' } },
  isChosen: ({ profile, dialect }: ProfileOptions & XtceDialectOptions) =>
    profile !== 'native' && dialect === undefined,
  findMisuse({ xtceVersion = '1.1' }: ProfileOptions & XtceWriteOptions) {
    if (xtceVersion === '1.1') return undefined;
    return `the Required Practices use XTCE 1.1; add --profile native for ${xtceVersion}`;
  },
  check: {
    key: 'profile',
    title: 'the Required Practices',
    options: { profile: { ...profile, help: 'also check against a profile' } },
    isAsked: (options) => options.profile === 'constellation',
    refuse: (format) =>
      new UsageError(
        'profile-not-xtce',
        `the Required Practices apply to XTCE, and this is ${format}; convert it first`,
      ),
    async run(file, diagnostics) {
      const { parseXml } = await import('../xml/tree.js');
      const { checkProfile } = await import('./check/index.js');
      // Its faults were reported when it was loaded.
      const document = parseXml(file, new Diagnostics());
      if (document) checkProfile(document, diagnostics);
    },
  },
  async load() {
    const { writeProfileXtce } = await import('./write/document.js');
    const { ACCOUNT } = await import('./capabilities.js');
    return { account: ACCOUNT, write: (dems, diagnostics) => [{ content: writeProfileXtce(dems, diagnostics) }] };
  },
};
