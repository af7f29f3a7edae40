import { nonEmpty, type Diagnostic, type Diagnostics } from '../model/index.js';
import { brokenDown, judge, judgeReplyForm, type Judgement } from './judge/judge.js';
import { excerpt, type Breakdown, type Heard, type Link } from './links/link.js';
import { HELLO, loadRequests, requestOf, type Outgoing } from './requests.js';
import type { GivenTranslation, JsonObject, SystemUnderTest } from './results.js';
import type { Exchange } from './shapes/vectors.js';
import { missingFor, type Case } from './suite/case.js';
import { fitCase } from './translation/cases.js';
import type { Renaming } from './translation/renaming.js';
import {
  createTranslator,
  type DatabaseTranslation,
  type Translator,
  type WriteDatabase,
} from './translation/translator.js';
import { listDistinctWarnings } from './translation/warnings.js';

/** Past either, the remaining cases are not run, so that a broken adapter cannot hold a run for long. */
export const MAX_RESTARTS = 40;
export const MAX_TIMEOUTS = 3;

type Handshake = Pick<SystemUnderTest, 'name' | 'version' | 'capabilities' | 'dialect'>;

/** What a run needs beside its cases. */
export interface RunContext {
  readonly diagnostics: Diagnostics;
  readonly writeDatabase: WriteDatabase;
}

interface Run {
  /** Absent when the handshake failed. */
  readonly handshake?: Handshake;
  readonly handshakeFault?: Judgement;
  readonly restarts: number;
  readonly translation?: GivenTranslation;
  readonly judgements: ReadonlyMap<Case, Judgement>;
}

const GREETING: Exchange = { request: JSON.parse(HELLO.line) as Exchange['request'], expect: {} };
const LOADING: Exchange = { request: { op: 'load' }, expect: {} };

async function greet(link: Link): Promise<Handshake | Judgement> {
  const heard = await link.ask(HELLO.id, HELLO.line);
  if ('broken' in heard) return brokenDown(heard, GREETING);
  const { error, unsupported } = heard.reply;
  const refusal = error ?? unsupported;
  const cause = refusal
    ? `the handshake was refused: ${JSON.stringify(refusal)}`
    : judgeReplyForm('hello', heard.reply);
  if (cause) return brokenDown({ broken: 'malformedReply', cause }, GREETING);
  const { name, version, capabilities, dialect } = heard.reply as JsonObject & Handshake;
  return { name, version, capabilities, dialect };
}

/** A conversation with a system that has greeted us, through any restarts. */
class Session {
  restarts = 0;
  /** The warnings of each translation that the system was given, with a case that needed it. */
  readonly translations = new Map<readonly Diagnostic[], Case>();
  readonly #link: Link;
  readonly #translator: Translator | undefined;
  readonly #declared: ReadonlySet<string>;
  readonly #loadOf: ReturnType<typeof loadRequests>;
  readonly #refusedLoads = new Map<string, Judgement>();
  #loaded: string | undefined;
  #isDown = false;
  #timeouts = 0;
  #abandoned: Breakdown | undefined;

  constructor(link: Link, { capabilities }: Handshake, translator: Translator | undefined) {
    this.#link = link;
    this.#translator = translator;
    // A translation can be made of either form, and arrives as a source.
    this.#declared = new Set(translator ? [...capabilities, 'database', 'source'] : capabilities);
    this.#loadOf = loadRequests(new Set(translator ? [...capabilities, 'source'] : capabilities));
  }

  async put(one: Case, round: number): Promise<Judgement> {
    const missing = missingFor(one, this.#declared);
    if (missing.length > 0)
      return { outcome: 'unsupported', note: `The system does not declare: ${missing.join(', ')}.` };
    const translated = one.definition && (await this.#translator?.translate(one.definition));
    if (!translated) return this.#converse(one, round);
    if ('fault' in translated) {
      return { outcome: 'notRun', note: `A database could not be translated for the system: ${translated.fault}.` };
    }
    this.translations.set(translated.warnings, one);
    const { failure, ...judgement } = await this.#converse(fitCase(one, translated), round, translated);
    if (!failure) return judgement;
    const translationWarnings = nonEmpty(translated.warningIndex.findRelated(one, failure));
    return { ...judgement, failure: { ...failure, translationWarnings } };
  }

  async #converse(one: Case, round: number, translated?: DatabaseTranslation): Promise<Judgement> {
    const { definition, renaming } = translated ?? { definition: one.definition };
    const refusal = definition && (await this.#load(one, this.#loadOf(definition)));
    if (refusal) return refusal;
    for (const [step, exchange] of one.exchanges.entries()) {
      const request = renaming?.toSystem(exchange.request) ?? exchange.request;
      const judgement = await this.#exchange(one, exchange, requestOf(one, round, step, request), renaming);
      if (judgement.outcome !== 'passed') return judgement;
    }
    return { outcome: 'passed' };
  }

  /** Says why not, if the system does not take the database. One that it has refused is not sent again. */
  async #load(one: Case, load: Outgoing): Promise<Judgement | undefined> {
    if (load.id === this.#loaded) return undefined;
    const earlier = this.#refusedLoads.get(load.id);
    if (earlier) return earlier;
    this.#loaded = undefined;
    const judgement = await this.#exchange(one, LOADING, load);
    if (judgement.outcome === 'wrongfulRejection') this.#refusedLoads.set(load.id, judgement);
    if (judgement.outcome !== 'passed') return judgement;
    this.#loaded = load.id;
    return undefined;
  }

  async #exchange(one: Case, exchange: Exchange, request: Outgoing, renaming?: Renaming): Promise<Judgement> {
    const heard = await this.#ask(request);
    if (!('broken' in heard)) {
      return judge(one, exchange, renaming?.fromSystem(heard.reply, exchange.request.op) ?? heard.reply);
    }
    // A file only plays back replies, so a breakdown costs nothing and changes no later reply.
    if (this.#link.kind !== 'replies' && heard.broken !== 'notRun') {
      if (heard.broken === 'timeout') this.#timeouts++;
      this.#isDown = true;
      this.#loaded = undefined;
      await this.#link.stop();
    }
    return brokenDown(heard, exchange);
  }

  async #ask({ id, line }: Outgoing): Promise<Heard> {
    if (this.#isDown && !this.#abandoned) {
      const cause = await this.#restart();
      if (cause) this.#abandoned = { broken: 'notRun', cause: `The run was abandoned ${cause}.` };
    }
    return this.#abandoned ?? this.#link.ask(id, line);
  }

  /** Says why not, if it cannot. */
  async #restart(): Promise<string | undefined> {
    if (this.#timeouts >= MAX_TIMEOUTS) return `after ${MAX_TIMEOUTS} timeouts`;
    if (this.restarts >= MAX_RESTARTS) return `after ${MAX_RESTARTS} restarts`;
    this.restarts++;
    this.#isDown = false;
    return 'outcome' in (await greet(this.#link)) ? 'when the adapter would not restart' : undefined;
  }
}

function chooseTranslator({ dialect }: Handshake, { diagnostics, writeDatabase }: RunContext): Translator | undefined {
  if (dialect === undefined) return undefined;
  const translator = createTranslator(dialect, writeDatabase);
  if (!translator) {
    const message = `the system asks for the dialect ${excerpt(dialect)}, which xtcekit does not write, so it is given no translation`;
    diagnostics.warning('certify-unknown-dialect', message);
  }
  return translator;
}

/** The warnings about a user's own database are also theirs to act on, so those are diagnostics too. */
function recordTranslation(dialect: string, { translations }: Session, diagnostics: Diagnostics): Run['translation'] {
  if (translations.size === 0) return undefined;
  for (const [warnings, { own }] of translations) {
    if (own) for (const warning of warnings) diagnostics.add(warning);
  }
  return { dialect, warnings: listDistinctWarnings([...translations.keys()].flat()) };
}

/** Puts every case to the system `repeats` times over. A case passes only if it does so every time. */
export async function runCases(link: Link, cases: readonly Case[], repeats: number, context: RunContext): Promise<Run> {
  try {
    const handshake = await greet(link);
    if ('outcome' in handshake) {
      const notRun: Judgement = { outcome: 'notRun', note: 'The handshake failed.' };
      return { handshakeFault: handshake, restarts: 0, judgements: new Map(cases.map((one) => [one, notRun])) };
    }
    const translator = chooseTranslator(handshake, context);
    const session = new Session(link, handshake, translator);
    const judgements = new Map<Case, Judgement>();
    for (let round = 1; round <= repeats; round++) {
      for (const one of cases) {
        if (round > 1 && judgements.get(one)?.outcome !== 'passed') continue;
        const { failure, ...judgement } = await session.put(one, round);
        const when = round > 1 ? ` It passed until repeat ${round}.` : '';
        judgements.set(one, { ...judgement, failure: failure && { ...failure, message: failure.message + when } });
      }
    }
    const translation = translator && recordTranslation(translator.dialect, session, context.diagnostics);
    return { handshake, restarts: session.restarts, translation, judgements };
  } finally {
    await link.stop(true);
  }
}
