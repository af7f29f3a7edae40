import { ItemReport } from '../../../../adapt/item-report.js';
import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import { layoutScope } from '../../../../layout/index.js';
import {
  byQualifiedName,
  compact,
  leavesOf,
  type Database,
  type Diagnostics,
  type Parameter,
  type ScalarType,
} from '../../../../model/index.js';
import type { Node } from '../../node.js';
import { DIALECT_CODES, type DialectWriter } from '../dialect.js';
import { reportLack } from './capabilities.js';
import { fitCarried } from './carried.js';
import { fitCommand } from './commands.js';
import { fitSpareTypes } from './spare-types.js';
import { fitTelemetry, putRootFirst } from './telemetry.js';

/** One note for all the parameters or arguments that Yamcs treats a little otherwise in one way. */
function noteAll(
  parameters: readonly Pick<Parameter, 'name' | 'type' | 'source'>[],
  test: (type: ScalarType) => boolean,
  how: string,
  diagnostics: Diagnostics,
): void {
  const found = parameters.filter(({ type }) => leavesOf(type).some((leaf) => test(leaf.type)));
  const [first] = found;
  if (!first) return;
  const more = found.length > 1 ? ` and ${found.length - 1} more` : '';
  diagnostics.note(DIALECT_CODES.note, `${how}; this applies to ${first.name}${more}`, first.source);
}

function clearsSlowly({ alarm, contextAlarms = [] }: ScalarType): boolean {
  return [alarm, ...contextAlarms.map(({ use }) => use)].some((set) => (set?.clearCount ?? 1) > 1);
}

function passesMilliseconds(type: ScalarType): boolean {
  const step = type.kind === 'absoluteTime' ? findSecondsCurve(type)?.coefficients[1] : undefined;
  return step !== undefined && (type.encoding?.kind === 'float' || !Number.isInteger(step * 1000));
}

function lacksCharacters({ encoding }: ScalarType): boolean {
  return encoding?.kind === 'string' && !encoding.isBinary && !encoding.charset.startsWith('utf');
}

function rewrite(source: Database, diagnostics: Diagnostics): Database {
  const { database, types } = fitTelemetry(source, diagnostics);
  const scope = {
    framing: source.framing,
    layout: layoutScope(source),
    commands: byQualifiedName(source.commands),
    types,
    diagnostics,
  };
  const commands = source.commands.filter(({ abstract }) => !abstract).map((command) => fitCommand(command, scope));
  for (const sequence of source.sequences) {
    reportLack(ItemReport.about(sequence, diagnostics), 'a sequence of commands', 'offer only its steps, one by one');
  }
  noteAll(
    database.parameters,
    clearsSlowly,
    'Yamcs takes a value to be back within limits after one sample, and not several',
    diagnostics,
  );
  noteAll(database.parameters, passesMilliseconds, 'Yamcs cuts a time to the millisecond', diagnostics);
  const sent = commands.flatMap((command) =>
    command.arguments.map((argument) => ({ ...argument, name: `${command.name} argument ${argument.name}` })),
  );
  noteAll(sent, lacksCharacters, 'Yamcs sends "?" for a character that its text cannot hold', diagnostics);
  const fitted = compact({ ...database, commands, sequences: [], spareTypes: fitSpareTypes(source) });
  return putRootFirst(fitCarried(fitted, diagnostics), diagnostics);
}

const NUMBER_ATTRIBUTES = /^(min|max)(In|Ex)clusive$/;

function respell(node: Node): void {
  // Yamcs passes over this element, and sends an array by the plain one.
  if (node.name === 'ArrayArgumentRefEntry') node.name = 'ArgumentRefEntry';
  for (const [name, value] of Object.entries(node.attributes)) {
    if (value?.endsWith('INF') && NUMBER_ATTRIBUTES.test(name))
      node.attributes[name] = value.replace('INF', `${Number.MAX_VALUE}`);
  }
  node.children.forEach(respell);
}

export const yamcs: DialectWriter = { rewrite, respell };
