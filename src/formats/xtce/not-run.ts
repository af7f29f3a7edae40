import type { Annotations } from '../../model/index.js';
import type { NotRunDeclaration, NotRunKind, SkippingJob } from '../not-run.js';
import { listCarried } from './carry.js';
import { peek, type Node } from './node.js';

const warns = (says: string, ...skippedBy: NotRunKind['skippedBy']): NotRunKind => ({
  says,
  skippedBy,
  severity: 'warning',
});
const notes = (says: string, ...skippedBy: NotRunKind['skippedBy']): NotRunKind => ({
  says,
  skippedBy,
  severity: 'note',
});

/** For what the reader says, so that a job says it only when it has come by way of another format. */
const warnsUnlessRead = (says: string, job: SkippingJob): NotRunKind => ({
  ...warns(says, job),
  saidAs: 'xtce-not-run',
});

const STRING_ALARMS = warnsUnlessRead('string alarms are not checked, and raise nothing', 'decode');
const CUSTOM_ALARMS = warnsUnlessRead('custom alarms are not run, and raise nothing', 'decode');
const VERIFIER_PARTS = notes('the computed windows, progress and return values of verifiers are not run', 'command');

/** By the last step of the path at which it is carried. What only describes an item has nothing to run. */
const BY_LAST_STEP: Readonly<Record<string, NotRunKind>> = {
  CustomAlarm: CUSTOM_ALARMS,
  StringAlarmList: STRING_ALARMS,
  FromBinaryTransformAlgorithm: warnsUnlessRead(
    'transform algorithms are not run, so values are their plain bits',
    'decode',
  ),
  ToBinaryTransformAlgorithm: warnsUnlessRead(
    'transform algorithms are not run, so values are sent as given',
    'encode',
  ),
  NextContainer: warnsUnlessRead('NextContainer plays no part in recognising a message', 'decode'),
  ToString: notes('display formats (ToString) are not applied, so values stay numbers', 'decode'),
  '@triggerRate': notes('trigger rates are not enforced, so every trigger fires', 'decode'),
  '@restrictionPattern': warns('patterns that text must match are not enforced', 'command'),
  TransmissionConstraintList: warns('transmission constraints are not checked', 'command'),
  Interlock: warns('interlocks are not enforced', 'command'),
  ContextSignificanceList: warns('context significance is not judged, so only the default is given', 'command'),
  ParameterToSetList: notes('parameters to set are not set', 'command'),
  ParametersToSuspendAlarmsOnSet: notes('no alarms are suspended', 'command'),
  CheckWindowAlgorithms: VERIFIER_PARTS,
  PercentComplete: VERIFIER_PARTS,
  ReturnParmRef: VERIFIER_PARTS,
  ArgumentRestrictionList: notes('the argument restrictions of verifiers are not applied', 'command'),
};

const TIME_ASSOCIATIONS = notes('time associations are not applied, so samples have no times of their own', 'decode');

const everywhere = (kind: NotRunKind): NotRunKind => ({ ...kind, isGlobal: true });

/** Each member of these sets is named. */
const SETS: Readonly<Record<string, NotRunKind>> = {
  'TelemetryMetaData/AlgorithmSet': everywhere(
    notes('algorithms are not run, so their outputs have no values', 'decode'),
  ),
  'CommandMetaData/AlgorithmSet': everywhere(notes('the algorithms of commanding are not run', 'command')),
  'TelemetryMetaData/StreamSet': everywhere(
    notes('streams are not run, so only the framing divides the data', 'decode'),
  ),
  'CommandMetaData/StreamSet': everywhere(notes('streams are not run, so a command is not framed for one', 'command')),
  'TelemetryMetaData/MessageSet': everywhere(
    notes('the criteria of messages are not run, only those of containers', 'decode'),
  ),
};

/** An algorithm has triggers, and a stream or a message has the container that it holds. */
function listTriggers(member: Node): string[] | undefined {
  const set = peek(peek(member, 'MathOperation') ?? member, 'TriggerSet');
  const triggers = set?.children ?? member.children.filter(({ name }) => name === 'ContainerRef');
  const references = triggers.map(({ attributes }) => attributes.parameterRef ?? attributes.containerRef);
  if (references.length === 0 || references.includes(undefined)) return undefined;
  return references.map((reference = '') => reference.slice(reference.lastIndexOf('/') + 1));
}

function findAt(path: string, annotations: Annotations): NotRunDeclaration[] {
  const ofSet = Object.hasOwn(SETS, path) ? SETS[path] : undefined;
  if (ofSet) {
    const members = listCarried({ annotations }, path).flatMap(({ children }) => children);
    return members.map((member) => ({ kind: ofSet, name: member.attributes.name, triggers: listTriggers(member) }));
  }
  const text = annotations[`xtce.${path}`] ?? '';
  const step = path.slice(path.lastIndexOf('/') + 1);
  if (step === '@triggerRate' && Number(text) === 0) return [];
  if (step === 'TimeAssociation' || (step === 'ParameterProperties' && text.includes('<TimeAssociation')))
    return [{ kind: TIME_ASSOCIATIONS }];
  // An element that is carried whole holds its children as text.
  const inner = step === 'BinaryEncoding' ? listCarried({ annotations }, path).flatMap(({ children }) => children) : [];
  const steps = [step, ...inner.map(({ name }) => name)];
  return steps.flatMap((name) =>
    Object.hasOwn(BY_LAST_STEP, name) ? [{ kind: BY_LAST_STEP[name] as NotRunKind }] : [],
  );
}

/** What XTCE's carried elements declare. */
export function findNotRun(annotations: Annotations): NotRunDeclaration[] {
  // A disabled alarm is meant to raise nothing.
  if (annotations['xtce.@disabled']) return [];
  const paths = Object.keys(annotations).flatMap((key) => (key.startsWith('xtce.') ? key.slice('xtce.'.length) : []));
  return paths.flatMap((path) => findAt(path, annotations));
}
