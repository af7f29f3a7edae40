import type { FormatDescriptor } from '../format.js';
import type { TmddatReadOptions, TmddatWriteOptions } from './options.js';

/** Magellan's decommutation and decalibration tables. */
export const tmddat: FormatDescriptor<'tmddat', TmddatReadOptions, TmddatWriteOptions> = {
  name: 'tmddat',
  title: 'TMDDAT',
  extension: '',
  fileNames:
    /^(decom\d?|decal([ms]|-map|-sby|-st|-cc|-it)?|dn-eu-(st|cc|it))(\.?\w\.?\w)?\.(txt|dbf)$|^(stat|coef|int)\w-\w\.(txt|dbf)$|^dmdcc[l1]\.|\.(dcm|cpt|dst|dcc|dit)$/i,
  marks: { start: /^\s*CCSD1Z000001/i },
  folder: {},
  readOptions: {
    radarMode: { flag: '--radar-mode <mode>', help: 'which DECAL file to use', choices: ['mapping', 'standby'] },
    decomMap: { flag: '--decom-map <map>', help: 'which map to use, by sequence number or name' },
  },
  writeOptions: { sfdu: { flag: '--sfdu', help: 'wrap the files as SFDUs' } },
  load: async () => (await import('./index.js')).format,
  loadDictionaryFacts: () => import('./dictionary.js'),
  loadNotRunFinder: async () => (await import('./not-run.js')).findNotRun,
};
