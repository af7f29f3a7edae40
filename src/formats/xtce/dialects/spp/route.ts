import { conditionIntervals, findSoleOperand } from '../../../../adapt/conditions.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import {
  closedInterval,
  isEmptyInterval,
  operandsOf,
  overlap,
  toModelJson,
  wholeEnd,
  type Interval,
} from '../../../../model/index.js';
import { ALWAYS, negate, NEVER, type ParserTest } from './logic.js';
import type { PacketRead, ParameterTable, WantedParameter } from './parameters.js';
import type { BitPlace } from './places.js';

/** A test on which the parser must choose between two containers. */
export interface RouteFork {
  readonly test: ParserTest;
  readonly outcome: boolean;
}

/** The reading of an enumeration's label, which the parser survives only while `when` holds. */
export interface GuardedRead {
  readonly read: PacketRead;
  readonly when: ParserTest;
}

function narrow(possible: readonly Interval[], test: ParserTest): Interval[] {
  return overlap(possible, conditionIntervals(test, []) ?? [{}])
    .map((interval) => closedInterval({ min: wholeEnd(interval, 'min'), max: wholeEnd(interval, 'max') }))
    .filter((interval) => !isEmptyInterval(interval));
}

/**
 * One way through a message. The parser has no conditional entries, so each way becomes a line of inheritance.
 * A route follows the outcomes that it is given, and takes each further fork as true.
 */
export class PacketRoute {
  readonly forks: RouteFork[] = [];
  /** By name. */
  readonly reads = new Map<string, PacketRead>();
  readonly guarded: GuardedRead[] = [];
  /** The bit after the message, where that is known. */
  end: BitPlace | undefined;
  /** The message's inherited criteria. Undefined when the parser cannot judge them. */
  criteria: ParserTest | undefined = ALWAYS;
  readonly #decided = new Map<string, boolean>();
  /** The values that an integer can still have, after the forks so far. */
  readonly #possible = new Map<string, readonly Interval[]>();

  /** `unforked` are the source's parameters on which no fork may depend. */
  constructor(
    readonly table: ParameterTable,
    readonly outcomes: readonly boolean[],
    readonly unforked: ReadonlySet<string>,
  ) {}

  addRead(wanted: WantedParameter, place: BitPlace): PacketRead {
    const usual = this.table.makeRead(wanted, place, this.table.declare(wanted));
    const isTaken = (this.reads.get(usual.name) ?? usual).key !== usual.key;
    const read = isTaken ? this.table.makeRead(wanted, place) : usual;
    this.reads.set(read.name, read);
    return read;
  }

  mayFork(test: ParserTest): boolean {
    return operandsOf(test).every(({ name }) => !this.unforked.has(this.table.findSourceName(name)));
  }

  /** Whether a test holds on this route. It forks only where earlier forks leave both outcomes open. */
  decide(test: ParserTest): boolean {
    if (test === ALWAYS || test === NEVER) return test === ALWAYS;
    const key = toModelJson(test);
    const outcome = this.#decided.get(key) ?? this.#decideAnew(test);
    this.#decided.set(key, outcome);
    return outcome;
  }

  #decideAnew(test: ParserTest): boolean {
    const operand = findSoleOperand(test);
    if (!operand && test.kind === 'all') return test.conditions.every((part) => this.decide(part));
    if (!operand && test.kind === 'any') return test.conditions.some((part) => this.decide(part));
    if (operand?.on !== 'raw') return this.#fork(test);

    const { name } = operand;
    const possible = this.#possible.get(name) ?? [closedInterval(encodedRange(this.reads.get(name)?.type.encoding))];
    const ifTrue = narrow(possible, test);
    const ifFalse = ifTrue.length > 0 ? narrow(possible, negate(test)) : possible;
    if (ifTrue.length === 0 || ifFalse.length === 0) return ifTrue.length > 0;
    const outcome = this.#fork(test);
    this.#possible.set(name, outcome ? ifTrue : ifFalse);
    return outcome;
  }

  #fork(test: ParserTest): boolean {
    const outcome = this.outcomes[this.forks.length] ?? true;
    this.forks.push({ test, outcome });
    return outcome;
  }
}
