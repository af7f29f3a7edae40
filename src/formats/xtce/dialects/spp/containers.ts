import { NameTable } from '../../../../adapt/names.js';
import type { Message } from '../../../../codec/catalog.js';
import { compact, operandsOf, type Container, type Entry, type IntegerValue } from '../../../../model/index.js';
import { HEADER_CONTAINER } from '../../dem-header.js';
import { DIFFERS, type HeldFindings } from './findings.js';
import { ALWAYS, type ParserTest } from './logic.js';
import {
  listNeeds,
  makeBinary,
  makeSourceAlias,
  measureRead,
  type PacketRead,
  type ParameterTable,
} from './parameters.js';
import { advance, pickFurthest, placeAtBit, planMove, roundUpToByte, type BitPlace } from './places.js';
import type { LayoutLeaf, LayoutTree } from './routes.js';

/** Where the parser starts unless it is told otherwise. */
export const ROOT_NAME = 'CCSDSPacket';
/** How the name of a spare field of negative size begins. */
export const BACK_STEM = 'BACK_';

function listLeaves(tree: LayoutTree): LayoutLeaf[] {
  return 'branches' in tree ? tree.branches.flatMap((branch) => listLeaves(branch.tree)) : [tree];
}

function compareWireOrder({ place: a }: PacketRead, { place: b }: PacketRead): number {
  return a.terms.length - b.terms.length || a.bits - b.bits;
}

/** The parser warns of each packet that it does not leave at its end. */
function findLastBit(tree: LayoutTree, cursor: BitPlace): BitPlace {
  if ('branches' in tree || !tree.end) return cursor;
  const end = pickFurthest(cursor, tree.end) ?? tree.end;
  return roundUpToByte(end) ?? end;
}

function nameSpare(size: IntegerValue): string {
  if (typeof size === 'number') return size < 0 ? `${BACK_STEM}${-size}` : `SPARE_${size}`;
  const isBack = size.kind === 'dynamic' ? size.slope < 0 : size.cases.some(({ use }) => use < 0);
  return isBack ? `${BACK_STEM}VARYING` : 'SPARE_VARYING';
}

/** The entries of one container, which go on from where its base left the parser. */
class EntryWriter {
  readonly entries: Entry[] = [];

  /** `passed` are the parameters that have been read. */
  constructor(
    readonly table: ParameterTable,
    public cursor: BitPlace,
    readonly passed: Set<string>,
  ) {}

  /** False when no spare fields lead there. */
  moveTo(place: BitPlace): boolean {
    const sizes = planMove(this.cursor, place);
    for (const size of sizes ?? []) {
      this.entries.push({
        kind: 'parameter',
        parameter: this.table.declare({ stem: nameSpare(size), type: makeBinary(size) }),
      });
    }
    if (sizes) this.cursor = place;
    return sizes !== undefined;
  }

  /** Reads what it needs first. False when it, or one of those, cannot be reached. */
  read(read: PacketRead | undefined, findRead: (name: string) => PacketRead | undefined): boolean {
    if (!read) return false;
    if (this.passed.has(read.name)) return true;
    if (![...listNeeds(read)].every((name) => this.passed.has(name) || this.read(findRead(name), findRead)))
      return false;
    if (!this.moveTo(read.place)) return false;
    this.entries.push({ kind: 'parameter', parameter: read.name });
    this.passed.add(read.name);
    this.cursor = advance(read.place, measureRead(read));
    return true;
  }
}

/** Turns trees of layouts into containers whose entries lie back to back. */
export class ContainerWriter {
  readonly containers: Container[] = [];
  readonly written = new Set<Message>();
  // The parser puts a container's name in an XPath, where a quote or a bracket would break it.
  readonly #names = new NameTable({ legalise: (wanted) => wanted.replace(/[^\p{L}\p{N}_-]/gu, '_') || '_' }, [
    ROOT_NAME,
    HEADER_CONTAINER,
  ]);
  readonly #orders = new Map<LayoutLeaf, readonly PacketRead[]>();

  constructor(
    readonly table: ParameterTable,
    readonly findings: HeldFindings,
    messages: readonly Message[],
  ) {
    for (const { name } of messages) this.#names.reserve(name);
  }

  /** Gives the name of the tree's root. */
  addRoot(tree: LayoutTree, name = this.#names.claim(tree.message?.name ?? ROOT_NAME)): string {
    this.#add(tree, name, undefined, new EntryWriter(this.table, placeAtBit(0), new Set()));
    return name;
  }

  /** A root that knows no packet, and reads what the parser needs to say so. */
  addEmptyRoot(read: PacketRead): void {
    const writer = new EntryWriter(this.table, placeAtBit(0), new Set());
    writer.read(read, () => undefined);
    this.containers.push({ name: ROOT_NAME, abstract: true, entries: writer.entries });
  }

  #listInOrder(leaf: LayoutLeaf): readonly PacketRead[] {
    const order = this.#orders.get(leaf) ?? [...leaf.reads.toSorted(compareWireOrder), ...leaf.labels];
    this.#orders.set(leaf, order);
    return order;
  }

  /** The readings with which every layout goes on. */
  #listCommon(leaves: readonly LayoutLeaf[], passed: ReadonlySet<string>): PacketRead[] {
    const [first = [], ...others] = leaves.map((leaf) =>
      this.#listInOrder(leaf).filter(({ name }) => !passed.has(name)),
    );
    const parting = first.findIndex((read, at) => others.some((other) => other[at]?.key !== read.key));
    return parting < 0 ? first : first.slice(0, parting);
  }

  #add(tree: LayoutTree, name: string, base: Container['base'], writer: EntryWriter): void {
    const leaves = listLeaves(tree);
    const branches = 'branches' in tree ? tree.branches : [];
    const keys = ('branches' in tree && tree.keys) || [];
    const known = new Map([...(leaves[0]?.reads ?? []), ...keys].map((read) => [read.name, read]));
    const findRead = (wanted: string): PacketRead | undefined => known.get(wanted);
    const tested = new Set(branches.flatMap(({ when }) => operandsOf(when).map((operand) => operand.name)));
    const needed = [...tested].flatMap((operand) => findRead(operand) ?? []);

    let common = this.#listCommon(leaves, writer.passed);
    // Before a packet is known to be its own, a message reads no more than it must.
    if (branches.length === 1) common = common.filter((read) => needed.some((key) => compareWireOrder(read, key) <= 0));
    const labels = new Set(leaves[0]?.labels);
    const early = [...common.filter((read) => !labels.has(read)), ...needed].sort(compareWireOrder);
    for (const read of [...early, ...common.filter((one) => labels.has(one))]) {
      if (!writer.read(read, findRead)) this.#reportUnreached(read);
    }
    const canBranch = branches.length > 0 && [...tested].every((operand) => writer.passed.has(operand));
    if (branches.length > 0 && !canBranch) this.#reportCutShort(leaves, name);
    writer.moveTo(findLastBit(tree, writer.cursor));
    if (tree.message) this.written.add(tree.message);

    // A message that may end here needs no container for that.
    const ending = tree.message && branches.find((branch) => this.#endsAt(branch.tree, writer));
    const isAbstract = 'branches' in tree && (branches.length === 0 || (canBranch && !ending));
    this.containers.push(this.#describe({ name, base, entries: writer.entries }, tree, isAbstract));
    for (const branch of canBranch ? branches.filter((one) => one !== ending) : []) {
      const childName = this.#names.claim(this.#nameBranch(branch.tree, branch.when, tree, name));
      const link = compact({ container: name, condition: branch.when === ALWAYS ? undefined : branch.when });
      this.#add(branch.tree, childName, link, new EntryWriter(this.table, writer.cursor, new Set(writer.passed)));
    }
  }

  #endsAt(tree: LayoutTree, { cursor, passed }: EntryWriter): boolean {
    if ('branches' in tree || !this.#listInOrder(tree).every(({ name }) => passed.has(name))) return false;
    return !planMove(cursor, findLastBit(tree, cursor))?.length;
  }

  #nameBranch({ message }: LayoutTree, when: ParserTest, parent: LayoutTree, parentName: string): string {
    if (message) return parent.message ? `${message.name}_Case` : message.name;
    return when.kind === 'comparison' ? `${when.operand.name}_${String(when.value)}` : `${parentName}_Other`;
  }

  #describe(container: Container, { message }: LayoutTree, isAbstract: boolean): Container {
    const source = container.name === message?.name ? message.container : undefined;
    return compact({
      ...container,
      abstract: isAbstract || undefined,
      shortDescription: source?.shortDescription,
      longDescription: source?.longDescription,
      annotations: makeSourceAlias(container.name, message && [message.name]),
      source: message?.container.source,
    });
  }

  #reportUnreached({ name }: PacketRead): void {
    const { about = { name } } = this.table.findWanted(name);
    const cause = 'it lies before the end of a field whose size is not whole bytes, where spp cannot step back';
    this.findings.about(about).warn(DIFFERS, `${cause}, so spp will not give it`);
  }

  #reportCutShort(leaves: readonly LayoutLeaf[], name: string): void {
    for (const { container } of new Set(leaves.map(({ message }) => message))) {
      this.findings
        .about(container)
        .warn(DIFFERS, `spp cannot reach what tells its layouts apart, and will stop at ${name}`);
    }
  }
}
