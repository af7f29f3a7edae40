import { ItemReport } from '../../../../adapt/item-report.js';
import type { NameTable } from '../../../../adapt/names.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import { mapScalars } from '../../../../layout/index.js';
import {
  compact,
  isScalarType,
  leafName,
  leavesOf,
  mapOperands,
  nonEmpty,
  qualifiedName,
  sameData,
  type Bound,
  type DataType,
  type Diagnostics,
  type Operand,
  type Parameter,
  type ScalarType,
  type ValidRange,
} from '../../../../model/index.js';
import { addMaskedPieces, fitAlarms } from './alarms.js';
import { MAX_ARRAY_ELEMENTS, reportLack } from './capabilities.js';
import {
  fitCondition,
  fitInteger,
  fitOperand,
  isCalibrated,
  Lack,
  type TypePair,
  type TypePairs,
} from './conditions.js';
import { fitDerivations } from './derivations.js';
import { applyCurve, asOperation, INPUT, multiply } from './formulas.js';
import { isLoadable } from './initial-values.js';
import { reportMadeUpValues } from './no-value.js';
import { nameBeside, type Placements } from './placements.js';
import { fitScalar, type FittedScalar, type ScalarSite } from './scalars.js';
import { restateAsSeconds } from './times.js';

/** A parameter, and the bit of its source's field at which an entry for it starts. */
export interface FieldPart {
  readonly parameter: string;
  readonly offset: number;
  readonly sizeInBits?: number | undefined;
}

/** A source's parameter as Yamcs has it. */
export interface FittedParameter {
  /** Any made-up ones, then itself. */
  readonly parameters: readonly Parameter[];
  /** What takes the place of each of its entries. Absent when those stay, and empty when they must go. */
  readonly parts?: readonly FieldPart[] | undefined;
  /** Set when an array became the samples of one value, which is the only way that Yamcs checks its limits. */
  readonly isOpenedOut: boolean;
}

export interface ParameterScope {
  readonly placements: Placements;
  readonly names: NameTable;
  readonly diagnostics: Diagnostics;
}

/** A parameter whose decoding is settled. What reads other parameters has to wait for theirs. */
export interface DecodedParameter extends TypePair {
  readonly parameter: Parameter;
  readonly report: ItemReport;
  readonly leaves: ReadonlyMap<string, FittedScalar>;
  readonly pieces: ReadonlyMap<string, Pick<Parameter, 'name' | 'system'>>;
  readonly isOpenedOut: boolean;
  readonly hasSamples: boolean;
}

function mapLeaves(type: DataType, replace: (leaf: ScalarType, key: string) => ScalarType): DataType {
  const keys = leavesOf(type).map(({ path }) => leafName('', path));
  let next = 0;
  return mapScalars(type, (leaf) => replace(leaf, keys[next++] ?? ''));
}

function hasAlarms({ alarm, contextAlarms }: ScalarType): boolean {
  return Boolean(alarm ?? contextAlarms);
}

/** Yamcs rounds an integer before it applies a slope, so the piece has the slope already. */
function addWholePiece(fitted: FittedScalar, name: string, slope: number): FittedScalar | undefined {
  const { type, offset = 0, pieces = [] } = fitted;
  const value = applyCurve(type.calibrator?.toEng, INPUT);
  if (!value) return undefined;
  const calibrator = { toEng: asOperation(multiply(value, slope)) };
  const whole: ScalarType = {
    kind: 'integer',
    encoding: type.encoding,
    calibrator,
    host: { sizeInBits: 64, signed: true },
  };
  return { ...fitted, pieces: [...pieces, { name, type: whole, offset }] };
}

/** Yamcs chooses a calibration before it stores the sample, so a context on the value itself reads a piece that comes first. */
function addRawPiece(fitted: FittedScalar, name: string, { report, namePiece }: ScalarSite): FittedScalar {
  const { type, offset = 0, pieces = [], isRecoded } = fitted;
  const isSelf = (operand: Operand): boolean => operand.name === name && !operand.scope && !operand.instance;
  const redirect = (to: string): ScalarType['contextCalibrators'] =>
    mapOperands(type.contextCalibrators, (operand) => (isSelf(operand) ? { name: to, on: 'raw' } : operand));
  if (redirect(name) === type.contextCalibrators) return fitted;
  if (fitted.rawName) return { ...fitted, type: { ...type, contextCalibrators: redirect(name) } };
  if (!namePiece || isRecoded) {
    return reportLack(report, 'a calibration that this value itself chooses', 'choose by the sample before') ?? fitted;
  }
  const kind = type.encoding?.kind === 'float' ? 'float' : 'integer';
  const piece = { name: namePiece('RAW'), type: { kind, encoding: type.encoding }, offset } as const;
  return { ...fitted, type: { ...type, contextCalibrators: redirect(piece.name) }, pieces: [...pieces, piece] };
}

/** A recoded value's raw one is its span, so what reads the source's count gets that from a piece. */
function addCountPiece(source: ScalarType, fitted: FittedScalar, site: ScalarSite): FittedScalar {
  const { encoding } = source;
  const isOwnCount = (source.kind === 'integer' || source.kind === 'float') && !isCalibrated(source);
  if (!site.namePiece || !fitted.isRecoded || isOwnCount || encoding?.kind !== 'integer') return fitted;
  const quiet = { ...site, report: ItemReport.held().report, namePiece: undefined };
  const { type, offset = 0, isUncalibrated, isLeftOut } = fitScalar({ kind: 'integer', encoding }, quiet);
  if (isUncalibrated || isLeftOut) return fitted;
  const rawName = site.namePiece('RAW');
  return { ...fitted, rawName, pieces: [{ name: rawName, type, offset }, ...(fitted.pieces ?? [])] };
}

export function decodeParameter(
  parameter: Parameter,
  { placements, names, diagnostics }: ParameterScope,
): DecodedParameter {
  const name = qualifiedName(parameter);
  const report = ItemReport.about(parameter, diagnostics);
  const { type } = parameter;
  const runs = placements.runs.get(name);
  const isRow = type.kind === 'array' && type.dimensions.length === 1 && isScalarType(type.element);
  const isOpenedOut = isRow && hasAlarms(type.element);
  const source = isOpenedOut ? type.element : type;
  const hasSamples = placements.sampled.has(name) || isOpenedOut;
  const pieces = new Map<string, Pick<Parameter, 'name' | 'system'>>();
  const namePiece = (suffix: string): string => {
    const piece = nameBeside(parameter, suffix, names);
    pieces.set(qualifiedName(piece), piece);
    return qualifiedName(piece);
  };

  const leaves = new Map<string, FittedScalar>();
  const written = mapLeaves(source, (leaf, key) => {
    const isAlone = leaf === source && !hasSamples;
    const site = {
      report,
      runs,
      isAligned: !placements.unaligned.has(name + key),
      namePiece: isAlone ? namePiece : undefined,
    };
    const plain = fitScalar(leaf, site);
    const readable = placements.readRaw.has(name) ? addCountPiece(leaf, plain, site) : plain;
    const scalar = addRawPiece(readable, name, site);
    const fitted = isAlone ? addMaskedPieces(scalar, namePiece) : scalar;
    leaves.set(key, fitted);
    return fitted.type;
  });
  const alone = written.kind === 'float' && !hasSamples && placements.counts.has(name) ? leaves.get('') : undefined;
  const slope = placements.counts.get(name) ?? 1;
  const wholeName = alone?.type.calibrator && !alone.type.contextCalibrators ? namePiece('WHOLE') : undefined;
  const counted = alone && wholeName ? addWholePiece(alone, wholeName, slope) : undefined;
  const whole = counted && wholeName ? { name: wholeName, slope } : undefined;
  if (counted) leaves.set('', counted);
  const recoded = new Set([...leaves].filter(([, leaf]) => leaf.isRecoded).map(([key]) => key));
  const rawName = leaves.get('')?.rawName;
  return { parameter, report, source, written, recoded, whole, rawName, leaves, pieces, isOpenedOut, hasSamples };
}

/** Yamcs carries line segments on past their ends. A valid range at least marks those values. */
function boundSegments({ calibrator, contextCalibrators, encoding }: ScalarType): ValidRange[] | undefined {
  const curve = calibrator?.toEng;
  if (curve?.kind !== 'spline' || curve.extrapolate || contextCalibrators) return undefined;
  const { min, max } = encodedRange(encoding);
  const first = curve.points[0]?.input ?? min;
  const last = curve.points.at(-1)?.input ?? max;
  if (first <= min && last >= max) return undefined;
  return [{ on: 'raw', min: { value: first, inclusive: true }, max: { value: last, inclusive: true } }];
}

function fitValidRanges(
  source: ScalarType,
  fitted: FittedScalar,
  report: ItemReport,
): readonly ValidRange[] | undefined {
  const { type, isRecoded, isUncalibrated } = fitted;
  if (!type.validRanges) return boundSegments(type);
  const isLost = ({ on }: ValidRange): boolean =>
    Boolean(on === 'raw' ? isRecoded : isUncalibrated) && isCalibrated(source);
  if (type.validRanges.some(isLost)) return reportLack(report, 'its valid range', 'take every value as valid');
  // The ends of an integer's range must fit its own type.
  const { min, max } = encodedRange(type.kind === 'integer' && !isCalibrated(type) ? type.encoding : undefined);
  const keep = (bound: Bound | undefined): Bound | undefined =>
    bound && bound.value >= min && bound.value <= max && bound.value < 2 ** 63 ? bound : undefined;
  return type.validRanges.map((range) => {
    const ends = type.kind === 'integer' ? { min: keep(range.min), max: keep(range.max) } : {};
    return compact({ ...range, ...ends, on: isRecoded ? 'eng' : range.on });
  });
}

/** Fits what a leaf reads of other parameters. */
function linkLeaf(source: ScalarType, fitted: FittedScalar, types: TypePairs, report: ItemReport): ScalarType | Lack {
  const { type } = fitted;
  const size = type.encoding?.sizeInBits === undefined ? undefined : fitInteger(type.encoding.sizeInBits, types);
  if (size instanceof Lack) return size;
  const encoding = type.encoding && compact({ ...type.encoding, sizeInBits: size });
  const contextCalibrators = type.contextCalibrators?.flatMap(({ when, use }) => {
    const own = fitCondition(when, types);
    if (own instanceof Lack) return reportLack(report, own.what, 'never use the calibration that rests on it') ?? [];
    return { when: own, use };
  });
  const linked = compact({
    ...type,
    encoding,
    checks: type.checks && reportLack(report, 'its error check', 'take every message as sound'),
    contextCalibrators: nonEmpty(contextCalibrators),
    validRanges: fitValidRanges(source, fitted, report),
    initialValue: isLoadable(type.initialValue, type) ? type.initialValue : undefined,
  }) as ScalarType;
  if (linked.kind !== 'absoluteTime' || !linked.relativeTo || fitted.pieces) return linked;
  const origin = fitOperand(linked.relativeTo, types);
  if (!(origin instanceof Lack) && origin.written.kind === 'absoluteTime') return linked;
  reportLack(report, `a time that counts from ${linked.relativeTo.name}`, 'show the seconds from that');
  return compact({ ...restateAsSeconds(linked), host: { sizeInBits: 64 }, initialValue: undefined });
}

function linkDimensions(type: DataType, types: TypePairs): DataType | Lack {
  if (isScalarType(type)) return type;
  if (type.kind === 'aggregate') {
    const members = type.members.map((member) => {
      const initialValue = isLoadable(member.initialValue, member.type) ? member.initialValue : undefined;
      return compact({ ...member, initialValue, type: linkDimensions(member.type, types) });
    });
    const lack = members.map((member) => member.type).find((inner) => inner instanceof Lack);
    return lack ?? ({ ...type, members } as DataType);
  }
  const element = linkDimensions(type.element, types);
  // XTCE 1.1 leaves an array's size to its entries.
  const dimensions = type.dimensions.map((size) => (isUnsized(size) ? 1 : fitInteger(size, types)));
  return (
    [element, ...dimensions].find((part) => part instanceof Lack) ?? ({ ...type, element, dimensions } as DataType)
  );
}

const isUnsized = (size: unknown): boolean => sameData(size, { kind: 'lookup', cases: [] });

function linkType(decoded: DecodedParameter, types: TypePairs): DataType | Lack {
  const { parameter, source, leaves, report, hasSamples } = decoded;
  let lack: Lack | undefined;
  const linked = mapLeaves(source, (leaf, key) => {
    const fitted = leaves.get(key) ?? { type: leaf };
    const type = linkLeaf(leaf, fitted, types, report);
    if (type instanceof Lack) lack ??= type;
    if (type instanceof Lack) return leaf;
    reportMadeUpValues(leaf, fitted, hasSamples, report);
    if (leaf === source)
      return fitAlarms(type, { source: leaf, fitted, name: qualifiedName(parameter), hasSamples, types, report });
    if (hasAlarms(leaf)) reportLack(report, 'an alarm inside an aggregate or a nested array', 'not raise it');
    return compact({ ...type, alarm: undefined, contextAlarms: undefined });
  });
  return lack ?? linkDimensions(linked, types);
}

function listParts({ parameter, leaves }: DecodedParameter, isInPieces: boolean): FieldPart[] | undefined {
  const { type, offset = 0, pieces = [], formula } = leaves.get('') ?? {};
  if (!isInPieces && pieces.length === 0) return undefined;
  const own = formula ? [] : [{ name: qualifiedName(parameter), offset, type }];
  return [...pieces, ...own].map((part) => {
    const size = part.type?.encoding?.sizeInBits;
    return { parameter: part.name, offset: part.offset, sizeInBits: typeof size === 'number' ? size : undefined };
  });
}

function reportLongArray(type: DataType, report: ItemReport): void {
  const sizes = type.kind === 'array' ? type.dimensions.filter((size) => typeof size === 'number') : [];
  const count = sizes.reduce((product, size) => product * size, 1);
  if (count > MAX_ARRAY_ELEMENTS)
    reportLack(report, `an array of ${count} elements by default`, 'drop its packets until maxArraySize is raised');
}

export function linkParameter(
  decoded: DecodedParameter,
  types: TypePairs,
  { placements }: ParameterScope,
): FittedParameter {
  const { parameter, source, leaves, report, isOpenedOut } = decoded;
  const isInPieces = placements.runs.has(qualifiedName(parameter));
  const isScattered = isInPieces && (!isScalarType(source) || isOpenedOut);
  const linked = isScattered ? new Lack('an array or an aggregate in pieces') : linkType(decoded, types);
  if (linked instanceof Lack) reportLack(report, linked.what, 'give it no value');
  if (parameter.validWhen) reportLack(report, 'its validity condition', 'take every sample as valid');
  const isLeftOut = linked instanceof Lack || [...leaves.values()].some((leaf) => leaf.isLeftOut);
  const type: DataType = isLeftOut ? { kind: 'binary' } : linked;
  reportLongArray(type, report);

  const { pieces = [], formula } = (isLeftOut ? undefined : leaves.get('')) ?? {};
  const madeUp = pieces.map((piece) => ({ ...decoded.pieces.get(piece.name), type: piece.type }) as Parameter);
  const triggers = pieces.slice(-1).map(({ name }) => ({ kind: 'update', operand: { name, on: 'eng' } }) as const);
  const joining = formula && {
    name: `${parameter.name}_JOIN`,
    system: parameter.system,
    formula: asOperation(formula),
    triggers,
  };
  const derivations = [...(joining ? [compact(joining)] : []), ...(parameter.derivations ?? [])];
  const fitted = compact({
    ...parameter,
    type,
    initialValue: isLoadable(parameter.initialValue, type) ? parameter.initialValue : undefined,
    derivations: nonEmpty(fitDerivations(derivations, type, types, report)),
    validWhen: undefined,
  });
  return { parameters: [...madeUp, fitted], parts: isLeftOut ? [] : listParts(decoded, isInPieces), isOpenedOut };
}
