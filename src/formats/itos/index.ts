import type { Format } from '../format.js';
import { readItos } from './read/index.js';
import { writeItos } from './write/index.js';

export const format: Format = { read: readItos, write: writeItos };
