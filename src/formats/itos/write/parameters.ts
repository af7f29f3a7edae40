import { restoreFact } from '../../../adapt/carried.js';
import { ItemReport, type HeldReport } from '../../../adapt/item-report.js';
import { reportComposites } from '../../../adapt/left-out.js';
import { formatUnits } from '../../../codec/output/units.js';
import { groupPlacements, listEncodings } from '../../../layout/index.js';
import { leafParameters, qualifiedName, sameData } from '../../../model/index.js';
import type { Database, Parameter, ScalarType, Value } from '../../../model/index.js';
import { factOf, ITOS_FACTS, numberFact } from '../capabilities.js';
import { usualArrayLength, successors } from '../conventions.js';
import type { PacketPlan } from './assign-apids.js';
import { formatDate } from '../epochs.js';
import { formatRecord } from '../records/format-record.js';
import type { DbxCells } from '../records/layouts.js';
import { formatNumber } from '../records/numbers.js';
import { MAX_UNITS } from '../rules/index.js';
import { repeats, type MnemonicPlan } from './mnemonic.js';
import { rawValueOf, storableType, storedEncoding } from './storable.js';
import { destinationOf, encodingOf, isInteger, typeCode, wholeCode, widthOf, type TypeCode } from '../type-codes.js';
import { polynomialOf, writeAnalog, writeDiscrete } from './conversions.js';
import { writeLimits } from './limits.js';
import { carriedCells, type DbxWriter } from './writer.js';

const initialValueOf = ({ initialValue, type }: Parameter): Value | undefined => initialValue ?? type.initialValue;

/** One target for each leaf of each parameter, by the leaf's qualified name. */
export function planParameters(
  database: Database,
  packets: readonly PacketPlan[],
  writer: DbxWriter,
): Map<string, MnemonicPlan> {
  reportComposites(database, 'itos-flattened', writer.diagnostics);
  const leaves = database.parameters.flatMap(leafParameters);
  const placements = groupPlacements(packets.flatMap(({ fields }) => fields));
  const mnemonics = writer.names.claimItems(leaves);
  return new Map(
    leaves.map((leaf, at) => {
      const name = qualifiedName(leaf);
      const report = writer.about(leaf);
      const encoding = leaf.type.encoding ?? listEncodings(placements.get(name))[0];
      const type = storableType(leaf.type, encoding, initialValueOf(leaf), report);
      const opaque = encoding !== undefined && storedEncoding(encoding)?.opaque !== undefined;
      return [name, { leaf, mnemonic: mnemonics[at] ?? '', type, opaque, placed: [], report, arrayLength: 1 }];
    }),
  );
}

export function settleArray(target: MnemonicPlan): void {
  const { leaf, placed } = target;
  const usual = placed.every(repeats) ? usualArrayLength(placed) : 1;
  target.arrayLength = numberFact(leaf, 'arrayLength') ?? usual;
  const indices = placed.flatMap(({ field }) => numberFact(field.entry, 'index') ?? []);
  if (indices.length > 0) target.nextIndex = successors(indices);
}

/** Whether a TLM record can state this type and size. They also give the encoding of a mnemonic that is in no packet. */
function canBeDestination({ type, placed }: MnemonicPlan, code: TypeCode | undefined, size: number): boolean {
  if (!code) return false;
  if (code.kind !== 'string' && (isInteger(code) ? size > widthOf(code) : size !== widthOf(code))) return false;
  return placed.length > 0 || sameData(encodingOf(code, code.kind === 'string' ? 8 * size : size), type.encoding);
}

/** The source's own destination type and size, unless an edit since has made them wrong. */
function destinationCells(target: MnemonicPlan): DbxCells {
  const { leaf, type, report } = target;
  const derived = destinationOf(type, type.encoding);
  const stated = { type: factOf(leaf, 'type') ?? derived.type, size: numberFact(leaf, 'size') ?? derived.size };
  const holds = sameData(stated, derived) || canBeDestination(target, typeCode(stated.type, stated.size), stated.size);
  const cells = restoreFact(ITOS_FACTS, { what: `type ${stated.type}`, value: stated, holds }, report) ?? derived;
  return { type: cells.type, size: /^R?TIMET?\d/.test(cells.type) ? undefined : String(cells.size) };
}

/** A string or a time may name limits and a conversion, to no effect. On a number they would come to life. */
function idleCell({ leaf, type, report }: MnemonicPlan, field: 'limits' | 'conversion'): string | undefined {
  const holds = type.kind === 'string' || type.kind === 'absoluteTime' || type.kind === 'relativeTime';
  return restoreFact(ITOS_FACTS, { what: `unused ${field}`, value: factOf(leaf, field), holds }, report);
}

function initialCell({ leaf, type, opaque, report }: MnemonicPlan): string | undefined {
  const value = initialValueOf(leaf);
  if (value === undefined) return factOf(leaf, 'initialValue');
  let text: string | undefined;
  if (type.kind === 'string') text = typeof value === 'string' ? value : undefined;
  else if (type.kind === 'absoluteTime') text = typeof value === 'string' ? formatDate(value) : undefined;
  else if (!opaque)
    text = formatNumber(type.kind === 'relativeTime' && typeof value === 'number' ? value : rawValueOf(type, value));
  if (text === undefined) report.warn('itos-property-lost', 'its initial value has no raw form that ITOS can hold');
  return text;
}

function unitsCell({ units = [] }: ScalarType, report: ItemReport): string {
  const text = formatUnits(units.map((unit) => ({ ...unit, factor: undefined })));
  if (text.length > MAX_UNITS)
    report.warn('itos-long-text', `its units are kept whole, though ITOS allows ${MAX_UNITS} characters`);
  if (units.some(({ description, factor = '1' }) => description || Number(factor) !== 1)) {
    report.warn('itos-property-lost', `ITOS has no field for the description or factor of its unit ${text}`);
  }
  return text;
}

/** Returns the writer of one mnemonic's TLM record, which also adds the sets that it uses. */
export function parameterWriter(
  targets: ReadonlyMap<string, MnemonicPlan>,
  writer: DbxWriter,
): (target: MnemonicPlan) => string[] {
  // A set of states or a fitted curve is worked out once for all that share its type, and its losses told to each.
  const conversions = new Map<ScalarType, { cells: DbxCells; losses: HeldReport }>();
  const convert = ({ type: own, mnemonic, placed }: MnemonicPlan, report: ItemReport): DbxCells => {
    const type = { ...own, sentAs: placed.map(({ field }) => field.encoding ?? own.encoding) };
    const limited = { type, curve: polynomialOf(type, report), report };
    const conversion = writeAnalog(limited, mnemonic, writer) ?? writeDiscrete(limited, mnemonic, writer);
    return { conversion, limits: writeLimits(limited, mnemonic, targets, writer) };
  };
  return (target) => {
    const { leaf, mnemonic, type, placed, arrayLength, report } = target;
    const isShared = !type.calibrator || placed.every(({ field }) => field.encoding === leaf.type.encoding);
    let shared = isShared && leaf.type.encoding && conversions.get(leaf.type);
    if (!shared) {
      const losses = ItemReport.held();
      shared = { cells: convert(target, losses.report), losses };
      if (isShared) conversions.set(leaf.type, shared);
    }
    shared.losses.passTo(report);
    const code = placed.length === 0 ? wholeCode(type, type.encoding) : undefined;
    if (code?.kind === 'time' && 'scale' in type && !writer.epochs.isUsual(code, type)) {
      report.warn('itos-property-lost', 'it is in no packet, and only a PKT record can name its epoch and ticks');
    }
    const described = leaf.shortDescription ?? leaf.longDescription;
    if (described && (leaf.type.shortDescription ?? leaf.type.longDescription)) {
      report.warn('itos-property-lost', 'ITOS has no field for the description of its type');
    }
    const record = formatRecord('TLM', {
      name: mnemonic,
      ...carriedCells('TLM', leaf),
      ...destinationCells(target),
      units: unitsCell(leaf.type, report),
      arrayLength: arrayLength > 1 ? String(arrayLength) : undefined,
      limits: shared.cells.limits || idleCell(target, 'limits'),
      conversion: shared.cells.conversion ?? idleCell(target, 'conversion'),
      initialValue: initialCell(target),
      readOnly: factOf(leaf, 'readOnly') ?? (placed.length > 0 ? 'T' : 'F'),
      description: writer.description(described ? leaf : leaf.type, report),
    });
    return [...writer.rename('mnemonic', mnemonic, leaf, mnemonic, report), record];
  };
}
