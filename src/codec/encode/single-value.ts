import {
  atBit,
  emptyDatabase,
  type Container,
  type Database,
  type DataType,
  type Numeric,
  type Value,
} from '../../model/index.js';
import { planMessage } from '../plan.js';
import { readUnsigned, windowOf } from '../values/bits.js';
import { Canvas } from './canvas.js';
import { Catalog } from '../catalog.js';
import { MessageDraft } from './draft.js';
import { listSettable, SlotInputs } from './inputs.js';
import { Scope } from '../values/scope.js';

export interface EncodedValue {
  readonly sizeInBits: number;
  /** The bits as sent, read as an unsigned integer. */
  readonly bits: Numeric;
}

/** A database whose one message is the value, after `lead` spare bits. */
export function holdValue(type: DataType, lead = 0): { database: Database; container: Container; name: string } {
  const name = type.name ?? 'the value';
  const container: Container = { name, entries: [{ kind: 'parameter', parameter: name, position: atBit(lead) }] };
  const database = { ...emptyDatabase(name), parameters: [{ name, type }], containers: [container] };
  return { database, container, name };
}

/** Encodes one engineering value by itself. No context holds, so the default calibrator and states are used. */
export function encodeValue(type: DataType, eng: Value): EncodedValue {
  const { database, container, name } = holdValue(type);
  const catalog = new Catalog(database);
  const plan = planMessage(catalog.telemetry(container), catalog);
  const scope = new Scope();
  const inputs = new SlotInputs(listSettable(plan), { eng: { [name]: eng } }, scope);
  inputs.resolve();
  const { sizeInBits, placements } = new MessageDraft(plan, inputs, scope);
  const canvas = new Canvas(Math.ceil(sizeInBits / 8));
  for (const placement of placements) canvas.paint(placement);
  return { sizeInBits, bits: readUnsigned(windowOf(canvas.bytes), 0, sizeInBits) };
}
