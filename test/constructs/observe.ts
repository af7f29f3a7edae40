import { isDeepStrictEqual } from 'node:util';
import { buildCommands, createDecoder, XtcekitError } from '../../src/index.js';
import { hex } from '../codec/build.js';
import { CONSTANT } from './mission.js';

/** Enough to tell a wrong value from one whose arithmetic was done in another order. */
const DIGITS = 12;

function comparable(value) {
  if (typeof value !== 'number') return value;
  return Number.isSafeInteger(value) ? value + 0 : Number(value.toPrecision(DIGITS));
}

/** Formats spell the names of members and elements in their own ways, so each scalar is listed under a plain key. */
function record(sight, name, value) {
  if (Array.isArray(value)) {
    for (const sample of value) record(sight, name, sample);
  } else if (value && typeof value === 'object') {
    for (const [member, inner] of Object.entries(value)) record(sight, `${name}_${member}`, inner);
  } else {
    (sight[name.replace('.', '_').replace(/_\d+$/, '')] ??= []).push(comparable(value));
  }
}

/** What a user sees of a stream, at a message a second: each item's values and alarms, in order. */
export function observeTelemetry(database, messages, root = undefined) {
  const decoder = createDecoder(database, { root });
  const sight = {};
  for (const [second, bytes] of messages.entries()) {
    const { eng = {}, alarms = {}, changeAlarms = [], changeLevels = {}, invalid = [] } = decoder.decode(bytes, second);
    for (const [name, value] of Object.entries(eng)) record(sight, name, value);
    const sample = sight.PROBE?.length;
    for (const [name, level] of Object.entries(alarms)) record(sight, `${name} alarm`, `${level} at ${sample}`);
    for (const name of invalid) record(sight, `${name} invalid`, sample);
    for (const name of changeAlarms) record(sight, `${name} change`, `${changeLevels[name]} at ${sample}`);
  }
  return sight;
}

/** The ways to give a request's values: as they are, or with PROBE opened out as a flat format has it. */
function spellingsOf(values) {
  const { PROBE, ...others } = values;
  if (typeof PROBE !== 'object') return [values];
  const opened = (mark) => Object.entries(PROBE).map(([key, value]) => [`PROBE${mark}${key}`, value]);
  return [values, ...['_', '.'].map((mark) => ({ ...others, ...Object.fromEntries(opened(mark)) }))];
}

function build(database, { name, values }) {
  for (const spelling of spellingsOf(values)) {
    try {
      return buildCommands(database, name, spelling);
    } catch (error) {
      if (!(error instanceof XtcekitError)) throw error;
    }
  }
  return [];
}

/** A DEM has a header and a layout of its own, so there the raw values stand for the bytes. */
function recordValues(sight, database, { name, bytes }) {
  const { raw } = createDecoder(database, { root: name }).decode(bytes);
  for (const [key, value] of Object.entries(raw)) if (value !== CONSTANT) record(sight, `GO ${key}`, value);
  record(sight, 'GO has its constant', hex(bytes).includes(CONSTANT.toString(16)));
}

/** What is sent for each request, and which are refused. */
export function observeCommands(database, requests, asValues) {
  const sight = {};
  for (const request of requests) {
    const built = build(database, request);
    record(sight, `${request.name} builds`, built.length);
    for (const step of built) {
      record(sight, `${request.name} significance`, step.significance?.level ?? 'normal');
      if (asValues) recordValues(sight, database, step);
      else record(sight, `${request.name} bytes`, hex(step.bytes));
    }
  }
  return sight;
}

/** The first difference for each item. What only the target has, such as a name for the APID, is no difference. */
export function differences(before, after, items) {
  const found = new Map();
  for (const key of new Set([...Object.keys(before), ...Object.keys(after)])) {
    const item = items.find((name) => key.startsWith(name));
    if (!item || found.has(item) || isDeepStrictEqual(before[key], after[key])) continue;
    found.set(item, `${key} was ${before[key]?.join(' ')}, and is ${after[key]?.join(' ')}`);
  }
  return found;
}
