import {
  between,
  closedInterval,
  complement,
  integerRange,
  wholeEnd,
  type DataType,
  type EnumeratedType,
  type NumberType,
  type ScalarType,
  type TimeType,
} from '../../../model/index.js';
import { element, listOf, type Attributes, type Children, type Node } from '../node.js';
import { alarmElements } from './alarms.js';
import { calibratorElements } from './calibrators.js';
import { operandAttributes } from './conditions.js';
import { encodingElement } from './encodings.js';
import { writeErrorChecks } from './error-checks.js';
import { differs, type Site } from './site.js';
import { intervalAttributes } from './values.js';

/** XTCE 1.1 has no ranges of states, so ones up to this wide are listed value by value. */
const MAX_LISTED_RANGE = 256n;

const LONG = { min: -(2n ** 63n), max: 2n ** 63n - 1n };
const EPOCH_DATES = new Map([
  ['UNIX', '1970-01-01'],
  ['GPS', '1980-01-06'],
]);

/** What a type's element holds, and the kind that it is written as. */
export interface TypeParts {
  readonly kind: DataType['kind'];
  readonly attributes: Attributes;
  readonly children: Children;
}

function hostAttributes({ kind, host, encoding, calibrator }: NumberType): Attributes {
  const wide =
    typeof encoding?.sizeInBits === 'number' &&
    encoding.sizeInBits > (kind === 'float' && encoding.kind === 'integer' ? 24 : 32);
  const sizeInBits = host?.sizeInBits ?? (wide || (kind === 'float' && calibrator) ? 64 : undefined);
  const unsigned = encoding?.kind === 'integer' && !calibrator && integerRange(encoding).min === 0;
  return { sizeInBits, signed: kind === 'integer' ? (host?.signed ?? (unsigned ? false : undefined)) : undefined };
}

/**
 * An integer argument's type takes no more than its field holds, or a ground system would wrap the rest. Its size says
 * that if it is unsigned, and else its range does.
 */
function boundByField(type: NumberType): NumberType {
  const { kind, encoding, host, calibrator, contextCalibrators, validRanges = [{ on: 'eng' }] } = type;
  if (
    kind !== 'integer' ||
    encoding?.kind !== 'integer' ||
    encoding.sizeInBits > 64 ||
    (calibrator ?? contextCalibrators)
  )
    return type;
  const isUnsigned = encoding.form === 'unsigned' && host?.signed !== true;
  if (isUnsigned && host?.sizeInBits === undefined)
    return { ...type, host: { ...host, sizeInBits: encoding.sizeInBits } };
  const field = closedInterval(integerRange(encoding));
  const [range, other] = validRanges;
  if (!range || other || range.excluded || encoding.sizeInBits === 64) return type;
  // The least 32-bit number has a magnitude of 32 bits, which Yamcs finds too great for a type of that size.
  const sizeInBits = host?.sizeInBits ?? (encoding.sizeInBits === 32 ? 64 : undefined);
  return { ...type, host: { ...host, sizeInBits }, validRanges: [{ ...field, ...range }] };
}

function validRangeParts(type: NumberType, forSending: boolean, site: Site): Omit<TypeParts, 'kind'> {
  const { validRanges = [] } = type;
  const on = validRanges[0]?.on;
  const intervals = validRanges.flatMap((range) => (range.excluded ? complement(range) : [range]));
  if (validRanges.some((range) => range.on !== on) || (!forSending && intervals.length > 1)) {
    differs(site, 'this set of valid ranges', 'other tools will take every value as valid');
    return { attributes: {}, children: [] };
  }
  const applies = { validRangeAppliesToCalibrated: on === 'raw' ? false : undefined };
  const onType = site.version === '1.1' && !forSending;
  const ranges = intervals.map((interval) => {
    const whole = { minInclusive: wholeEnd(interval, 'min'), maxInclusive: wholeEnd(interval, 'max') };
    const ends = type.kind === 'integer' ? whole : intervalAttributes(interval);
    return element('ValidRange', forSending || onType ? ends : { ...ends, ...applies });
  });
  return {
    attributes: onType ? applies : {},
    children: forSending ? [listOf('ValidRangeSet', ranges, applies)] : ranges,
  };
}

function enumerationList(type: EnumeratedType, site: Site): Node | undefined {
  const limits = type.encoding?.kind === 'integer' ? integerRange(type.encoding) : LONG;
  const states = type.states.flatMap(({ label, value, maxValue = value, shortDescription }) => {
    const values = between(value, maxValue, 'inclusive') ?? {};
    const low = BigInt(wholeEnd(values, 'min') ?? limits.min);
    const high = BigInt(wholeEnd(values, 'max') ?? limits.max);
    if (low > high) return [];
    if (site.version !== '1.1' && (low < LONG.min || low > LONG.max))
      return differs(site, `the state ${label}, at ${low}`) ?? [];
    if (site.version === '1.1' && high - low < MAX_LISTED_RANGE) {
      return Array.from({ length: Number(high - low) + 1 }, (_, step) =>
        element('Enumeration', { value: low + BigInt(step), label, shortDescription }),
      );
    }
    return [element('Enumeration', { value: low, maxValue: high > low ? high : undefined, label, shortDescription })];
  });
  if (type.contextStates)
    differs(site, 'states that depend on a condition', 'other tools will always use the default ones');
  if (type.open)
    differs(site, 'an enumeration that also takes plain numbers', 'other tools will accept only its labels');
  return listOf('EnumerationList', states);
}

function epochText(epoch: string, site: Site): string {
  if (site.version !== '1.1') return epoch;
  return EPOCH_DATES.get(epoch) ?? epoch.replace(/T00:00:00(\.0+)?Z?$/, '');
}

function timeChildren(type: TimeType, encoding: Node | undefined, site: Site): Children {
  const { scale, offset, fine, epoch, relativeTo } = type;
  const ticks = 2 ** (fine?.sizeInBits ?? 0);
  if (fine && fine.ticksPerSecond * scale !== ticks) {
    const effect = `other tools will count ${ticks / scale} to the second`;
    differs(site, `a fine time of ${fine.ticksPerSecond} ticks a second`, effect);
  }
  const reference = [
    relativeTo && element('OffsetFrom', operandAttributes(relativeTo, site)),
    epoch !== undefined && element('Epoch', {}, epochText(epoch, site)),
  ];
  const attributes = { scale: scale === ticks ? undefined : scale / ticks, offset };
  return [encoding && element('Encoding', attributes, [encoding]), listOf('ReferenceTime', reference)];
}

function writeSizeRange({ kind, sizeRange, annotations }: ScalarType, site: Site): Node | undefined {
  if (!sizeRange) return undefined;
  const ends = { minInclusive: wholeEnd(sizeRange, 'min'), maxInclusive: wholeEnd(sizeRange, 'max') };
  if (kind === 'string') return element('SizeRangeInCharacters', ends);
  // One that was read from ancillary data is carried with that.
  if (!annotations?.['xtce.AncillaryDataSet']) differs(site, 'a size range on binary data');
  return undefined;
}

export function scalarParts(type: ScalarType, forSending: boolean, site: Site): TypeParts {
  const isTime = type.kind === 'absoluteTime' || type.kind === 'relativeTime';
  const calibrators = calibratorElements(type, forSending, site);
  const sizeSite = { ...site, seesArguments: forSending && !isTime && site.version !== '1.1' };
  const encoding = type.encoding && encodingElement(type.encoding, calibrators, sizeSite);
  const checks = writeErrorChecks(type.checks, site);
  if (checks) encoding?.children.push(checks);
  if (!encoding && calibrators.some(Boolean)) differs(site, 'a calibrator on a value that has no encoding');
  const units = type.units?.map(({ text, ...attributes }) => element('Unit', attributes, text));
  const unitSet = site.version === '1.1' && !isTime ? element('UnitSet', {}, units) : listOf('UnitSet', units);
  const states = type.kind === 'enumerated' ? enumerationList(type, site) : undefined;
  const written = new Set(states?.children.map(({ attributes }) => attributes.label));
  const alarmed =
    type.kind === 'enumerated' ? { ...type, states: type.states.filter(({ label }) => written.has(label)) } : type;
  const common = [unitSet, ...alarmElements(alarmed, site)];
  if (type.kind === 'integer' || type.kind === 'float') {
    const bounded = forSending ? boundByField(type) : type;
    const { attributes, children } = validRangeParts(bounded, forSending, site);
    return {
      kind: type.kind,
      attributes: { ...hostAttributes(bounded), ...attributes },
      children: [...common, encoding, ...children],
    };
  }
  if (type.validRanges) differs(site, `a valid range on this ${type.kind} type`);
  if (type.kind === 'absoluteTime' || type.kind === 'relativeTime') {
    return { kind: type.kind, attributes: {}, children: [...common, ...timeChildren(type, encoding, site)] };
  }
  const labels = type.kind === 'boolean' ? { oneStringValue: type.trueLabel, zeroStringValue: type.falseLabel } : {};

  const kind = type.kind === 'enumerated' && !states ? 'integer' : type.kind;
  if (kind !== type.kind) differs(site, 'an enumeration with no states', 'other tools will see an integer');
  return { kind, attributes: labels, children: [...common, encoding, states, writeSizeRange(type, site)] };
}
