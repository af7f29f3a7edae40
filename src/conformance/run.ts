import { brokenDown, judge, judgeReplyForm, type Judgement } from './judge/judge.js';
import type { Breakdown, Heard, Link } from './links/link.js';
import { HELLO, loadRequests, requestOf, type Outgoing } from './requests.js';
import type { JsonObject, SystemUnderTest } from './results.js';
import type { Exchange } from './shapes/vectors.js';
import { missingFor, type Case } from './suite/case.js';

/** Past either, the remaining cases are not run, so that a broken adapter cannot hold a run for long. */
export const MAX_RESTARTS = 40;
export const MAX_TIMEOUTS = 3;

type Handshake = Pick<SystemUnderTest, 'name' | 'version' | 'capabilities'>;

interface Run {
  /** Absent when the handshake failed. */
  readonly handshake?: Handshake;
  readonly handshakeFault?: Judgement;
  readonly restarts: number;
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
  const { name, version, capabilities } = heard.reply as JsonObject & Handshake;
  return { name, version, capabilities };
}

/** A conversation with a system that has greeted us, through any restarts. */
class Session {
  restarts = 0;
  readonly #link: Link;
  readonly #declared: ReadonlySet<string>;
  readonly #loadOf: ReturnType<typeof loadRequests>;
  #loaded: string | undefined;
  #isDown = false;
  #timeouts = 0;
  #abandoned: Breakdown | undefined;

  constructor(link: Link, { capabilities }: Handshake) {
    this.#link = link;
    this.#declared = new Set(capabilities);
    this.#loadOf = loadRequests(this.#declared);
  }

  async put(one: Case, round: number): Promise<Judgement> {
    const missing = missingFor(one, this.#declared);
    if (missing.length > 0)
      return { outcome: 'unsupported', note: `The system does not declare: ${missing.join(', ')}.` };
    const load = one.definition && this.#loadOf(one.definition);
    if (load && load.id !== this.#loaded) {
      this.#loaded = undefined;
      const judgement = await this.#exchange(one, LOADING, load);
      if (judgement.outcome !== 'passed') return judgement;
      this.#loaded = load.id;
    }
    for (const [step, exchange] of one.exchanges.entries()) {
      const judgement = await this.#exchange(one, exchange, requestOf(one, round, step, exchange.request));
      if (judgement.outcome !== 'passed') return judgement;
    }
    return { outcome: 'passed' };
  }

  async #exchange(one: Case, exchange: Exchange, request: Outgoing): Promise<Judgement> {
    const heard = await this.#ask(request);
    if (!('broken' in heard)) return judge(one, exchange, heard.reply);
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

/** Puts every case to the system `repeats` times over. A case passes only if it does so every time. */
export async function runCases(link: Link, cases: readonly Case[], repeats: number): Promise<Run> {
  try {
    const handshake = await greet(link);
    if ('outcome' in handshake) {
      const notRun: Judgement = { outcome: 'notRun', note: 'The handshake failed.' };
      return { handshakeFault: handshake, restarts: 0, judgements: new Map(cases.map((one) => [one, notRun])) };
    }
    const session = new Session(link, handshake);
    const judgements = new Map<Case, Judgement>();
    for (let round = 1; round <= repeats; round++) {
      for (const one of cases) {
        if (round > 1 && judgements.get(one)?.outcome !== 'passed') continue;
        const { failure, ...judgement } = await session.put(one, round);
        const when = round > 1 ? ` It passed until repeat ${round}.` : '';
        judgements.set(one, { ...judgement, failure: failure && { ...failure, message: failure.message + when } });
      }
    }
    return { handshake, restarts: session.restarts, judgements };
  } finally {
    await link.stop(true);
  }
}
