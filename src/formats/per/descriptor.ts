import type { FormatDescriptor } from '../format.js';

/** The whole model in unaligned PER. */
export const per: FormatDescriptor<'per'> = {
  name: 'per',
  title: 'PER',
  extension: '.per',
  fileNames: /\.u?per$/i,
  marks: { start: /^.XTCEDB\n/ },
  isProduct: true,
  takesMap: true,
  keepsInheritance: true,
  readOptions: {},
  writeOptions: {},
  load: async () => (await import('./index.js')).format,
};
