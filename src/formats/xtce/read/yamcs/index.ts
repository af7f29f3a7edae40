import { someOf } from '../../../../codec/faults.js';
import { withComputedPacketLengths } from '../../../../codec/framing/packet-header.js';
import {
  addTo,
  isScalarType,
  leavesOf,
  qualifiedName,
  type Database,
  type DataType,
  type ScalarType,
} from '../../../../model/index.js';
import type { XtceReadOptions } from '../../options.js';
import type { XtceDocument } from '../../parse.js';
import { OWN } from '../../vocabulary.js';
import { nameSubject, type Declaration, type XtceReading } from '../scope.js';
import { Departures } from './departures.js';
import { meetBitFields, meetCommandBase, meetCommandSizes, meetLoneAbstracts } from './layouts.js';
import { isCutByHost, meetType } from './types.js';

function holdsOwnData({ text }: XtceDocument, name: string): boolean {
  return text.includes(`name="${name}`) || text.includes(`name='${name}`);
}

/**
 * Undefined for a document whose meaning is not in doubt. One that records its dialect says what its source meant, and
 * any other that holds our facts was written to the standard.
 */
export function chooseDepartures(
  document: XtceDocument,
  { fromDialect }: XtceReadOptions,
  reading: XtceReading,
): Departures | undefined {
  if (fromDialect === 'standard' || holdsOwnData(document, OWN.dialect)) return undefined;
  if (!fromDialect && holdsOwnData(document, OWN.prefix)) return undefined;
  return new Departures(fromDialect === 'yamcs', reading.statedTypes);
}

function listTypes({ declared }: XtceReading): Declaration[] {
  return [...declared['parameter type'].values(), ...declared['argument type'].values()];
}

/** The names of the parameters and arguments that have each type, by the type's subject. */
function nameUsers(reading: XtceReading, { parameters, commands }: Database): Map<string, string> {
  const users = new Map<DataType, string[]>();
  const add = (name: string, type: DataType): void => {
    for (const used of new Set([type, ...leavesOf(type).map((leaf) => leaf.type)])) addTo(users, used, name);
  };
  for (const parameter of parameters) add(qualifiedName(parameter), parameter.type);
  for (const command of commands) for (const { name, type } of command.arguments) add(`${command.name}.${name}`, type);
  return new Map(
    listTypes(reading).flatMap((declaration) => {
      const names = users.get(declaration.item as DataType);
      return names ? [[nameSubject(declaration), someOf(names)]] : [];
    }),
  );
}

function meetTypes(reading: XtceReading): void {
  for (const declaration of listTypes(reading)) {
    const { departures } = declaration.scope;
    const type = declaration.item as ScalarType | undefined;
    if (!departures || !type || !isScalarType(type)) continue;
    meetType(type, nameSubject(declaration), departures);
    if (!departures.follows || !isCutByHost(type, departures.stated.get(type))) continue;
    const cause = 'Yamcs keeps only the low 32 bits of its values, unless it has sizeInBits="64"; here they are whole';
    reading.diagnostics.warning('xtce-dialect-fault', `${nameSubject(declaration)}: ${cause}`, type.source);
  }
}

/** Meets the departures that show only in the whole database, and reports all. Its items are changed in place. */
export function meetDepartures(database: Database, reading: XtceReading): Database {
  const { departures, diagnostics } = reading;
  if (departures.length === 0) return database;
  const commands = [...reading.declared.command.values()];
  meetTypes(reading);
  for (const command of commands) meetCommandBase(command, reading);
  meetCommandSizes(commands, database);
  meetLoneAbstracts(reading, database);
  meetBitFields(reading, database, diagnostics);
  let users: Map<string, string> | undefined;
  for (const one of departures) one.report(() => (users ??= nameUsers(reading, database)), diagnostics);
  return departures.some(({ follows }) => follows) ? withComputedPacketLengths(database) : database;
}
