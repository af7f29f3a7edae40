import type { ItemReport } from '../../adapt/item-report.js';
import { encodeValue } from '../../codec/encode/single-value.js';
import {
  findSignedValue,
  listEncodings,
  type FlatCommand,
  type FlatField,
  type FlatMessage,
} from '../../layout/index.js';
import {
  compact,
  equalitiesOf,
  findMember,
  isScalarType,
  leafNameOf,
  leafSamples,
  sameData,
  toNumeric,
  XtcekitError,
  type Argument,
  type DataType,
  type Entry,
  type Numeric,
  type ScalarType,
  type Value,
} from '../../model/index.js';
import { fingerprint } from '../map/facets.js';
import type { FieldOrigin } from '../map/file.js';
import type { Lowering, LoweredParameter, LoweredParameters } from './context.js';
import { alignedOffset, carrierOf, narrowText, type DemEncoding } from './encoding.js';
import { typeLetters } from './identifiers.js';
import { lowerDescriptions } from './text.js';
import { lowerInitialValue, lowerType, type LoweredType } from './type.js';

const MAX_ARGUMENT_SAMPLES = 4096;

export interface LoweredArgument extends Pick<LoweredType, 'value'> {
  /** The source's argument, or one element or member of it under a name of its own. */
  readonly source: Argument;
  readonly argument: Argument;
  /** The source's argument, and where in its value this one lies. */
  readonly whole: string;
  readonly path: readonly string[];
  readonly sample: number;
}

/** One field of a command's DEM, not yet placed. */
export interface CommandField {
  readonly entry: Entry;
  readonly origin: FieldOrigin;
  readonly argument?: LoweredArgument;
  readonly parameter?: LoweredParameter;
  /** Where the source has it, if it is the same bits there. */
  readonly sourceOffset?: number;
}

export interface CommandScope {
  readonly name: string;
  readonly flat: FlatCommand;
  readonly parameters: LoweredParameters;
  readonly lowering: Lowering;
  readonly report: ItemReport;
  /** The command's arguments, and the names given so far to their elements and members. */
  readonly names: Set<string>;
}

function fixedField(sizeInBits: number, value: Numeric, origin: Partial<FieldOrigin> = {}): CommandField {
  return { entry: { kind: 'fixed', sizeInBits, value }, origin: { ...origin, sizeInBits, value: fingerprint(value) } };
}

/** The only value that an argument can take, if there is just one. */
function soleValue(argument: Argument): Value | undefined {
  const { hidden, type, initialValue = type.initialValue } = argument;
  return hidden ? initialValue : isScalarType(type) ? onlyValidValue(type) : undefined;
}

export function onlyValidValue(type: ScalarType): Numeric | undefined {
  const [range, ...others] = (type.kind !== 'enumerated' && type.validRanges) || [];
  if (!range || others.length > 0 || range.excluded || range.on !== 'eng') return undefined;
  const { min, max } = range;
  return min?.inclusive && max?.inclusive && min.value === max.value ? min.value : undefined;
}

/** A value that never varies goes as its bits. */
function valueField(
  value: Value,
  type: ScalarType,
  encoding: DemEncoding,
  field: FlatField,
  report: ItemReport,
  argument?: string,
): CommandField[] {
  if (type.contextCalibrators ?? (type.kind === 'enumerated' ? type.contextStates : undefined)) {
    report.warn(
      'lower-switched-calibration',
      'the profile has no switching: its value is fixed by its default conversion',
    );
  }
  try {
    const bits = toNumeric(BigInt(encodeValue({ ...type, encoding }, value).bits));
    return [{ ...fixedField(encoding.sizeInBits, bits, { argument }), sourceOffset: offsetIfSame(field, encoding) }];
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    report.warn(
      'lower-field-omitted',
      `the command's DEM does not carry it, since its fixed value cannot be sent: ${error.message}`,
    );
    return [];
  }
}

function offsetIfSame(field: FlatField, encoding: DemEncoding): number | undefined {
  return field.count === 1 && !field.runs && sameData(encoding, field.encoding) ? field.offset : undefined;
}

/** Whether a leaf has several elements. */
function isInArray(type: DataType, path: readonly string[]): boolean {
  if (type.kind !== 'aggregate') return type.kind === 'array';
  return type.members.some((member) => member.name === path[0] && isInArray(member.type, path.slice(1)));
}

function argumentField(
  whole: Argument,
  field: FlatField,
  type: ScalarType,
  sample: number,
  scope: CommandScope,
): CommandField[] {
  const { lowering } = scope;
  const isPart = !isScalarType(whole.type);
  let name = isInArray(whole.type, field.path) ? `${field.name}_${sample}` : field.name;
  while (isPart && scope.names.has(name)) name += '_';
  scope.names.add(name);
  const report = scope.report.part(name, whole.source);
  const carrier = carrierOf(type, listEncodings([field]), report, lowering.roomyText);
  if (!carrier.carries) {
    report.warn(
      'lower-field-omitted',
      "the command's DEM does not carry it, since no fixed encoding of the profile holds its values",
    );
    return [];
  }
  const pick = (value: Value | undefined): Value | undefined =>
    isPart ? leafSamples(value, field.path)[sample] : value;
  const sole = pick(soleValue(whole));
  if (sole !== undefined)
    return valueField(sole, type, carrier.encoding, field, report, isPart ? undefined : whole.name);
  const encoding = narrowText(carrier.encoding, field.encoding);
  const held = lowerType(type, { ...carrier, encoding, commanded: true, lowerUnits: lowering.lowerUnits }, report);
  const initialValue =
    pick(whole.initialValue ?? whole.type.initialValue) ?? findMember(whole.type, field.path)?.initialValue;
  const source = isPart ? compact({ ...whole, name, type, initialValue }) : whole;
  const argument = compact({
    name: lowering.namer.name('argument', `${scope.name}.${name}`, name, typeLetters(type, held.type), report),
    ...lowerDescriptions(whole, report),
    type: held.type,
    initialValue: lowerInitialValue(source.initialValue ?? type.initialValue, held, report),
  });
  return [
    {
      entry: { kind: 'argument', argument: argument.name },
      origin: { sizeInBits: encoding.sizeInBits, id: argument.name },
      argument: { source, argument, value: held.value, whole: whole.name, path: field.path, sample },
      sourceOffset: offsetIfSame(field, encoding),
    },
  ];
}

function parameterField(field: FlatField, message: FlatMessage, scope: CommandScope): CommandField[] {
  const { offset, sizeInBits = 0 } = field;
  const assigned = findSignedValue(message.signature, field);
  if (assigned !== undefined) return [{ ...fixedField(sizeInBits, assigned), sourceOffset: offset }];
  const lowered = scope.parameters.get(field.name);
  const criterion = equalitiesOf(message.otherCriteria).find(({ operand }) => leafNameOf(operand) === field.name);
  if (criterion && lowered?.carries) {
    const { encoding } = lowered;
    const type = criterion.operand.on === 'raw' ? { kind: encoding.kind } : lowered.source.type;
    return valueField(criterion.value, type, encoding, field, scope.report.part(field.name));
  }
  if (!lowered?.carries || !lowered.parameter.role) {
    scope.report.warn(
      'lower-field-omitted',
      `its DEM does not carry ${field.name}, which is not a command parameter of fixed size`,
    );
    return [];
  }
  const id = lowered.parameter.name;

  return [
    {
      entry: { kind: 'parameter', parameter: id },
      origin: { sizeInBits: lowered.encoding.sizeInBits, id },
      parameter: lowered,
      sourceOffset: offsetIfSame(field, lowered.encoding),
    },
  ];
}

/** The topic takes the place of a source's own header, which each format marks with a `header` annotation. */
function isTransport({ entry }: FlatField): boolean {
  const marked = Object.keys(entry.annotations ?? {}).some((key) => key.endsWith('.header'));
  return entry.kind === 'computed' || (entry.kind === 'fixed' && marked);
}

/** A command may have no gaps, so zeros fill the bits before a field that starts on a byte. */
function padded(fields: readonly CommandField[]): CommandField[] {
  let next = 0;
  return fields.flatMap((field) => {
    const gap = alignedOffset(next, field.origin.sizeInBits) - next;
    next += gap + field.origin.sizeInBits;
    return gap > 0 ? [fixedField(gap, 0), field] : [field];
  });
}

/** The fields of a command's DEM, in the source's order. Commands have single samples, so an array is one argument an element. */
export function commandFields(scope: CommandScope): CommandField[] {
  const { flat, report } = scope;
  const { message } = flat;
  const samplesSeen = new Map<string, number>();
  const fields: CommandField[] = [];
  for (const field of message?.fields ?? []) {
    const { entry, type, count } = field;
    if (!message || isTransport(field)) continue;
    if (entry.kind === 'opaque' || count === undefined || count > MAX_ARGUMENT_SAMPLES) {
      report.warn(
        'lower-field-omitted',
        `its DEM does not carry ${field.name || 'a field'}, which is not a short, fixed number of values`,
      );
      continue;
    }
    if (field.condition)
      report.warn('lower-field-unconditional', `its DEM always carries ${field.name || 'a conditional field'}`);
    const whole = entry.kind === 'argument' ? field.item : undefined;
    for (let repeat = 0; repeat < count; repeat++) {
      const sample = samplesSeen.get(`${entry.kind} ${field.name}`) ?? 0;
      samplesSeen.set(`${entry.kind} ${field.name}`, sample + 1);
      if (entry.kind === 'fixed') {
        const index = count === 1 ? (flat.command.container?.entries.indexOf(entry) ?? -1) : -1;
        const origin = index < 0 ? {} : { entry: index };
        fields.push({
          ...fixedField(entry.sizeInBits, entry.value, origin),
          sourceOffset: count === 1 ? field.offset : undefined,
        });
      } else if (sample > 0 && !(whole && isInArray(whole.type, field.path))) {
        if (sample === 1)
          report.warn('lower-field-repeated', `its DEM carries ${field.name} once, where the source repeats it`);
      } else if (entry.kind === 'parameter') fields.push(...parameterField(field, message, scope));
      else if (whole && type) fields.push(...argumentField(whole, field, type, sample, scope));
    }
  }
  // A source that is already a DEM keeps the order of its bits, whatever the order of its entries.
  if (!message?.topic || fields.some(({ sourceOffset }) => sourceOffset === undefined)) return padded(fields);
  return fields.sort((a, b) => (a.sourceOffset ?? 0) - (b.sourceOffset ?? 0));
}
