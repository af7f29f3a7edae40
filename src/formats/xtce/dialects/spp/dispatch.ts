import { identityValues, type Message } from '../../../../codec/catalog.js';
import { CCSDS_APID, isRun } from '../../../../codec/framing/ccsds.js';
import { areExclusive } from '../../../../layout/index.js';
import {
  groupByEach,
  mapOperands,
  operandsOf,
  sameData,
  type BitRun,
  type FixedBits,
  type Numeric,
  type Operand,
} from '../../../../model/index.js';
import { ALWAYS, compare, joinTests, negate, NEVER, type ParserTest } from './logic.js';
import { listNeeds, makeUnsigned, type PacketRead, type ParameterTable } from './parameters.js';
import { placeAtBit } from './places.js';
import type { LayoutBranching, LayoutTree, MessageTree } from './routes.js';

/** A message that lacks a key is tried again under each of the key's values, so only a few may lack it. */
const MAX_REPEATED_MESSAGES = 8;

/** Each fork doubles the containers of the messages that are told apart after it. */
const MAX_FORKS = 300;

const hasTests = ({ signature, criteria }: MessageTree): boolean => signature.length > 0 || criteria !== ALWAYS;

function listKeyValues({ message, signature }: MessageTree, key: BitRun): Numeric[] {
  const own = signature.find((bits) => isRun(bits, key));
  return own ? [own.value] : identityValues(message, key);
}

/** Chooses among messages as the decoder does: the first that matches. The parser fails if two do. */
export class Dispatcher {
  /** The messages that were passed over in some layouts, once the forks ran out. */
  readonly passedOver = new Set<Message>();
  #forks = 0;

  constructor(readonly table: ParameterTable) {}

  dispatch(all: readonly MessageTree[]): LayoutTree {
    const certain = all.findIndex((candidate) => !hasTests(candidate));
    const candidates = certain < 0 ? all : all.slice(0, certain + 1);
    const [first] = candidates as [MessageTree];
    if (certain === 0) return first.tree;
    const key = first.signature.toSorted((a, b) => a.offset - b.offset)[0];
    const lacking = candidates.filter((candidate) => key && listKeyValues(candidate, key).length === 0);
    if (!key || candidates.length === 1 || lacking.length > MAX_REPEATED_MESSAGES) return this.#testEach(candidates);
    return this.#switchOn(key, candidates, lacking);
  }

  /** A parameter that every candidate has on exactly these bits, or else one made for them. */
  #findKeyRead({ offset, sizeInBits }: BitRun, candidates: readonly MessageTree[]): PacketRead {
    const type = makeUnsigned(sizeInBits);
    const place = placeAtBit(offset);
    for (const read of candidates[0]?.reads.values() ?? []) {
      const isThere = sameData(read.place, place) && sameData(read.type.encoding, type.encoding);
      if (isThere && candidates.every(({ reads }) => reads.get(read.name)?.key === read.key)) return read;
    }
    // The parser looks for this name when it reports a packet that it does not know.
    const stem = isRun({ offset, sizeInBits }, CCSDS_APID) ? 'PKT_APID' : `ID_AT_${offset}_${sizeInBits}`;
    return this.table.makeRead({ stem, type }, place);
  }

  #switchOn(key: FixedBits, candidates: readonly MessageTree[], lacking: readonly MessageTree[]): LayoutBranching {
    const read = this.#findKeyRead(key, candidates);
    const operand: Operand = { name: read.name, on: 'raw' };
    const values = [...new Set(candidates.flatMap((candidate) => listKeyValues(candidate, key)))];
    const groups = groupByEach(candidates, (one) =>
      lacking.includes(one) ? values : new Set(listKeyValues(one, key)),
    );
    const branches = values.map((value) => {
      const members = (groups.get(value) ?? []).map((member) => {
        const signature = member.signature.filter((bits) => !isRun(bits, key) || bits.value !== value);
        return { ...member, signature };
      });
      return { when: compare(operand, '==', value) as ParserTest, tree: this.dispatch(members) };
    });
    if (lacking.length > 0) {
      const when = joinTests(
        'all',
        values.map((value) => compare(operand, '!=', value)),
      );
      branches.push({ when, tree: this.dispatch(lacking) });
    }
    return { branches, keys: [read] };
  }

  /** A message's test reads copies of its parameters where other messages lack them, lest those gain a false value. */
  #shareTest(
    test: ParserTest,
    candidate: MessageTree,
    candidates: readonly MessageTree[],
    keys: Map<string, PacketRead>,
  ): ParserTest {
    const share = (name: string): string => {
      const own = candidate.reads.get(name) as PacketRead;
      const isCommon = candidates.every(({ reads }) => reads.get(name)?.key === own.key);
      if (isCommon) for (const need of listNeeds(own)) share(need);
      const read = isCommon
        ? own
        : this.table.makeRead({ stem: `${name}_KEY`, type: shareOperands(own.type) }, shareOperands(own.place));
      keys.set(read.name, read);
      return read.name;
    };
    const shareOperands = <T>(data: T): T =>
      mapOperands(data, (operand) =>
        candidate.reads.has(operand.name) ? { ...operand, name: share(operand.name) } : operand,
      );
    return shareOperands(test);
  }

  /** Chooses a layout first, since it decides where the criteria of `forked` lie. Its relatives follow the same fork. */
  #forkFirst(test: ParserTest, forked: MessageTree, candidates: readonly MessageTree[]): LayoutBranching {
    const keys = new Map<string, PacketRead>();
    const when = this.#shareTest(test, forked, candidates, keys);
    const readsAlike = ({ reads }: MessageTree): boolean =>
      operandsOf(test).every(({ name }) => reads.get(name)?.key === forked.reads.get(name)?.key);
    const follow = (side: 'ifTrue' | 'ifFalse'): LayoutTree => {
      const narrowed = candidates.map((candidate) => {
        const { fork, signature } = candidate;
        return fork && sameData(fork.test, test) && readsAlike(candidate) ? { ...fork[side], signature } : candidate;
      });
      return this.dispatch(narrowed);
    };
    const branches = [
      { when, tree: follow('ifTrue') },
      { when: negate(when), tree: follow('ifFalse') },
    ];
    return { branches, keys: [...keys.values()] };
  }

  #testEach(candidates: readonly MessageTree[]): LayoutBranching {
    const forked = candidates.filter(({ fork }) => fork);
    const [first] = forked;
    if (first?.fork && this.#forks++ < MAX_FORKS) return this.#forkFirst(first.fork.test, first, candidates);
    for (const { message } of forked) this.passedOver.add(message);

    const keys = new Map<string, PacketRead>();
    const keyNames = new Map<string, string>();
    const testBits = (bits: FixedBits): ParserTest => {
      const id = `${bits.offset} ${bits.sizeInBits}`;
      const read = keys.get(keyNames.get(id) ?? '') ?? this.#findKeyRead(bits, candidates);
      keys.set(read.name, read);
      keyNames.set(id, read.name);
      return compare({ name: read.name, on: 'raw' }, '==', bits.value);
    };
    const earlier: ParserTest[] = [];
    const branches = candidates.map((candidate) => {
      const own = joinTests('all', [
        ...candidate.signature.map(testBits),
        this.#shareTest(candidate.criteria ?? NEVER, candidate, candidates, keys),
      ]);
      const rivals = earlier.filter((other) => !areExclusive(own, other));
      earlier.push(own);
      return { when: joinTests('all', [own, ...rivals.map(negate)]), tree: candidate.tree };
    });
    return { branches: branches.filter(({ when }) => when !== NEVER), keys: [...keys.values()] };
  }
}
