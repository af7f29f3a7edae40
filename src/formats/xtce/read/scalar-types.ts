import {
  compact,
  nonEmpty,
  type NumberType,
  type ScalarType,
  type State,
  type TimeType,
  type Unit,
  type ValidRange,
} from '../../../model/index.js';
import { SECONDS_IN } from '../grammar/values.js';
import { at, flag, number, numeric, take, takeAll, text, type Node } from '../node.js';
import { readAlarms } from './alarms.js';
import { readCalibrators } from './calibrators.js';
import { readOperand } from './conditions.js';
import { profileData } from './described.js';
import { readEncoding } from './encodings.js';
import { readErrorChecks } from './error-checks.js';
import { readSizeRange } from './size-ranges.js';
import type { XtceScope } from './scope.js';
import { readInterval } from './values.js';

function readUnits(node: Node): readonly Unit[] | undefined {
  const units = takeAll(take(node, 'UnitSet')).map((unit) =>
    compact({
      text: unit.text.trim(),
      description: text(unit, 'description') || undefined,
      power: number(unit, 'power'),
      factor: text(unit, 'factor'),
    }),
  );
  return nonEmpty(units.filter((unit) => unit.text || Object.keys(unit).length > 1));
}

function readValidRanges(node: Node, scope: XtceScope): readonly ValidRange[] | undefined {
  const CALIBRATED = 'validRangeAppliesToCalibrated';
  const ofType = flag(node, CALIBRATED) ?? true;
  const set = take(node, 'ValidRangeSet');
  const ofSet = flag(set, CALIBRATED) ?? ofType;
  const excluded = profileData(node, 'LimitType', scope)?.toLowerCase() === 'exclusive' || undefined;
  const read = (range: Node, calibrated: boolean): ValidRange =>
    compact({ ...readInterval(range), on: (flag(range, CALIBRATED) ?? calibrated) ? 'eng' : 'raw', excluded });
  const direct = takeAll(node, 'ValidRange').map((range) => read(range, ofType));
  return nonEmpty([...direct, ...takeAll(set).map((range) => read(range, ofSet))]);
}

function readHost(node: Node): NumberType['host'] {
  const host = compact({ sizeInBits: number(node, 'sizeInBits'), signed: flag(node, 'signed') });
  return Object.keys(host).length > 0 ? host : undefined;
}

function readStates(node: Node): readonly State[] | undefined {
  const states = takeAll(take(node, 'EnumerationList')).map((state) => {
    const value = numeric(state, 'value') ?? 0;
    const maxValue = numeric(state, 'maxValue');
    const label = text(state, 'label') ?? '';
    const shortDescription = text(state, 'shortDescription') || undefined;
    return compact({ label, value, maxValue: maxValue === value ? undefined : maxValue, shortDescription });
  });
  return nonEmpty(states);
}

function readEpoch(node: Node | undefined, scope: XtceScope): string | undefined {
  if (!node) return undefined;
  const time = text(node, 'timeOfDay') ?? '00:00:00';
  if (/^(TAI|J2000|UNIX|GPS)$/.test(node.text)) return node.text;
  const instant = node.text.includes('T') ? node.text : node.text.slice(0, 10) + `T${time}` + node.text.slice(10);
  const zoned = /(Z|[+-]\d\d:\d\d)$/.test(instant) ? instant : `${instant}Z`;
  if (Number.isNaN(Date.parse(zoned))) {
    scope.reading.diagnostics.error('xtce-bad-value', `the epoch "${node.text}" is not a date`, at(node));
  }
  return zoned;
}

function readTime(node: Node, encoding: Node | undefined, scope: XtceScope): Partial<TimeType> {
  const unit = SECONDS_IN[text(encoding, 'units') ?? ''] ?? 1;
  const reference = take(node, 'ReferenceTime');
  const from = take(reference, 'OffsetFrom');
  return {
    epoch: readEpoch(take(reference, 'Epoch'), scope),
    relativeTo: from && readOperand(from, scope),
    scale: encoding && (number(encoding, 'scale') ?? 1) * unit,
    offset: (number(encoding, 'offset') ?? 0) * unit || undefined,
  };
}

/** What the element says takes the place of what `base` does. An encoding brings its own calibrators, or none. */
export function readScalarType(
  node: Node,
  kind: ScalarType['kind'],
  base: ScalarType | undefined,
  scope: XtceScope,
): ScalarType {
  const isTime = kind === 'absoluteTime' || kind === 'relativeTime';
  const holder = take(node, 'Encoding');
  const encoding = (holder ?? node).children.find(({ name }) => name.endsWith('DataEncoding'));
  if (encoding) encoding.taken = true;
  const forSending = node.name.endsWith('ArgumentType') || (scope.profile && scope.commanding);
  const own = Object.assign(
    { units: readUnits(node) },
    (kind === 'integer' || kind === 'float') && { host: readHost(node), validRanges: readValidRanges(node, scope) },
    (kind === 'string' || kind === 'binary') && { sizeRange: readSizeRange(node, kind) },
    kind === 'boolean' && { trueLabel: text(node, 'oneStringValue'), falseLabel: text(node, 'zeroStringValue') },
    kind === 'enumerated' && { states: readStates(node) },
    isTime && readTime(node, holder, scope),
  );
  const defaults = isTime ? { scale: 1 } : kind === 'enumerated' ? { states: [] } : {};
  const coding = encoding && {
    encoding: readEncoding(encoding, scope),
    checks: readErrorChecks(encoding, (check) => readOperand(check, scope)),
    ...readCalibrators(encoding, scope, forSending),
  };
  const type = compact(Object.assign(defaults, base, { kind }, coding, compact(own))) as ScalarType;
  return Object.assign(type, readAlarms(node, type, scope));
}
