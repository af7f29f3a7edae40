import { XtcekitError, type Container, type Database, type Framing } from '../../model/index.js';
import { planMessage } from '../plan.js';
import { readBits, windowOf, type Window } from '../values/bits.js';
import { catalogOf, identityValues, isIdentified, type Message } from '../catalog.js';
import { CCSDS_APID } from '../framing/ccsds.js';
import { compileMessage, type CompiledMessage, type Sink } from './compile.js';
import { DEM_HEADER_BYTES, describeTopic } from '../framing/dem-header.js';
import { candidatesOf, createDispatch, type Dispatch } from './dispatch.js';
import { MAX_MESSAGE_BYTES, NO_OPERAND, someOf, type MessageWarning } from '../faults.js';
import { DecodingSession } from './session.js';

export interface DecoderOptions {
  /** A container or a command. Only it and its descendants are considered. */
  readonly root?: string | undefined;
  /** By default, what the database implies. DEMs are then read in both forms, `dem` and `per`. */
  readonly framing?: Framing | undefined;
  /** Hears the name of each container or command when its first message has been decoded. */
  readonly onNewContainer?: ((name: string) => void) | undefined;
}

/** A message that could not be decoded. */
export interface BadMessage {
  readonly error: string;
  readonly code: string;
  /** The container, where the message got as far as being recognised. */
  readonly container?: string;
}

interface CandidateMessage<Result> {
  readonly message: Message;
  /** Made on first use. */
  compiled: CompiledMessage<Result> | undefined;
}

/** Decodes a stream's messages into whatever its sink makes of them. */
export class Engine<Result> {
  readonly session: DecodingSession;
  readonly messages: readonly Message[];
  /** Why the last message gave no result. */
  failure: BadMessage = { error: 'no message has been decoded', code: 'decode-unrecognised' };
  readonly #sink: Sink;
  readonly #dispatch: Dispatch<CandidateMessage<Result>>;
  readonly #isGuess: boolean;
  readonly #onNewContainer: DecoderOptions['onNewContainer'];
  #window = windowOf(new Uint8Array());
  #running: CompiledMessage<Result> | undefined;
  #fault: XtcekitError | undefined;

  constructor(database: Database, { root, onNewContainer }: DecoderOptions, sink: Sink) {
    this.#onNewContainer = onNewContainer;
    this.session = new DecodingSession(catalogOf(database));
    this.messages = candidatesOf(this.session.catalog, root);
    this.#sink = sink;
    this.#dispatch = createDispatch(this.messages.map((message) => ({ message, compiled: undefined })));
    this.#isGuess = root === undefined && this.messages.length > 1 && !this.messages.some(isIdentified);
    this.session.scope.ahead = (key) => this.#running?.ahead(this.#window, key);
  }

  /** Undefined for a bad message, which changes no state. */
  decode(window: Window, seconds?: number): Result | undefined {
    if (window.sizeInBits > 8 * MAX_MESSAGE_BYTES) return this.#tooLong();
    if (this.#window !== window) this.#window = window;
    const candidates = this.#dispatch(window);
    // Nearly every message is its first candidate, so nothing that a search needs is set up before that fails.
    const first = candidates.length > 0 ? this.#attempt(candidates[0] as CandidateMessage<Result>, seconds) : undefined;
    return first !== undefined ? first : this.#search(candidates, seconds);
  }

  /** With no result, `#fault` says why, unless the message is merely another one. */
  #attempt(candidate: CandidateMessage<Result>, seconds?: number, lacking?: MessageWarning[]): Result | undefined {
    const { session } = this;
    const { scope } = session;
    scope.begin();
    if (lacking) scope.adopt(lacking);
    scope.seconds = seconds;
    session.matched = false;
    session.header = session.alarms = session.changes = this.#fault = undefined;
    try {
      const compiled = (candidate.compiled ??= this.#compile(candidate.message));
      if (this.#running !== compiled) this.#running = compiled;
      const result = compiled.run(this.#window);
      if (result !== undefined) scope.commit();
      return result;
    } catch (error) {
      if (!(error instanceof XtcekitError)) throw error;
      this.#fault = error;
      return undefined;
    }
  }

  /** Goes on from the failed attempt at the first candidate. */
  #search(candidates: readonly CandidateMessage<Result>[], seconds: number | undefined): Result | undefined {
    const { session } = this;
    let fault: BadMessage | undefined;
    let ruledOut: Container[] | undefined;
    // What a container was passed over for lack of, which the message's reader must hear.
    let lacking: MessageWarning[] | undefined;
    for (const candidate of candidates) {
      const { name, container, chain } = candidate.message;
      if (ruledOut?.includes(container)) continue;
      const result = candidate === candidates[0] ? undefined : this.#attempt(candidate, seconds, lacking);
      if (result !== undefined) return result;
      const error = this.#fault;
      if (error || session.scope.warnings) lacking = session.scope.lacking;
      if (!error) continue;
      const own = { error: `${name}: ${error.message}`, code: error.code, container: name };
      fault = session.matched ? own : (fault ?? own);
      if (session.matched) break;
      // Its criteria could not be judged, so the message must not pass as one of its bases.
      if (error.code !== 'decode-too-short') ruledOut = [...(ruledOut ?? []), ...chain.slice(0, -1)];
    }
    const failure = fault ?? {
      error: `no container matches ${this.#describe(this.#window)}`,
      code: 'decode-unrecognised',
    };
    const names = lacking && failure.code !== NO_OPERAND ? someOf(lacking.map(({ subject }) => subject)) : '';
    this.failure = names ? { ...failure, error: `${failure.error} (there is no value yet for ${names})` } : failure;
    return undefined;
  }

  #tooLong(): undefined {
    this.failure = { error: `a message may hold at most ${MAX_MESSAGE_BYTES} bytes`, code: 'decode-too-long' };
    return undefined;
  }

  #compile(message: Message): CompiledMessage<Result> {
    const { session } = this;
    const warnOfGuess = (): void => {
      session.scope.subject = message.name;
      const others = someOf(this.messages.filter((other) => other !== message).map(({ name }) => name));
      session.scope.warn('decode-root-assumed', `it is assumed, since nothing tells it from ${others}; name a root`);
    };
    let isNew = true;
    const announce = (): void => {
      if (isNew) this.#onNewContainer?.(message.name);
      isNew = false;
    };
    const sink: Sink = (code, ...rest) => {
      if (this.#onNewContainer) code.line(`${code.constant(announce)}();`);
      if (this.#isGuess) code.line(`${code.constant(warnOfGuess)}();`);
      this.#sink(code, ...rest);
    };
    try {
      return compileMessage(planMessage(message, session.catalog), session, sink);
    } catch (error) {
      // A definition that cannot be compiled fails each of its messages, without being tried again.
      const fail = (): never => {
        throw error;
      };
      return { run: fail, ahead: fail };
    }
  }

  #describe(window: Window): string {
    const bytes = window.sizeInBits / 8;
    const [first] = this.messages;
    if (first?.topic && bytes >= DEM_HEADER_BYTES) return describeTopic(window);
    if (bytes >= 2 && first && identityValues(first, CCSDS_APID).length > 0) {
      return `this packet of APID ${readBits(window, CCSDS_APID.offset, CCSDS_APID.sizeInBits)}`;
    }
    return `this message of ${bytes} bytes`;
  }
}
