import fc from 'fast-check';
import { afterAll } from 'vitest';
import { removeScratchFolders } from './files.js';

fc.configureGlobal({ seed: Number(process.env.XTCEKIT_SEED ?? 20_080_309) });
afterAll(removeScratchFolders);
