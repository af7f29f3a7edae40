import type { Format } from '../format.js';
import { readTmddat } from './read/index.js';
import { writeTmddat } from './write/index.js';

export const format: Format = { read: readTmddat, write: writeTmddat };
