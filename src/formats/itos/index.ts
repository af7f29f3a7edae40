import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import { readItos } from './read/index.js';
import { writeItos } from './write/index.js';

export const format: Format = { account: ACCOUNT, read: readItos, write: writeItos };
