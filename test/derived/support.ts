import { createDecoder } from '../../src/index.js';
import { bytes } from '../codec/build.js';
import {
  bits,
  calibrated,
  comparison,
  container,
  field,
  inherits,
  integerType,
  parameter,
  states,
  terms,
  x,
} from '../xtce/support.js';

export const input = (parameterRef, more = {}) => x('ParameterInstanceRefOperand', { parameterRef, ...more });
export const onUpdate = (parameterRef) => x('OnParameterUpdateTrigger', { parameterRef });
export const onArrival = (containerRef) => x('OnContainerUpdateTrigger', { containerRef });
export const everySecond = () => x('OnPeriodicRateTrigger', { fireRateInSeconds: 1 });

/** A step is an element, a number or an operator. */
function stepElement(step) {
  if (Array.isArray(step)) return step;
  return x(typeof step === 'number' ? 'ValueOperand' : 'Operator', {}, step);
}

export function algorithm(output, steps, triggers, name = `Make_${output}`) {
  const set = x('TriggerSet', {}, ...triggers);
  return x(
    'MathAlgorithm',
    { name },
    x('MathOperation', { outputParameterRef: output }, ...steps.map(stepElement), set),
  );
}

export const validWhen = (...criteria) => x('ParameterProperties', {}, x('ValidityCondition', {}, ...criteria));

const overHundred = (minViolations = 1) =>
  x('DefaultAlarm', { minViolations }, x('StaticAlarmRanges', {}, x('WarningRange', { maxInclusive: 100 })));

/** An alarm at XTCE's `warning`, which is the model's `caution`, is raised over 100. */
const TYPES = [
  integerType('U8'),
  integerType('Watched', bits(8), overHundred()),
  integerType('Patient', bits(8), overHundred(2)),
  x('FloatParameterType', { name: 'Halves', sizeInBits: 64 }, x('UnitSet'), calibrated(terms([1, 0.5]))),
  x('FloatParameterType', { name: 'Real', sizeInBits: 64 }, x('UnitSet')),
  x('FloatParameterType', { name: 'WatchedReal', sizeInBits: 64 }, x('UnitSet'), overHundred()),
  x('IntegerParameterType', { name: 'Whole' }, x('UnitSet')),
  x('BooleanParameterType', { name: 'Flag' }, x('UnitSet')),
  x('EnumeratedParameterType', { name: 'Mode' }, x('UnitSet'), states({ 0: 'IDLE', 1: 'BUSY' })),
];

/**
 * The parts of a document with two packets, told apart by their first byte: `ONE` is 01 A B, and `TWO` is 02 C.
 * `parameters` gives the type of each further parameter, or of one of those three, or its whole element.
 */
export function mission({
  parameters = {},
  algorithms = [],
  types = [],
  containers = [],
  one = undefined,
  two = undefined,
  ...more
}) {
  const all = Object.entries({ ID: 'U8', A: 'U8', B: 'U8', C: 'U8', ...parameters });
  return {
    types: [...TYPES, ...types],
    parameters: all.map(([name, type]) => (Array.isArray(type) ? type : parameter(name, type))),
    containers: [
      x('SequenceContainer', { name: 'HEAD', abstract: true }, x('EntryList', {}, field('ID'))),
      container('ONE', one ?? [field('A'), field('B')], inherits('HEAD', comparison('ID', 1))),
      container('TWO', two ?? [field('C')], inherits('HEAD', comparison('ID', 2))),
      ...containers,
    ],
    ...more,
    telemetry: [...(more.telemetry ?? []), algorithms.length > 0 && x('AlgorithmSet', {}, ...algorithms)],
  };
}

export function decodeAll(database, ...packets) {
  const decoder = createDecoder(database);
  return packets.map((packet) => decoder.decode(bytes(packet)));
}
