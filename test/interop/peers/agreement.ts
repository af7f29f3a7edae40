import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { toJson } from '../../../src/codec/output/json.js';
import { describeDifference, diffDatabases } from '../../../src/compare/diff.js';
import { commandTrials } from '../../../src/conformance/generate/commands.js';
import { createTelemetryTrials } from '../../../src/conformance/generate/telemetry.js';
import { buildCommand, createDecoder, Diagnostics, loadDatabase, XtcekitError } from '../../../src/index.js';
import { flatCommands, flatMessages, inheritanceChain, layoutScope, mapScalars } from '../../../src/layout/index.js';
import { displayNames, leafSamples, leavesOf, qualifiedName } from '../../../src/model/index.js';
import { translate } from '../../../src/operations/translate.js';
import { scratch, textOf } from '../../support/files.js';

const TOLERANCE = 1e-12;
const MAX_ARGUMENTS = 40;

const orUndefined = (work) => {
  try {
    return work();
  } catch (error) {
    if (error instanceof XtcekitError) return undefined;
    throw error;
  }
};

/** Writes the Yamcs dialect, and checks that it returns to its source. */
export async function writeForYamcs(database) {
  const diagnostics = new Diagnostics();
  let renames = [];
  const options = { to: 'xtce', dialect: 'yamcs', onRenames: (all) => (renames = all) };
  const { files } = await translate(database, diagnostics, options);
  expect(diagnostics.items.filter(({ severity }) => severity === 'error')).toEqual([]);
  const path = join(scratch(), 'yamcs.xml');
  writeFileSync(path, textOf(files[0]));
  const returning = new Diagnostics();
  const back = await loadDatabase([path], returning);
  expect(returning.items.filter(({ code }) => /fact$|dialect/.test(code))).toEqual([]);
  expect(diffDatabases(database, back.database).map(describeDifference).slice(0, 5)).toEqual([]);
  return { path, findings: diagnostics.items, renames };
}

/** The packets that `vectors` makes. Each comes as often as a trigger count asks. */
export function listVectorPackets(database) {
  const makeTrials = createTelemetryTrials(database);
  const trials = flatMessages(database).flatMap((message) => orUndefined(() => makeTrials(message))?.trials ?? []);
  const requests = trials.flatMap(({ exchanges }) => exchanges).map(({ request }) => request);
  return requests.filter(({ op }) => op === 'decode').map(({ bytes }) => Buffer.from(bytes, 'hex'));
}

/** The commands that `vectors` asks for, valid and not. */
export function listVectorCommands(database) {
  const names = displayNames(database.commands);
  return flatCommands(database).flatMap(({ command, arguments: all }) => {
    const name = names.get(qualifiedName(command));
    // The vectors of a table load would take minutes, so it is sent once.
    const counting = all.filter(({ hidden }) => !hidden).map((argument, at) => [argument.name, at % 100]);
    if (all.length > MAX_ARGUMENTS) return [{ name, values: Object.fromEntries(counting) }];
    const trials = orUndefined(() => commandTrials(database, name))?.trials ?? [];
    return trials.map(({ exchanges: [{ request }] }) => ({ name: request.name, values: request.arguments }));
  });
}

/** Yamcs clears an alarm after one sample, which a note says. So the source is run in that way too. */
function withoutClearCounts(database) {
  const clear = (alarm) => alarm && { ...alarm, clearCount: undefined };
  const clearAll = (type) => ({
    ...type,
    alarm: clear(type.alarm),
    contextAlarms: type.contextAlarms?.map(({ when, use }) => ({ when, use: clear(use) })),
  });
  const parameters = database.parameters.map((one) => ({ ...one, type: mapScalars(one.type, clearAll) }));
  return { ...database, parameters };
}

const labelFlag = (flag, { trueLabel = 'True', falseLabel = 'False' }) => (flag ? trueLabel : falseLabel);

function isSame(ours, theirs, type) {
  // Yamcs holds a time to the millisecond.
  if (type.kind === 'absoluteTime' && typeof ours === 'string') {
    return ours === theirs || Math.abs(Date.parse(ours.replace(/(\.\d{3})\d+/, '$1')) - Date.parse(theirs)) <= 1;
  }
  if (type.kind === 'boolean' && typeof theirs === 'string') return theirs === labelFlag(ours, type);
  if (typeof ours === 'bigint' && typeof theirs === 'string') return String(ours) === theirs;
  if (typeof ours !== 'number' && typeof ours !== 'bigint') return ours === theirs;
  if (!Number.isFinite(Number(ours))) return String(ours) === theirs;
  const isCounted = type.kind === 'integer' && !type.calibrator && !type.contextCalibrators;
  const slack = isCounted ? 0 : TOLERANCE * Math.abs(Number(ours)) + (type.calibrator ? 1e-9 : 0);
  return theirs !== null && Math.abs(Number(ours) - Number(theirs)) <= slack;
}

/** Yamcs takes a state or a flag only by its label. */
function spellLabels(value, type) {
  if (type?.kind === 'array' && Array.isArray(value)) return value.map((element) => spellLabels(element, type.element));
  if (type?.kind === 'aggregate') {
    const given = type.members.filter(({ name }) => name in value);
    return Object.fromEntries(given.map((member) => [member.name, spellLabels(value[member.name], member.type)]));
  }
  if (type?.kind === 'boolean') return labelFlag(value, type);
  return type?.states?.find((state) => state.value === value)?.label ?? value;
}

/** One database, as xtcekit runs its source and as Yamcs runs its dialect. */
export class YamcsAgreement {
  /** The first difference of each item, unless a warning named the item. */
  faults = new Map();
  /** The first difference of each item that a warning named. */
  excepted = new Map();
  counts = { packets: 0, values: 0, alarms: 0, commands: 0, refusals: 0 };

  constructor(yamcs, database, written) {
    Object.assign(this, { yamcs, database, ...written });
    const names = displayNames(database.parameters);
    this.parameters = new Map(database.parameters.map((item) => [names.get(qualifiedName(item)), item]));
    this.warnings = this.findings.filter(({ severity }) => severity === 'warning');
  }

  #spell(kind, name) {
    return this.renames.find((rename) => rename.kind === kind && rename.from === name)?.to ?? name;
  }

  /** A warning of ranges excepts only what is refused. */
  #record(names, text, isOfRange = false) {
    const isNamed = this.warnings.some(({ code, message }) => {
      const subject = ` ${message.slice(0, message.indexOf(': ')).replaceAll(', ', ' ')} `;
      return (isOfRange || code !== 'xtce-dialect-range') && names.some((name) => subject.includes(` ${name} `));
    });
    const list = isNamed ? this.excepted : this.faults;
    if (!list.has(names[0])) list.set(names[0], `${names[0]}: ${text}`.slice(0, 400));
  }

  #compareParameter(name, ours, theirs, hex) {
    const parameter = this.parameters.get(name);
    const names = [qualifiedName(parameter), parameter.name, ours.container];
    const written = this.#spell('parameter', name);
    const pick = (values) => values[written] ?? values[`/${this.rootSystem}/${written}`];
    for (const { path, type } of leavesOf(parameter.type)) {
      const wanted = leafSamples(ours.eng[name], path);
      const steps = path.map((step) => this.#spell('local', step));
      const value = pick(theirs.eng);
      const given = leafSamples(value === undefined && written in theirs.eng ? null : value, steps);
      if (wanted.length !== given.length) this.#record(names, `${toJson(given)} for ${toJson(wanted)} in ${hex}`);
      for (const [at, sample] of wanted.entries()) {
        // Where the source has no value, only a state is sure to have none in Yamcs.
        if (sample === null && (type.kind !== 'enumerated' || given[at] === 'UNDEF')) continue;
        this.counts.values++;
        if (!isSame(sample, given[at], type)) this.#record(names, `${given[at]} for ${sample} in ${hex}`);
      }
    }
    const change = theirs.alarms[`${written}_CHANGE`] ?? theirs.alarms[`/${this.rootSystem}/${written}_CHANGE`];
    const ourChange = ours.changeAlarms?.includes(name) ? (ours.changeLevels?.[name] ?? 'emergency') : undefined;
    if (change !== ourChange) this.#record(names, `change alarm ${change} for ${ourChange} in ${hex}`);
    if (change) this.counts.alarms++;
    const level = ours.alarms?.[name];
    const isUnchecked = [ours.eng[name]].flat().includes(null) && parameter.type.kind !== 'enumerated';
    if (level) this.counts.alarms++;
    if (level !== pick(theirs.alarms) && !(isUnchecked && level)) {
      this.#record(names, `alarm ${pick(theirs.alarms)} for ${level} at ${toJson(ours.eng[name])} in ${hex}`);
    }
  }

  async load(root = undefined) {
    const { error, root: path } = await this.yamcs.load([this.path], { root });
    expect(error).toBeUndefined();
    this.rootSystem = path?.split('/')[1];
    this.root = root;
  }

  /** Where a note says that the database has several roots, Yamcs is given the one that the packet needs. */
  async #chooseRoot(name) {
    if (!this.findings.some(({ message }) => message.includes('rootContainer'))) return;
    const names = displayNames(this.database.containers);
    const container = this.database.containers.find((one) => names.get(qualifiedName(one)) === name);
    const [top] = inheritanceChain(container, layoutScope(this.database).containers);
    const madeUp = top.topic ? 'DEMHeader' : top.signature && 'Packet';
    const root = madeUp || this.#spell('container', names.get(qualifiedName(top)));
    if (root !== this.root) await this.load(root);
  }

  async comparePackets(packets) {
    const decoder = createDecoder(withoutClearCounts(this.database));
    for (const [second, packet] of packets.entries()) {
      const ours = decoder.decode(packet, second);
      // A command's own bytes may decode too, and are no telemetry.
      if ('error' in ours || !this.database.containers.some(({ name }) => ours.container.endsWith(name))) continue;
      await this.#chooseRoot(ours.container);
      const theirs = await this.yamcs.decode(packet);
      const hex = Buffer.from(packet).toString('hex').slice(0, 100);
      this.counts.packets++;
      const names = Object.keys(ours.eng).filter((name) => this.parameters.has(name));
      if (theirs.error) this.#record([ours.container], `${theirs.error} in ${hex}`);
      else for (const name of names) this.#compareParameter(name, ours, theirs, hex);
    }
  }

  async compareCommands(requests) {
    const names = displayNames(this.database.commands);
    const commands = new Map(flatCommands(this.database).map((flat) => [names.get(qualifiedName(flat.command)), flat]));
    for (const { name, values } of requests) {
      const built = orUndefined(() => buildCommand(this.database, name, values));
      const ours = built && Buffer.from(built).toString('hex');
      const flat = commands.get(name);
      const declared = new Map(flat?.arguments.map((argument) => [argument.name, argument]));
      // Yamcs offers no hidden argument.
      if (Object.keys(values).some((key) => declared.get(key)?.hidden)) continue;
      const given = Object.entries(values).map(([key, value]) => {
        const { type, name: own = key } = declared.get(key) ?? this.parameters.get(key) ?? {};
        return [this.#spell('local', own), spellLabels(value, type)];
      });
      const theirs = await this.yamcs.encodeCommand(this.#spell('command', name), Object.fromEntries(given));
      this.counts[ours === undefined ? 'refusals' : 'commands']++;
      if (ours === theirs.bytes) continue;
      const text = `${theirs.bytes ?? theirs.error} for ${ours ?? 'a refusal'} from ${toJson(values)}`;
      this.#record(
        [name, ...(flat ? [qualifiedName(flat.command), flat.command.name] : [])],
        text,
        !ours || !theirs.bytes,
      );
    }
  }
}

/** Has real Yamcs load a database's dialect, decode the packets and build the commands. */
export async function compareWithYamcs(yamcs, database, packets, requests) {
  const agreement = new YamcsAgreement(yamcs, database, await writeForYamcs(database));
  await agreement.load();
  await agreement.compareCommands(requests);
  await agreement.comparePackets(packets);
  return agreement;
}
