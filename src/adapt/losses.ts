import {
  isScalarType,
  type Command,
  type Container,
  type Database,
  type DataType,
  type Diagnostics,
  type Item,
  type ScalarType,
  type Unit,
} from '../model/index.js';
import { LEFT_OUT, type Account, type FieldLists } from './account.js';
import { ItemReport } from './item-report.js';
import { LOSS_TITLES } from './model-parts.js';

type LosablePart = keyof typeof LOSS_TITLES;

/** A unit that C3I names is described by its abbreviation, which a reader can look up again. */
function withoutAbbreviation(unit: Unit): Unit {
  return unit.text.startsWith('units:') ? { ...unit, description: undefined } : unit;
}

function hasField(object: object | undefined, field: string): boolean {
  return ((object as Record<string, unknown> | undefined)?.[field] ?? false) !== false;
}

/** Looks through one side of a database for the fields that are lost there. Each method gives their titles. */
class LossFinder {
  readonly #lost = new Map<string, [field: string, title: string][]>();
  readonly #byType = new Map<DataType, string[]>();

  constructor(...lists: (FieldLists | undefined)[]) {
    for (const part of Object.keys(LOSS_TITLES) as LosablePart[]) {
      const words = lists.map((list) => list?.[part] ?? '').join(' ');
      const fields = words.replaceAll('descriptions', 'shortDescription longDescription').split(' ');
      const titles = Object.entries<string>(LOSS_TITLES[part]).filter(([field]) => fields.includes(field));
      this.#lost.set(part, titles);
    }
  }

  search(part: LosablePart, objects: readonly (object | undefined)[] = []): string[] {
    const found: string[] = [];
    for (const [field, title] of this.#lost.get(part) ?? []) {
      if (objects.some((object) => hasField(object, field))) found.push(title);
    }
    return found;
  }

  searchType(type: DataType): string[] {
    let found = this.#byType.get(type);
    if (found) return found;
    if (isScalarType(type)) {
      found = this.#searchScalar(type);
    } else {
      const members = type.kind === 'aggregate' ? type.members : [];
      const inner = type.kind === 'array' ? [type.element] : members.map((member) => member.type);
      found = [...this.search('compositeType', [type]), ...this.search('member', members)];
      found = [...new Set(found.concat(inner.flatMap((one) => this.searchType(one))))];
    }
    this.#byType.set(type, found);
    return found;
  }

  searchContainer(container: Container | undefined): string[] {
    const encodings = container?.entries.map((entry) => ('encoding' in entry ? entry.encoding : undefined));
    return [
      ...this.search('container', [container]),
      ...this.search('entry', container?.entries),
      ...this.search('encoding', encodings),
    ];
  }

  searchCommand(command: Command): string[] {
    const own = [...this.search('command', [command]), ...this.search('verifier', command.verifiers)];
    return [...own, ...this.searchContainer(command.container)];
  }

  #searchScalar(type: ScalarType): string[] {
    const { calibrator, contextCalibrators = [], alarm, contextAlarms = [] } = type;
    const stateSets = type.kind === 'enumerated' ? [{ use: type.states }, ...(type.contextStates ?? [])] : [];
    return [
      ...this.search('scalarType', [type]),
      ...this.search('scalarKind', [type]),
      ...this.search('encoding', [type.encoding]),
      ...this.search('unit', type.units?.map(withoutAbbreviation)),
      ...this.search(
        'state',
        stateSets.flatMap(({ use }) => use),
      ),
      ...this.search('calibrator', [calibrator, ...contextCalibrators.map(({ use }) => use)]),
      ...this.search('alarm', [alarm, ...contextAlarms.map(({ use }) => use)]),
    ];
  }
}

/** Each item of a database, with the titles of the fields that a writer loses of it. An argument is `COMMAND: NAME`. */
export function* findLosses(database: Database, account: Account): Generator<[Item, string[]]> {
  const telemetry = new LossFinder(account.lost, account.lostInTelemetry);
  const commanding = new LossFinder(account.lost, account.lostInCommands);
  yield [database, [...telemetry.search('database', [database]), ...telemetry.search('framing', [database.framing])]];
  for (const system of database.systems) yield [system, telemetry.search('system', [system])];
  for (const parameter of database.parameters) {
    yield [parameter, [...telemetry.search('parameter', [parameter]), ...telemetry.searchType(parameter.type)]];
  }
  for (const container of database.containers) {
    yield [container, (container.role ? commanding : telemetry).searchContainer(container)];
  }
  if (account.handled.command === LEFT_OUT) return;
  for (const command of database.commands) {
    yield [command, commanding.searchCommand(command)];
    for (const argument of command.arguments) {
      const item = { ...command, name: `${command.name}: ${argument.name}`, source: argument.source ?? command.source };
      yield [item, [...commanding.search('argument', [argument]), ...commanding.searchType(argument.type)]];
    }
  }
  for (const sequence of database.sequences) yield [sequence, commanding.search('step', sequence.steps)];
}

/** Names each item that has a field which the writer's account lists as lost. */
export function reportLosses(database: Database, account: Account, diagnostics: Diagnostics): void {
  const { target, code, asNotes } = account.reports;
  for (const [item, titles] of findLosses(database, account)) {
    if (titles.length === 0) continue;
    const cause = `${target} has no place for its ${[...new Set(titles)].join(', ')}`;
    ItemReport.about(item, diagnostics)[asNotes ? 'note' : 'warn'](code, cause);
  }
}
