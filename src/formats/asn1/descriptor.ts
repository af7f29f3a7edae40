import type { FormatDescriptor } from '../format.js';
import type { Asn1WriteOptions } from './options.js';

/** An ASN.1 module of a database's DEMs. */
export const asn1: FormatDescriptor<'asn1', object, Asn1WriteOptions> = {
  name: 'asn1',
  title: 'ASN.1',
  extension: '.asn',
  fileNames: /\.asn1?$/i,
  marks: { hint: /\bDEFINITIONS\b[A-Z\s]{0,80}::=\s*BEGIN\b/ },
  isProduct: true,
  dems: 'describes',
  readOptions: {},
  writeOptions: {
    encoding: {
      flag: '--encoding <form>',
      help: 'the DEM layout, or natural types (default: dem)',
      choices: ['dem', 'per'],
    },
  },
  load: async () => (await import('./index.js')).format,
};
