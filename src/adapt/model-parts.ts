import type * as model from '../model/index.js';

/** The keys of every member of a union. */
type KeysOf<T> = T extends unknown ? keyof T : never;
/** Every object that a field of `T` holds, alone or in a list. */
type HeldParts<T> = T extends unknown ? Extract<Element<T[Exclude<keyof T, Verbatim>]>, object> : never;
type Element<T> = T extends readonly (infer Inner)[] ? Inner : T;
/** What one kind of scalar has that plain text lacks. */
type BeyondText<T> = T extends unknown ? Omit<T, keyof model.StringType> : never;
/** These hold a user's own data, or a place in a file, and no part of the model. */
type Verbatim = 'annotations' | 'source' | 'initialValue' | 'value';

/** The model's types, in the groups by which a writer accounts for their fields. */
interface ModelParts {
  database: model.Database;
  header: model.DocumentHeader;
  system: model.SpaceSystem;
  framing: model.Framing;
  majorFrame: model.MajorFrame | HeldParts<model.MajorFrame>;
  parameter: model.Parameter;
  derivation: model.Derivation | model.Trigger;
  scalarType: model.StringType;
  scalarKind: BeyondText<model.ScalarType> | NonNullable<model.NumberType['host'] | model.TimeType['fine']>;
  compositeType: model.ArrayType | model.AggregateType;
  member: model.Member;
  state: model.State;
  unit: model.Unit;
  encoding: model.Encoding;
  errorCheck: model.ErrorCheck;
  range: model.ValidRange | model.AlarmRange | model.Bound;
  calibrator: model.Calibrator;
  curve: model.Curve | model.Point | model.MathStep;
  alarm: model.Alarm;
  alarmPart: model.StateAlarm | model.MaskAlarm | model.ConditionAlarm | model.ChangeAlarm;
  condition: model.Condition;
  operand: model.Operand | model.DynamicValue | model.LookupValue | model.Context<number>;
  container: model.Container;
  identity: model.FixedBits | model.Topic | NonNullable<model.Container['base']>;
  entry: model.Entry;
  place: model.Position | model.Repeat | model.BitRun | model.Computation;
  command: model.Command;
  commandPart: model.Significance | model.Assignment | NonNullable<model.Command['base']>;
  argument: model.Argument;
  verifier: model.Verifier;
  sequence: model.CommandSequence;
  step: model.SequenceStep;
}

export type ModelPart = keyof ModelParts;

/** `kind` tells the types of a part apart, annotations are carried as facts, and a source location is never written. */
export type PartField<Part extends ModelPart> = Exclude<KeysOf<ModelParts[Part]>, 'kind' | 'annotations' | 'source'>;

/** The fields of any type that the model reaches and no part lists. It is `never` while the list above is whole. */
export type UnlistedField = Exclude<KeysOf<HeldParts<ModelParts[ModelPart]>>, KeysOf<ModelParts[ModelPart]>>;

const described = (title: string) => ({ shortDescription: title, longDescription: title }) as const;

/** What a user calls each field that some writer loses. Each follows "its", as said of the nearest item. */
export const LOSS_TITLES = {
  database: {
    header: 'header',
    spareTypes: 'unused types',
    sequences: 'command sequences',
    ...described('description'),
  },
  system: { header: 'system headers', ...described('system descriptions') },
  framing: { majorFrames: 'frame synchronisation', sizeInBytes: 'fixed record size' },
  parameter: {
    initialValue: 'initial value',
    role: 'role in commands',
    accessGroup: 'access group',
    confidential: 'confidentiality',
    derivations: 'formula',
    validWhen: 'validity condition',
    longDescription: 'long description',
  },
  scalarType: {
    initialValue: 'initial value',
    units: 'units',
    calibrator: 'calibration',
    contextCalibrators: 'switched calibrations',
    alarm: 'alarms',
    contextAlarms: 'switched alarms',
    validRanges: 'valid range',
    sizeRange: 'size range',
    checks: 'CRC, checksum or parity',
    ...described('type descriptions'),
  },
  scalarKind: { contextStates: 'switched states' },
  compositeType: { initialValue: 'initial value', ...described('type descriptions') },
  member: { initialValue: 'member defaults', ...described('member descriptions') },
  state: described('state descriptions'),
  unit: { description: 'unit descriptions', power: 'unit power', factor: 'unit factor' },
  encoding: {
    terminator: 'text terminator',
    padding: 'padding with blanks',
    isBinary: 'reading as binary data, so it becomes text',
  },
  calibrator: described('calibration descriptions'),
  alarm: described('limit descriptions'),
  container: {
    presets: 'preset bits',
    checks: 'CRC, checksum or parity',
    nominalRate: 'nominal rate',
    maximumRate: 'maximum rate',
    shortDescription: 'layout description',
    longDescription: 'long layout description',
  },
  entry: { shortDescription: 'entry descriptions', longDescription: 'long entry descriptions' },
  command: { verifiers: 'verifiers', significance: 'significance', accessGroup: 'access group' },
  argument: { initialValue: 'default' },
  verifier: { name: 'verifier names', ...described('verifier descriptions') },
  step: described('step descriptions'),
} as const satisfies { [Part in ModelPart]?: { [Field in PartField<Part>]?: string } };
