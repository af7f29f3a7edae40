import type { DialectWriter } from '../dialect.js';

export const spp: DialectWriter = { rewrite: (database) => database };
