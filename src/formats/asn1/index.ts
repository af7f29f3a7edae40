import type { Format } from '../format.js';
import { ACCOUNT } from './capabilities.js';
import { readModule } from './module/read.js';
import { writeModule } from './module/write.js';
import type { Asn1WriteOptions } from './options.js';

export const format: Format<object, Asn1WriteOptions> = { account: ACCOUNT, read: readModule, write: writeModule };
