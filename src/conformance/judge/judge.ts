import { toJson } from '../../codec/output/json.js';
import { compact, nonEmpty } from '../../model/index.js';
import { layoutsOf } from '../database/forms.js';
import { excerpt, malformed, type Breakdown } from '../links/link.js';
import type { CaseOutcome, Failure, FieldRun, Json, JsonObject, Observation } from '../results.js';
import { faultsOf } from '../shapes/common.js';
import { OPERATIONS, type OperationName } from '../shapes/protocol.js';
import type { Answer, Exchange, Request } from '../shapes/vectors.js';
import type { Case } from '../suite/case.js';
import { compareBytes, compareValues, firstOf, memberOf, plainTime, type Mismatch } from './compare.js';
import { shortenPaths } from './paths.js';

export interface Judgement {
  readonly outcome: CaseOutcome;
  readonly note?: string;
  readonly failure?: Omit<Failure, 'rerun'>;
}

const SPARE_CHARACTERS = 4096;

/** Why a reply that is no refusal lacks the form of its operation's replies, if it does. */
export function judgeReplyForm(op: OperationName, reply: JsonObject): string | undefined {
  const faults = faultsOf(OPERATIONS[op].reply, reply);
  return faults && `the reply to ${op} is malformed: ${faults}`;
}

/** The named bits of an exchange's message, or of one step of its sequence. */
function findLayout({ definition, layouts }: Case, exchange: Exchange, step?: number): readonly FieldRun[] {
  const { request, expect, layout } = exchange;
  const database = definition?.database;
  const steps = step === undefined ? undefined : database?.sequences?.find(({ name }) => name === request.name)?.steps;
  const name = steps?.[step ?? 0]?.command ?? request.container ?? request.name ?? expect.container;
  if (typeof name !== 'string') return layout ?? [];
  const own = layouts && Object.hasOwn(layouts, name) ? layouts[name] : database && layoutsOf(database).get(name);
  return layout ? [...(own ?? []), ...layout].sort((a, b) => a.offset - b.offset) : (own ?? []);
}

/** Some systems show that a value is undefined by a mark beside whatever they computed. */
function isMarkedInvalid({ invalid }: JsonObject, field: string): boolean {
  return Array.isArray(invalid) && invalid.includes(field);
}

function compareKey(
  key: string,
  expected: Json,
  reply: JsonObject,
  { tolerance = 0, scales, allowances }: Case,
  isJudged: (field: string) => boolean,
): Mismatch | undefined {
  const actual = memberOf(reply, key);
  if (key === 'raw' || key === 'eng') {
    const what = key === 'raw' ? 'The raw value of ' : 'The engineering value of ';
    return firstOf(Object.keys(expected ?? {}).filter(isJudged), (field) => {
      if (key === 'eng' && memberOf(expected, field) === null && isMarkedInvalid(reply, field)) return undefined;
      const scale = memberOf(scales, field) as number | undefined;
      const place = {
        what,
        field,
        scale,
        tolerance: key === 'raw' ? 0 : tolerance,
        instantMilliseconds: allowances?.instantMilliseconds,
      };
      return compareValues(memberOf(expected, field), memberOf(actual, field), place);
    });
  }
  if (key === 'alarms') {
    return firstOf(
      Object.keys({ ...(expected as JsonObject), ...(actual as JsonObject) }).filter(isJudged),
      (field) => {
        const place = { what: 'The alarm level of ', field, tolerance: 0 };
        return compareValues(memberOf(expected, field) ?? 'normal', memberOf(actual, field) ?? 'normal', place);
      },
    );
  }
  if (key === 'changeAlarms') {
    const wanted = new Set(expected as string[]);
    const got = new Set(Array.isArray(actual) ? (actual as string[]) : []);
    const field = [...wanted, ...got].filter(isJudged).find((name) => wanted.has(name) !== got.has(name));
    if (field === undefined) return undefined;
    const fault = wanted.has(field) ? 'has no change alarm, and should' : 'has a change alarm, and should not';
    return { message: `${field} ${fault}.`, field };
  }
  const normal = (value: Json | undefined): Json | undefined =>
    key === 'utc' && typeof value === 'string' ? plainTime(value) : value;
  return compareValues(normal(expected), normal(actual), { what: "The reply's ", field: key, tolerance });
}

/** A mismatch in a sequence says which message it is in. */
type Found = Mismatch & { readonly step?: number };

function compareMessages(one: Case, exchange: Exchange, expected: string[], actual: string[]): Found | undefined {
  if (expected.length !== actual.length) {
    return { message: `The sequence has ${actual.length} commands, and should have ${expected.length}.` };
  }
  return firstOf(expected.keys(), (step) => {
    const found = compareBytes(expected[step] ?? '', actual[step] ?? '', findLayout(one, exchange, step));
    return found && { ...found, message: `In command ${step + 1}: ${found.message}`, step };
  });
}

async function mismatchOf(
  one: Case,
  exchange: Exchange,
  answer: Answer,
  reply: JsonObject,
): Promise<Found | undefined> {
  const { rejected, check, bytes, messages, ...keys } = answer;
  if (rejected && exchange.request.op === 'decode' && one.allowances?.isHeaderAlone(reply)) return undefined;
  if (rejected) return { message: 'The request was accepted, and should have been refused.' };
  if (check) {
    const message = await (await import('./checks.js')).runCheck(check, one, exchange.request, reply);
    return message === undefined ? undefined : { message };
  }
  const named = shortenPaths(reply, answer);
  const isWarnedOf = one.allowances?.isWarnedOf;
  const compareKeys = (isJudged: (field: string) => boolean): Mismatch | undefined =>
    firstOf(Object.entries(keys), ([key, value]) => compareKey(key, value as Json, named, one, isJudged));
  return (
    (bytes === undefined ? undefined : compareBytes(bytes, String(reply.bytes), findLayout(one, exchange))) ??
    (messages && compareMessages(one, exchange, messages, (reply.messages ?? []) as string[])) ??
    compareKeys((field) => !isWarnedOf?.(field)) ??
    (isWarnedOf && compareKeys(isWarnedOf))
  );
}

function observed({ bytes, id: _id, op: _op, ...values }: JsonObject, step?: number): Observation {
  const message = step === undefined ? bytes : (values.messages as string[] | undefined)?.[step];
  return {
    ...(typeof message === 'string' && { bytes: message.toLowerCase() }),
    ...(Object.keys(values).length > 0 && { values }),
  };
}

function expectedOf({ request, expect: { rejected, check, ...expect } }: Exchange, step?: number): Observation {
  const given = observed(request);
  if (rejected) return { ...given, rejected: 'The request is invalid.' };
  return { ...given, ...observed(expect as JsonObject, step), ...(check && { values: { check: check.kind } }) };
}

/** A reply far longer than the right one is cut short, so that a talkative system cannot swell the results. */
function clipped({ bytes, values, rejected }: Observation, expected: Observation): Observation {
  const most = 2 * toJson(expected).length + SPARE_CHARACTERS;
  const text = toJson(values);
  return compact({
    bytes: bytes?.slice(0, most),
    values: text.length > most ? `${text.slice(0, most)}...` : values,
    rejected: rejected?.slice(0, most),
  });
}

const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
const withoutId = ({ id: _id, ...request }: Request): Json => request;

export function brokenDown({ broken, cause, stderr }: Breakdown, exchange: Exchange): Judgement {
  if (broken === 'notRun') return { outcome: broken, note: cause };
  const request = withoutId(exchange.request);
  return {
    outcome: broken,
    failure: { message: sentence(cause), request, expected: expectedOf(exchange), actual: {}, stderr },
  };
}

/** Judges one reply. */
export async function judge(one: Case, exchange: Exchange, reply: JsonObject): Promise<Judgement> {
  const { request, expect, or = [] } = exchange;
  const { error, unsupported } = reply;
  const failed = (outcome: CaseOutcome, { message, field, step }: Found, actual: Observation): Judgement => {
    const expected = expectedOf(exchange, step);
    const layout = expected.bytes === undefined ? undefined : nonEmpty(findLayout(one, exchange, step));
    return { outcome, failure: { message, request, expected, actual: clipped(actual, expected), layout, field } };
  };
  if (typeof unsupported === 'string')
    return { outcome: 'unsupported', note: `The system says: ${excerpt(unsupported)}` };
  if (typeof error === 'string') {
    if ([expect, ...or].some(({ rejected }) => rejected)) return { outcome: 'passed' };
    const message = `A valid ${request.op} request was refused: ${excerpt(error)}`;
    return failed('wrongfulRejection', { message }, { rejected: error });
  }
  const hasOddRefusal = (error ?? unsupported ?? null) !== null;
  const fault = hasOddRefusal ? '"error" and "unsupported" must be text' : judgeReplyForm(request.op, reply);
  if (fault) return brokenDown(malformed(fault), exchange);
  const found = await mismatchOf(one, exchange, expect, reply);
  if (!found) return { outcome: 'passed' };
  for (const answer of or) if (!(await mismatchOf(one, exchange, answer, reply))) return { outcome: 'passed' };
  return failed('wrongAnswer', found, observed(reply, found.step));
}
