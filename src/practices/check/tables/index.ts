import type { ProfileTables } from '../rows.js';
import { ALARM_TABLES } from './alarms.js';
import { COMMAND_TABLES } from './commands.js';
import { ENCODING_TABLES } from './encodings.js';
import { SYSTEM_TABLES } from './systems.js';
import { TELEMETRY_TABLES } from './telemetry.js';
import { TYPE_TABLES } from './types.js';

export const TABLES: ProfileTables = {
  ...SYSTEM_TABLES,
  ...TYPE_TABLES,
  ...ENCODING_TABLES,
  ...ALARM_TABLES,
  ...TELEMETRY_TABLES,
  ...COMMAND_TABLES,
};
