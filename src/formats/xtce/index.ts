import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import type { XtceWriteOptions } from './options.js';
import { readXtce } from './read/database.js';
import { writeNative } from './write/native.js';

export const format: Format<object, XtceWriteOptions> = { account: ACCOUNT, read: readXtce, write: writeNative };
