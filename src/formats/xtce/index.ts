import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import type { XtceReadOptions, XtceWriteOptions } from './options.js';
import { readXtce } from './read/database.js';
import { writeNative } from './write/native.js';

export const format: Format<XtceReadOptions, XtceWriteOptions> = {
  account: ACCOUNT,
  read: readXtce,
  write: writeNative,
};
