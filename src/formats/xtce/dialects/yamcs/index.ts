import type { DialectWriter } from '../dialect.js';

export const yamcs: DialectWriter = { rewrite: (database) => database };
