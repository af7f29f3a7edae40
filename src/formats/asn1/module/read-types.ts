import { isText } from '../../../adapt/fact-json.js';
import { fullRange, isPlainInteger } from '../../../codec/per/carrier.js';
import { MAX_DEM_BYTES } from '../../../codec/framing/dem-header.js';
import {
  between,
  isNumeric,
  toNumeric,
  type Encoding,
  type IntegerForm,
  type Numeric,
  type ScalarType,
  type State,
} from '../../../model/index.js';
import type { Asn1Module, Asn1Type, Commented } from '../../../per/index.js';
import { allFacts, badModule, factOf, isModel } from './facts.js';
import { fixedLengthOf } from '../../../per/codec/lengths.js';
import { cached } from '../../../codec/cache.js';

/** The type of one sample, whose size is fixed. */
export type SampleType = ScalarType & { readonly encoding: Encoding & { readonly sizeInBits: number } };

/** The n for which a range is exactly 0 to 2^n - 1, or its negative counterpart, -2^n to -1. */
function widthOf(type: Asn1Type | undefined, sign: 'nonNegative' | 'negative' = 'nonNegative'): number | undefined {
  if (type?.kind !== 'integer' || type.range.extensible) return undefined;
  const { min, max } = type.range;
  if (min === undefined || max === undefined) return undefined;
  const digits = (max - min + 1n).toString(2);
  return /^10*$/.test(digits) && (sign === 'negative' ? max === -1n : min === 0n) ? digits.length - 1 : undefined;
}

function stringBits(type: Asn1Type): number | undefined {
  if (type.kind !== 'octetString' && type.kind !== 'bitString') return undefined;
  return (fixedLengthOf(type.size) ?? 0) * (type.kind === 'octetString' ? 8 : 1) || undefined;
}

function integerOf(form: IntegerForm, sizeInBits: number | undefined): SampleType['encoding'] | undefined {
  return sizeInBits && Number.isInteger(sizeInBits) ? { kind: 'integer', form, sizeInBits } : undefined;
}

/** The encoding whose bits a layout type's PER is, if there is one. */
function impliedEncoding(type: Asn1Type): SampleType['encoding'] | undefined {
  if ('extensible' in type && type.extensible) return undefined;
  if (type.kind === 'integer') return integerOf('unsigned', widthOf(type));
  if (type.kind === 'enumerated') {
    const countsUp = type.items.every(({ value }, at) => value === BigInt(at));
    return countsUp ? integerOf('unsigned', Math.log2(type.items.length)) : undefined;
  }
  if (type.kind === 'choice') {
    const [high, low, other] = type.fields;
    const width = widthOf(high?.type);
    const isSigned = width !== undefined && !other && !high?.tag && width === widthOf(low?.type, 'negative');
    return isSigned ? integerOf('twosComplement', width + 1) : undefined;
  }
  const parts =
    type.kind === 'sequence'
      ? type.fields.map((one) => (one.optional ? undefined : stringBits(one.type)))
      : [stringBits(type)];
  const sizeInBits = parts.reduce<number>((sum, part) => sum + (part ?? NaN), 0);
  return sizeInBits ? { kind: 'binary', sizeInBits } : undefined;
}

const isState = (value: unknown): value is [Numeric, string] =>
  Array.isArray(value) && value.length === 2 && isNumeric(value[0]) && isText(value[1]);

function statesOf(type: Asn1Type, definition: Commented | undefined): State[] {
  const list = type.kind === 'choice' ? type.fields[0]?.type : type;
  if (list?.kind === 'enumerated')
    return list.items.map((item) => ({
      label: factOf(item, 'label', isText) ?? item.name,
      value: toNumeric(item.value),
    }));
  return definition ? allFacts(definition, 'state', isState).map(([value, label]) => ({ label, value })) : [];
}

function scalarOf(type: Asn1Type, encoding: SampleType['encoding'], states: readonly State[]): SampleType {
  if (states.length > 0) return { kind: 'enumerated', encoding, states };
  if (type.kind !== 'integer' || !isPlainInteger(encoding)) return { kind: encoding.kind, encoding };
  const full = fullRange(encoding);
  const { min = full.min, max = full.max } = type.range;
  if (min === full.min && max === full.max) return { kind: 'integer', encoding };
  const range = between(toNumeric(min), toNumeric(max), 'inclusive');
  return { kind: 'integer', encoding, validRanges: [{ on: 'raw', ...range }] };
}

/** Reads each of a module's sample types once, so that the fields that share one go on sharing it. */
export function sampleReader(module: Asn1Module, isNatural: boolean): (type: Asn1Type, user: Commented) => SampleType {
  const known = new Map<Asn1Type, SampleType>();
  const read = (type: Asn1Type, user: Commented): SampleType => {
    const definition = module.types.get(type.name ?? '');
    const stated = definition && factOf(definition, 'encoding', isModel<Encoding>('Encoding'));
    const implied = isNatural ? undefined : impliedEncoding(type);
    const encoding = stated ?? implied;
    const size = encoding?.sizeInBits;
    const fits = isNatural || (implied?.sizeInBits === size && (!stated || implied?.kind === 'binary'));
    if (!encoding || typeof size !== 'number' || size < 1 || size > 8 * MAX_DEM_BYTES || !fits) {
      const cause = isNatural
        ? 'has no "encoding" comment with a size that a DEM can hold'
        : "is not one whose PER is a DEM's own bits";
      throw badModule(`the type ${type.name ?? 'of this component'} ${cause}`, definition ?? user);
    }
    return scalarOf(type, { ...encoding, sizeInBits: size }, statesOf(type, definition));
  };
  return (type, user) => cached(known, type, () => read(type, user));
}
