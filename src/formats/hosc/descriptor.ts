import type { FormatDescriptor } from '../format.js';
import type { HoscReadOptions } from './options.js';

/** A delivery of telemetry and command tables to the Huntsville Operations Support Center. */
export const hosc: FormatDescriptor<'hosc', HoscReadOptions> = {
  name: 'hosc',
  title: 'HOSC',
  extension: '',
  fileNames: /^([tc]dblist|(tdb_)?(msid|measurement))\.txt$/i,
  marks: { start: /^\s*"?MSID"?\s*[,\t]\s*"?TECHNICAL_NAME\b/i },
  folder: { lists: /^[tc]dblist\.txt$/i, parts: /^source-\d+$/i },
  readOptions: {
    crcPolynomial: {
      flag: '--crc-polynomial <terms>',
      help: 'the CRC of AXAF commands, such as x^8+x^2+x+1 or 0x07',
      isConfigurable: true,
    },
  },
  writeOptions: {},
  load: async () => (await import('./index.js')).format,
  loadDictionaryFacts: () => import('./dictionary.js'),
  loadNotRunFinder: async () => (await import('./not-run.js')).findNotRun,
};
