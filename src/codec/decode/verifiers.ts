import { flatCommand } from '../../layout/index.js';
import { operandsOf, XtcekitError, type Database, type Operand, type Value, type Verifier } from '../../model/index.js';
import { catalogOf, findNamed, type Catalog } from '../catalog.js';
import { holds, type SampleReading, type OperandReader } from '../values/conditions.js';
import type { GoodMessage, NamedValues } from './decoder.js';
import { shown } from '../faults.js';
import { descend, Scope } from '../values/scope.js';
import { isSampleList, memberOf, toRaw } from '../values/to-raw.js';

export interface TimedMessage {
  /** From the command's release. Messages from before it only give values to compare with. */
  readonly seconds: number;
  readonly message: Pick<GoodMessage, 'raw' | 'eng' | 'invalid' | 'invalidSamples'>;
}

export interface VerifierResult {
  readonly verifier: Verifier;
  /** `held` within its window; `expired` without holding; still `pending`; or `notRun`, since it is opaque. */
  readonly outcome: 'held' | 'expired' | 'pending' | 'notRun';
  /** When it held. */
  readonly seconds?: number;
}

export interface Verification {
  /** `verified` when every verifier held, but for those of the `failed` stage, of which none may. */
  readonly verdict: 'verified' | 'failed' | 'pending' | 'unverifiable';
  readonly verifiers: readonly VerifierResult[];
}

export interface VerifyOptions {
  /** The engineering values that the command was built from. */
  readonly arguments?: NamedValues;
  /** The time up to which the telemetry is complete. By default, no more will come. */
  readonly until?: number;
}

function samplesIn({ message }: TimedMessage, name: string, catalog: Catalog): SampleReading[] {
  const type = catalog.layout.parameters.get(name)?.type;
  const key = catalog.parameterNames.get(name) ?? name;
  const [raw, eng = null] = [memberOf(message.raw, key), memberOf(message.eng, key)];
  if (!type || raw === undefined) return [];
  // An invalid sample says nothing of what a command did.
  const invalid = memberOf(message.invalidSamples, key) as readonly number[] | undefined;
  if (!invalid && message.invalid?.includes(key)) return [];
  if (!isSampleList(type, raw)) return [{ type, raw, eng }];
  return raw
    .map((sample, at) => ({ type, raw: sample, eng: (eng as readonly Value[] | null)?.[at] ?? null }))
    .filter((_, at) => !invalid?.includes(at));
}

/** The first time in the window at which a new sample makes the condition hold. */
function firstHeld(
  { condition }: Verifier,
  [from, to]: readonly [number, number],
  telemetry: readonly TimedMessage[],
  catalog: Catalog,
  argumentOf: (name: string) => SampleReading | undefined,
): number | undefined {
  const history = new Map(
    operandsOf(condition).flatMap(({ name, scope }) => (scope ? [] : [[name, [] as SampleReading[]] as const])),
  );
  const values: OperandReader = {
    read: ({ name, scope, instance = 0, path = [] }: Operand) =>
      path.reduce<SampleReading | undefined>(
        (reading, step) => reading && descend(reading, step),
        scope ? argumentOf(name) : history.get(name)?.at(Math.min(instance, 0) - 1),
      ),
  };
  // An opaque part must be found even when no telemetry comes.
  holds(condition, values);
  for (const timed of telemetry) {
    if (timed.seconds > to) break;
    const fresh = [...history].map(([name, past]) => [past, samplesIn(timed, name, catalog)] as const);
    for (let at = 0; fresh.some(([, samples]) => at < samples.length); at++) {
      for (const [past, samples] of fresh) past.push(...samples.slice(at, at + 1));
      if (timed.seconds >= from && holds(condition, values)) return timed.seconds;
    }
  }
  return undefined;
}

function verdictOf(results: readonly VerifierResult[]): Verification['verdict'] {
  const has = (isFailure: boolean, outcome: VerifierResult['outcome']): boolean =>
    results.some((result) => (result.verifier.stage === 'failed') === isFailure && result.outcome === outcome);
  if (has(true, 'held') || has(false, 'expired')) return 'failed';
  if (has(false, 'pending')) return 'pending';
  return has(false, 'held') && !has(false, 'notRun') && !has(true, 'notRun') ? 'verified' : 'unverifiable';
}

/** Judges a command's verifiers, its inherited ones first, against the telemetry around its release. */
export function verifyCommand(
  database: Database,
  name: string,
  telemetry: readonly TimedMessage[],
  options: VerifyOptions = {},
): Verification {
  const catalog = catalogOf(database);
  const command = findNamed(database.commands, name, database);
  if (!command) throw new XtcekitError('command-unknown', `no command is named ${shown(name)}`);
  const flat = flatCommand(command, catalog.commands, catalog.layout);
  const argumentOf = (wanted: string): SampleReading | undefined => {
    const argument = flat.arguments.find((one) => one.name === wanted);
    const eng = memberOf(options.arguments, wanted) ?? argument?.initialValue ?? argument?.type.initialValue;
    if (!argument || eng === undefined) return undefined;
    return { type: argument.type, raw: toRaw(argument.type, { eng }, new Scope(catalog)), eng };
  };
  const { until = Infinity } = options;
  const ordered = telemetry.filter(({ seconds }) => seconds <= until).sort((a, b) => a.seconds - b.seconds);
  let previous: VerifierResult | undefined;
  const verifiers = flat.verifiers.map((verifier): VerifierResult => {
    const judge = (): VerifierResult => {
      const waitsOn = verifier.afterPreviousVerifier ? previous : undefined;
      if (waitsOn && waitsOn.seconds === undefined && verifier.stage !== 'failed')
        return { verifier, outcome: waitsOn.outcome };
      const origin = waitsOn?.seconds ?? 0;
      const window = [origin + (verifier.startSeconds ?? 0), origin + (verifier.timeoutSeconds ?? Infinity)] as const;
      try {
        const seconds = firstHeld(verifier, window, ordered, catalog, argumentOf);
        if (seconds !== undefined) return { verifier, outcome: 'held', seconds };
        return { verifier, outcome: until < window[1] ? 'pending' : 'expired' };
      } catch (error) {
        if (error instanceof XtcekitError && error.code === 'codec-not-run') return { verifier, outcome: 'notRun' };
        throw error;
      }
    };
    const result = judge();
    if (verifier.stage !== 'failed') previous = result;
    return result;
  });
  return { verdict: verdictOf(verifiers), verifiers };
}
