import { restoreFact } from '../../../adapt/carried.js';
import type { ItemReport } from '../../../adapt/item-report.js';
import { NameTable } from '../../../adapt/names.js';
import { flatCommands, countBits, listUnsentArguments, type FlatCommand } from '../../../layout/index.js';
import { Diagnostics, type Database, type Significance, type Topic } from '../../../model/index.js';
import { factOf, ITOS_FACTS, MAX_NAME_LENGTH, NAME_RULES } from '../capabilities.js';
import { DbxCatalog } from '../records/catalog.js';
import {
  FUNCTION_FIELD,
  headerEntries,
  LOCAL_HEADER,
  readHeader,
  remainder,
  UNCOUNTED_BITS,
  type HeaderField,
} from '../command-header.js';
import { covers } from '../words.js';
import { findSlot, slotCells } from './find-slot.js';
import { formatRecord } from '../records/format-record.js';
import { MAX_CCSDS_APID, type DbxCells } from '../records/layouts.js';
import { matchHeader, type Constant, type MatchedHeader } from './match-header.js';
import { planCommand, type CommandPlan, type Variable } from './plan-command.js';
import { valueCells } from './arguments.js';
import { carriedCells, type DbxWriter } from './writer.js';

/** At any bit offset, this many bits fit a 32-bit word. */
const CONSTANT_BITS = 24;

const FLAGS: Readonly<Record<Significance['level'], string | undefined>> = {
  normal: undefined,
  critical: 'R',
  hazardous: 'H',
  vital: 'R',
  forbidden: 'H',
  user1: 'R',
  user2: 'R',
};

function criticalityOf({ command, significance }: FlatCommand, report: ItemReport): string | undefined {
  const { level = 'normal', reason } = significance ?? {};
  if (reason) report.warn('itos-property-lost', 'ITOS has no field for the reason for its significance');
  if (!['normal', 'critical', 'hazardous'].includes(level))
    report.warn('itos-level-changed', `its significance ${level} becomes the flag ${FLAGS[level]}`);
  const flag = { what: 'critical flag C', value: factOf(command, 'criticality'), holds: level === 'critical' };
  return restoreFact(ITOS_FACTS, flag, report) ?? FLAGS[level];
}

/** Fixed bits outside the header are hidden fields: their range holds one value. */
function constantCells(constant: Constant, end: number, report: ItemReport): DbxCells[] {
  const { offset, sizeInBits, value } = constant;
  const step = (offset % 8) + sizeInBits <= 32 || offset % 8 === 0 ? 32 : CONSTANT_BITS;
  return Array.from({ length: Math.ceil(sizeInBits / step) }, (_, at) => {
    const size = Math.min(step, sizeInBits - at * step);
    const bits = BigInt.asUintN(size, value >> BigInt(sizeInBits - at * step - size));
    const part = `0x${bits.toString(16).toUpperCase()}`;
    const encoding = { kind: 'integer', form: 'unsigned', sizeInBits: size } as const;
    const slot = findSlot({ kind: 'integer' }, { offset: offset + at * step, encoding, end }, report);
    return { ...(slot && slotCells(slot)), low: part, high: part };
  });
}

function outsideHeader(constant: Constant, bits: ReadonlySet<number>): Constant[] {
  if (![...bits].some((bit) => covers(constant, bit))) return [constant];
  return remainder({ ...constant, runs: [constant] }, bits).flatMap(({ name, runs, value }) =>
    runs.map((run) => ({ name, ...run, value })),
  );
}

function variableCells(variable: Variable, fieldName: string, native: boolean, writer: DbxWriter): DbxCells {
  const { field, argument, type, slot, count, namedString, report } = variable;
  const place = slotCells(slot, writer.epochs.mnemonicFor(slot.code, type, argument));
  const values = valueCells({ ...variable, fieldName, native }, namedString, writer);
  const described =
    [argument, field.entry, type].find((item) => item.shortDescription ?? item.longDescription) ?? argument;
  const description = writer.description(described, report);
  const arrayLength = count > 1 ? String(count) : undefined;
  return { ...place, ...values, arrayLength, ...carriedCells('FLD', argument), description };
}

function fieldRecords(
  command: string,
  flat: FlatCommand,
  plan: CommandPlan,
  header: MatchedHeader | undefined,
  writer: DbxWriter,
): string[] {
  const report = writer.about(flat.command);
  const bits = header?.bits ?? new Set<number>();
  const inHeader = ({ constant }: Variable): boolean =>
    constant !== undefined && outsideHeader(constant, bits)[0] !== constant;
  const variables = plan.variables.filter((variable) => !inHeader(variable));
  const native = flat.message?.fields.some(({ entry }) => factOf(entry, 'header')) === true;
  const table = new NameTable(NAME_RULES);
  const seen = new Set<string>();
  const names = table.claimAll(variables.map(({ name }) => name));
  const records = variables.map((variable, at) => {
    const name = names[at] ?? '';
    const record = formatRecord('FLD', { command, name, ...variableCells(variable, name, native, writer) });
    const item = { name: variable.name, source: variable.argument.source };
    const repeated = seen.has(variable.name) || !seen.add(variable.name);
    if (repeated) variable.report.warn('itos-flattened', `it is sent twice, and must now be given again as ${name}`);
    return {
      offset: variable.offset,
      lines: [...(repeated ? [] : writer.rename('field', `${command}.${name}`, item, name, variable.report)), record],
    };
  });
  const constants = [...plan.constants, ...plan.variables.filter(inHeader).flatMap(({ constant }) => constant ?? [])];
  for (const constant of constants.flatMap((it) => outsideHeader(it, bits))) {
    const lines = constantCells(constant, plan.sizeInBits, report).map((cells) => {
      return formatRecord('FLD', { command, name: table.claim(constant.name || 'FIXED', MAX_NAME_LENGTH), ...cells });
    });
    records.push({ offset: constant.offset, lines });
  }
  // Arguments keep their order, in which an operator may give them; constants go among them where that allows.
  const ascending = variables.every(({ offset }, at) => offset >= (variables[at - 1]?.offset ?? 0));
  return (ascending ? records.sort((a, b) => a.offset - b.offset) : records).flatMap(({ lines }) => lines);
}

/** Gives each DEM command its topic's system as an APID, and its content ID as a function code if that is free. */
function topicAddresses(header: readonly HeaderField[]): (topic: Topic) => MatchedHeader {
  const field = header.find(({ name }) => name === FUNCTION_FIELD);
  const codes = 2 ** Math.min(15, field ? countBits(field.runs) : 0);
  const taken = new Set<number>();
  return ({ system, contentId }) => {
    let address = system * codes + (contentId % codes);
    while (taken.has(address)) address++;
    taken.add(address);
    return { apid: Math.floor(address / codes) % (MAX_CCSDS_APID + 1), functionCode: address % codes, bits: new Set() };
  };
}

export function writeCommands(database: Database, writer: DbxWriter): string[] {
  const header = readHeader(new DbxCatalog({ records: [...writer.kept], directives: [] }, new Diagnostics()));
  const headerBits =
    Math.ceil(Math.max(...headerEntries(header, 0, 0).map((it) => it.position.offset + it.sizeInBits)) / 8) * 8;
  const addressOf = topicAddresses(header);
  const commands = flatCommands(database);
  const names = new NameTable(NAME_RULES, [LOCAL_HEADER]).claimItems(commands.map(({ command }) => command));
  return commands.flatMap((flat, at) => {
    const { command, verifiers, message } = flat;
    const name = names[at] ?? '';
    const report = writer.about(command);
    const topic = message?.topic;
    const plan = planCommand(flat, topic ? headerBits : 0, report);
    if (typeof plan === 'string') {
      report.warn('itos-command-lost', `it is left out, since ITOS could not build it: ${plan}`);
      return [];
    }
    const constants = [...plan.constants, ...plan.variables.flatMap(({ constant }) => constant ?? [])];
    const variables = plan.variables.map(({ offset, span }) => ({ offset, sizeInBits: span }));
    const matched = topic ? addressOf(topic) : matchHeader(header, constants, variables, plan.sizeInBits);
    if (topic && matched) {
      report.warn(
        'itos-apid-assigned',
        `its content is put after a CCSDS header, with APID ${matched.apid} and function code ${matched.functionCode}`,
      );
    }
    if (verifiers.length > 0)
      report.warn('itos-verifier-lost', `ITOS has no field for its ${verifiers.length} verifier(s)`);
    for (const argument of listUnsentArguments(flat)) {
      report.warn('itos-field-lost', `${argument.name} is left out, since it has no place in the command`);
    }
    const channel = factOf(command, 'virtualChannel');
    const suffix = channel === undefined ? '' : `VC${channel}`;
    const record = formatRecord('CMD', {
      name,
      apid: matched ? `${matched.apid}${suffix}` : factOf(command, 'apid'),
      functionCode: matched ? String(matched.functionCode ?? 'CCSDS') : 'RAW',
      length: String(plan.sizeInBits - (matched ? UNCOUNTED_BITS : 0)),
      criticality: criticalityOf(flat, report),
      ...carriedCells('CMD', command),
      description: writer.description(command, report),
    });
    return [
      '',
      ...writer.rename('command', name, command, name, report),
      record,
      ...fieldRecords(name, flat, plan, matched, writer),
    ];
  });
}
