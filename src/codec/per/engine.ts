import { XtcekitError, type Database, type Framing, type Topic } from '../../model/index.js';
import type { Window } from '../values/bits.js';
import type { Sink } from '../decode/compile.js';
import { Engine, type DecoderOptions } from '../decode/engine.js';
import { createPerConverter, hasDems, requireDems, type PerConverter } from './index.js';

const UNRECOGNISED = 'decode-unrecognised';

/** Decodes DEMs in either form, which their content map IDs tell apart, unless a framing names just one. */
class DemEngine<Result> extends Engine<Result> {
  readonly #only: Framing['kind'] | undefined;
  #converter: PerConverter | undefined;
  /** A stream seldom mixes the forms, so the last one met is tried first. */
  #expectsPer: boolean;

  constructor(database: Database, options: DecoderOptions, sink: Sink) {
    super(database, options, sink);
    this.#only = options.framing?.kind;
    this.#expectsPer = this.#only === 'per';
  }

  override decode(window: Window, seconds?: number): Result | undefined {
    if (!this.#expectsPer) {
      const result = super.decode(window, seconds);
      if (result !== undefined || this.failure.code !== UNRECOGNISED) return result;
    }
    this.#converter ??= createPerConverter(this.session.catalog.database);
    let topic: Topic | undefined;
    try {
      const per = this.#converter.recognise(window);
      if (!per) return this.#expectsPer ? this.#notPer(window, seconds) : undefined;
      if (this.#only === 'dem') return this.#wrongForm('per');
      this.#expectsPer = true;
      ({ topic } = per);
      return super.decode(per.toDem(), seconds);
    } catch (error) {
      if (!(error instanceof XtcekitError)) throw error;
      const container = topic && this.messages.find((message) => message.topic === topic)?.name;
      this.failure = { error: `${container ? `${container}: ` : ''}${error.message}`, code: error.code, container };
      return undefined;
    }
  }

  #notPer(window: Window, seconds: number | undefined): Result | undefined {
    this.#expectsPer = this.#only === 'per';
    const result = super.decode(window, seconds);
    return result !== undefined && this.#only === 'per' ? this.#wrongForm('dem') : result;
  }

  #wrongForm(form: string): undefined {
    this.failure = { error: `it is a ${form} message, and the framing is ${this.#only}`, code: UNRECOGNISED };
    return undefined;
  }
}

export function createEngine<Result>(database: Database, options: DecoderOptions, sink: Sink): Engine<Result> {
  if (options.framing?.kind === 'per') requireDems(database);
  return hasDems(database) ? new DemEngine(database, options, sink) : new Engine(database, options, sink);
}
