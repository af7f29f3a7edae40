import { qualifiedName, sameData, type Container } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { factOf } from '../../facts.js';
import { DEFAULT_OWNER } from '../defaults.js';
import { withFacts } from '../facts.js';
import type { Leaves } from './leaves.js';
import type { StreamPlan } from './plan.js';
import type { OpenStream } from './sampling.js';
import type { TlmDelivery } from './target.js';

type DefiningTable = 'packet' | 'subset' | 'tdm' | 'block';

/** The stream numbers, and the rows that several formats share. */
export class Streams {
  readonly #numbers = new Map<StreamPlan, number>();
  readonly #taken: Set<number>;
  readonly #defined = new Map<string, object>();
  readonly #contexts = new Map<string, OpenStream['context']>();
  #next = 1;

  /** A stream keeps the number that it had in its delivery. */
  constructor(
    readonly target: TlmDelivery,
    readonly leaves: Leaves,
    readonly planned: readonly StreamPlan[],
  ) {
    this.#taken = new Set(target.restore(target.database, 'streamId').map((row) => row.STREAM_NUMBER));
    for (const stream of planned) {
      const number = Number(stream.kind && factOf(stream.container, 'STREAM_NUMBER'));
      if (!Number.isInteger(number) || this.#taken.has(number)) continue;
      this.#numbers.set(stream, number);
      this.#taken.add(number);
    }
  }

  /** A new number, for a stream that is not given. */
  numberOf(stream?: StreamPlan): number {
    let number = stream && this.#numbers.get(stream);
    if (number !== undefined) return number;
    while (this.#taken.has(this.#next)) this.#next++;
    number = this.#next++;
    if (stream) this.#numbers.set(stream, number);
    return number;
  }

  /** Writes the row of a packet, subset, TDM stream or block, once for all its formats. */
  define<T extends DefiningTable>(table: T, id: string, row: Row<T>, container: Container): void {
    const earlier = this.#defined.get(`${table} ${id}`);
    if (!earlier) this.target.add(table, row);
    else if (!sameData(earlier, row)) {
      this.target
        .about(container)
        .warn('hosc-stream-changed', `the formats of ${table} ${id} share one definition, and take that of the first`);
    }
    this.#defined.set(`${table} ${id}`, earlier ?? row);
  }

  context(CONTEXT_PACKET_ID: number | undefined, CONTEXT_PROTOCOL: string | undefined): OpenStream['context'] {
    const key = `${CONTEXT_PACKET_ID} ${CONTEXT_PROTOCOL}`;
    const context = this.#contexts.get(key) ?? { CONTEXT_PACKET_ID, CONTEXT_PROTOCOL, next: 1 };
    this.#contexts.set(key, context);
    return context;
  }

  /** Writes a row of the Stream ID table. */
  open(
    container: Container,
    STREAM_NUMBER: number,
    cells: Partial<Row<'streamId'>>,
    context: OpenStream['context'],
  ): OpenStream {
    const { target, leaves } = this;
    const usual = { STREAM_PROP: 'N', STREAM_OWNER_ID: DEFAULT_OWNER };
    const { STREAM_PRIORITY, STREAM_PROP, STREAM_OWNER_ID } = withFacts('streamId', usual, container.annotations);
    const described = { STREAM_DESCRIPTION: container.shortDescription || undefined, ...cells };
    target.add('streamId', { STREAM_PRIORITY, STREAM_PROP, STREAM_OWNER_ID, ...described, STREAM_NUMBER });
    return { target, leaves, name: qualifiedName(container), STREAM_NUMBER, wordBits: 8, context };
  }
}

export function octetsOf({ leastSize }: StreamPlan): number {
  return Math.ceil(leastSize / 8);
}

export function hexText(value: number | bigint, digits = 4): string {
  return value.toString(16).toUpperCase().padStart(digits, '0');
}

/** As many digits as an eight-character column holds. */
export function inEightCharacters(value: number): number {
  return Number(Math.min(99_999_999, Math.max(1e-7, value)).toFixed(7).replace(/^0/, '').slice(0, 8));
}
