import type { Database } from '../../model/index.js';
import { FORMATS } from '../../registry/index.js';

/** Moves into the model's own fields whatever an earlier release stored as a format's annotations. */
export async function adoptEarlierForms(stored: Database): Promise<Database> {
  let database = stored;
  for (const { earlierForms } of FORMATS) {
    const items = earlierForms ? [database, ...database.systems, ...database.parameters] : [];
    if (earlierForms && items.some((item) => earlierForms.isHeldBy(item)))
      database = await earlierForms.adopt(database);
  }
  return database;
}
