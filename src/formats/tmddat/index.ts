import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import type { TmddatReadOptions, TmddatWriteOptions } from './options.js';
import { isTable } from './read/files.js';
import { readTmddat } from './read/index.js';
import { writeTmddat } from './write/index.js';

export const format: Format<TmddatReadOptions, TmddatWriteOptions> = {
  account: ACCOUNT,
  read: readTmddat,
  write: writeTmddat,
  isTable,
};
