import { evaluatePolynomial, type DataType, type Value } from '../../model/index.js';
import { createMonitor, hasAlarms, type AlarmVerdict } from '../values/alarms.js';
import { readBits, type Window } from '../values/bits.js';
import { DEM_SIZE, readDemHeader } from '../framing/dem-header.js';
import { ReaderGenerator, type SampleReader } from './generate.js';
import type { MessagePlan, ValueSlot } from '../plan.js';
import { Scope, type MessageSamples } from '../values/scope.js';
import type { SourceBuilder } from './source-builder.js';
import { isAlwaysNumeric, isPlain, toEng } from '../values/to-eng.js';
import { Deriver } from '../derive/deriver.js';
import { planDerived } from '../derive/plan.js';
import { generateDerived, generateValidity } from './derived-stage.js';
import { cached } from '../cache.js';
import type { DecodingSession } from './session.js';
import type { ValueShape } from '../../layout/index.js';

/** The expressions that hold a slot's values. Both are undefined when it is absent, and the same when it is plain. */
export interface SlotCode {
  readonly slot: ValueSlot;
  readonly raw: string;
  readonly eng: string;
  /** A variable for the sink's own use. */
  readonly spare: string;
}

/** Writes the end of a message's function, which returns anything but undefined. */
export type Sink = (
  code: SourceBuilder,
  slots: readonly SlotCode[],
  plan: MessagePlan,
  session: DecodingSession,
) => void;

export interface CompiledMessage<Result> {
  /** Undefined when the message is not this one. */
  readonly run: (window: Window) => Result | undefined;
  /** Reads a value that lies further on in the message. */
  readonly ahead: (window: Window, key: string) => MessageSamples | undefined;
}

/** The coefficients, when a type's whole meaning is one polynomial. */
export function onlyPolynomial(type: DataType): readonly number[] | undefined {
  if ((type.kind !== 'integer' && type.kind !== 'float') || type.contextCalibrators || type.validRanges)
    return undefined;
  const curve = type.calibrator?.toEng;
  return curve?.kind === 'polynomial' && isAlwaysNumeric(type) ? curve.coefficients : undefined;
}

function engStage({ type, name, samples }: ValueSlot, scope: Scope): (raw: never) => Value {
  const coefficients = onlyPolynomial(type);
  const convert = (raw: Value): Value => {
    if (coefficients) return evaluatePolynomial(coefficients, Number(raw));
    scope.subject = name;
    return toEng(type, raw, scope);
  };
  return samples === 'one' ? convert : (raws: Value[]) => scope.eachSample(raws, convert);
}

function alarmStage(
  { key, name, type, samples }: ValueSlot,
  session: DecodingSession,
): (raw: Value, eng: Value) => void {
  const { scope, monitors } = session;
  const monitor = cached(monitors, key, () => createMonitor(type, scope));
  return (raw, eng) => {
    const verdict: AlarmVerdict = { level: undefined, change: undefined };
    scope.subject = name;
    const invalid = session.invalid?.get(name);
    if (samples !== 'one') {
      scope.eachSample(raw as Value[], (sample, at) => {
        if (!invalid?.[at]) monitor(sample, (eng as Value[])[at] ?? null, verdict);
      });
    } else if (!invalid) monitor(raw, eng, verdict);
    if (verdict.level) (session.alarms ??= []).push([name, verdict.level]);
    if (verdict.change) (session.changes ??= []).push([name, verdict.change]);
  };
}

function lookAhead(
  plan: MessagePlan,
  deriver: Deriver | undefined,
  session: DecodingSession,
): CompiledMessage<unknown>['ahead'] {
  const readers = new Map<ValueShape, SampleReader>();
  const compileReader = (shape: ValueShape): SampleReader => new ReaderGenerator(session, 0).sample(shape);
  return (window, key) => {
    const step = plan.fixedFields.get(key);
    if (!step) return deriver?.ahead(key);
    const { slot, shape } = step.part;
    const read = cached(readers, shape, compileReader);
    const at = step.at ?? window.sizeInBits - Number(step.offset) - (step.size ?? 0);
    return { type: slot.type, raws: [read(window, at)] };
  };
}

function sizeWarning({ message }: MessagePlan, scope: Scope): (sizeInBits: number, end: number) => void {
  return (size, end) => {
    scope.subject = message.name;
    if (size > end) scope.warn('decode-trailing-bits', `${size - end} bits after bit ${end} are not read`);
    else scope.warn('decode-size-differs', `it has ${size} bits, and its definition says ${end}`);
  };
}

function headerStage({ message }: MessagePlan, session: DecodingSession): (window: Window) => void {
  return (window) => {
    const { scope } = session;
    const header = (session.header = readDemHeader(window));
    const stated = readBits(window, DEM_SIZE.offset, DEM_SIZE.sizeInBits);
    scope.seconds ??= header.seconds + header.milliseconds / 1000;
    scope.subject = message.name;
    if (stated * 8 !== window.sizeInBits) {
      scope.warn('decode-size-differs', `it has ${window.sizeInBits / 8} bytes, and its header says ${stated}`);
    }
  };
}

/** One function for a message: it reads every raw value, converts them, checks their alarms, then feeds the sink. */
export function compileMessage<Result>(
  plan: MessagePlan,
  session: DecodingSession,
  sink: Sink,
): CompiledMessage<Result> {
  const { scope } = session;
  const derived = planDerived(plan, session.catalog).filter((slot) => session.wants(slot) || scope.isWatched(slot));
  const deriver = derived.length > 0 ? new Deriver(derived, plan.message, scope) : undefined;
  const generator = new ReaderGenerator(session, plan.slots.length + derived.length);
  const { code } = generator;
  if (deriver) code.line(`${code.constant(deriver)}.begin();`);
  generator.message(plan);
  code.line(`if (n - p >= 8 || n < p) ${code.constant(sizeWarning(plan, scope))}(n, p);`);
  if (plan.message.topic) code.line(`${code.constant(headerStage(plan, session))}(w);`);
  if (deriver) generateDerived(generator, derived, deriver);
  generateValidity(generator, plan, derived, deriver, session);

  const wanted = [...plan.slots, ...derived].filter((slot) => session.wants(slot));
  const slots = wanted.map((slot): SlotCode => {
    const raw = generator.holder('r', slot);
    return {
      slot,
      raw,
      eng: isPlain(slot.type) ? raw : generator.holder('e', slot),
      spare: generator.holder('t', slot),
    };
  });
  for (const { slot, raw, eng } of slots) {
    if (slot.samples !== 'one') code.line(`if (${raw}.length === 0) ${raw} = undefined;`);
    const alarmed = !slot.isArgument && hasAlarms(slot.type);
    if (eng === raw && !alarmed && slot.samples !== 'several') continue;
    code.line(`if (${raw} !== undefined) {`);
    if (eng !== raw) code.line(`${eng} = ${code.constant(engStage(slot, scope))}(${raw});`);
    if (alarmed) code.line(`${code.constant(alarmStage(slot, session))}(${raw}, ${eng});`);
    if (slot.samples === 'several') code.line(`if (${raw}.length === 1) [${raw}, ${eng}] = [${raw}[0], ${eng}[0]];`);
    code.line('}');
  }
  sink(code, slots, plan, session);
  return { run: code.compile('w'), ahead: lookAhead(plan, deriver, session) };
}
