import {
  addTo,
  compact,
  isScalarType,
  orderDerived,
  qualifiedName,
  type Database,
  type DataType,
  type Encoding,
  type Parameter,
  type ScalarType,
} from '../../model/index.js';

/** What a database says of its derived parameters, as the codec looks it up. */
export interface DerivationRules {
  /** Each comes after those that it needs. */
  readonly ordered: readonly Parameter[];
  /** They are in a circle or too long a chain, or no number can stand for their values. */
  readonly refused: readonly Parameter[];
  /** By qualified name, the places in `ordered` of the parameters that each parameter or container triggers. */
  readonly byUpdate: ReadonlyMap<string, readonly number[]>;
  readonly byArrival: ReadonlyMap<string, readonly number[]>;
}

const WHOLE: Encoding = { kind: 'integer', form: 'twosComplement', sizeInBits: 64 };
const REAL: Encoding = { kind: 'float', form: 'ieee754', sizeInBits: 64 };

function takesNumber({ type }: Parameter): boolean {
  return isScalarType(type) && type.kind !== 'binary';
}

/** A formula gives the engineering value, so whatever the type says of bits and their calibration is set aside. */
export function toResultType(source: DataType): ScalarType {
  const { calibrator, contextCalibrators, ...type } = source as ScalarType;
  const encoding = type.kind === 'integer' || type.kind === 'enumerated' ? WHOLE : REAL;
  const ranges = type.validRanges?.filter(({ on }) => on === 'eng' || !(calibrator ?? contextCalibrators));
  const plain = { ...type, encoding, validRanges: ranges?.length ? ranges : undefined };
  if (plain.kind !== 'absoluteTime' && plain.kind !== 'relativeTime') return compact(plain);
  return compact({ ...plain, scale: 1, offset: undefined, fine: undefined });
}

export function findDerivationRules({ parameters }: Database): DerivationRules {
  const derived = parameters.filter(({ derivations }) => derivations);
  const { ordered, refused } = orderDerived(derived.filter(takesNumber));
  const byUpdate = new Map<string, number[]>();
  const byArrival = new Map<string, number[]>();
  for (const [place, { derivations = [] }] of ordered.entries()) {
    for (const trigger of derivations.flatMap(({ triggers }) => triggers)) {
      if (trigger.kind === 'update') addTo(byUpdate, trigger.operand.name, place);
      if (trigger.kind === 'arrival') addTo(byArrival, trigger.container, place);
    }
  }
  return { ordered, refused: [...refused, ...derived.filter((one) => !takesNumber(one))], byUpdate, byArrival };
}

/** The derived parameters that follow, directly or not, from some updates and arrivals, in order. */
export function listTriggered(
  { ordered, byUpdate, byArrival }: DerivationRules,
  updates: Iterable<string>,
  arrivals: Iterable<string>,
): Parameter[] {
  const places = new Set([
    ...[...updates].flatMap((name) => byUpdate.get(name) ?? []),
    ...[...arrivals].flatMap((name) => byArrival.get(name) ?? []),
  ]);
  // A set visits what is added while it is being walked.
  for (const place of places) {
    for (const next of byUpdate.get(qualifiedName(ordered[place] as Parameter)) ?? []) places.add(next);
  }
  return [...places].sort((a, b) => a - b).map((place) => ordered[place] as Parameter);
}
