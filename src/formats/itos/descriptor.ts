import type { FormatDescriptor } from '../format.js';

/** ITOS's database exchange records. */
export const itos: FormatDescriptor<'itos'> = {
  name: 'itos',
  title: 'ITOS',
  extension: '.dbx',
  fileNames: /\.(dbx|rec)$/i,
  marks: {
    line: /^[ \t]*"?(TLM|PKT|ALG|DSC|LIM|CMD|FLD|SUB|SSI)"?[ \t]*[|,]/im,
    // As a spreadsheet may save the records. The reader says what to do about it.
    hint: /^"?(TLM|PKT|ALG|DSC|LIM|CMD|FLD|SUB|SSI)"? *[;\t](.*[;\t])? *"?\+"? *[;\t]/im,
  },
  readOptions: {},
  writeOptions: {},
  load: async () => (await import('./index.js')).format,
  loadReader: async () => ({ read: (await import('./read/index.js')).readItos }),
  loadDictionaryFacts: () => import('./dictionary.js'),
  loadNotRunFinder: async () => (await import('./not-run.js')).findNotRun,
};
