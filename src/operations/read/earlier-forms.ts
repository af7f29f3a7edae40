import type { Annotated, Database, DataType } from '../../model/index.js';
import { FORMATS } from '../../registry/index.js';

/** The parts of a database whose annotations have had an earlier form. */
function listHolders(database: Database): Annotated[] {
  const { systems, parameters, containers, commands, spareTypes = [] } = database;
  const valued = [...parameters, ...commands.flatMap((command) => command.arguments)];
  const types = new Set<DataType>([...spareTypes, ...valued.map(({ type }) => type)]);
  // A set's loop also visits what is added on the way.
  for (const type of types) {
    if (type.kind === 'array') types.add(type.element);
    if (type.kind === 'aggregate') for (const member of type.members) types.add(member.type);
  }
  const layouts = commands.flatMap(({ container }) => container ?? []);
  return [database, ...systems, ...parameters, ...containers, ...layouts, ...types];
}

/** Moves into the model's own fields whatever an earlier release stored as a format's annotations. */
export async function adoptEarlierForms(stored: Database): Promise<Database> {
  let database = stored;
  for (const { earlierForms } of FORMATS) {
    const items = earlierForms ? listHolders(database) : [];
    if (earlierForms && items.some((item) => item.annotations && earlierForms.isHeldBy(item)))
      database = await earlierForms.adopt(database);
  }
  return database;
}
