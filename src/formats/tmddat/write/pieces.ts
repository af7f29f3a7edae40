import type { ItemReport } from '../../../adapt/item-report.js';
import {
  checkFieldCount,
  flatMessage,
  listStarts,
  whyUnfixed,
  type FlatField,
  type LayoutScope,
} from '../../../layout/index.js';
import {
  isScalarType,
  sameData,
  type Condition,
  type Container,
  type Encoding,
  type Entry,
} from '../../../model/index.js';

/** One sample of a parameter, or one included container, at a fixed place. */
export interface BlockContent {
  readonly entry: Entry;
  readonly parameter?: string;
  readonly encoding?: Encoding;
  readonly container?: Container;
  readonly offset: number;
  readonly size: number;
  readonly condition?: Condition;
}

export interface BlockLayout {
  readonly size: number;
  readonly pieces: readonly BlockContent[];
}

/** The entries as they stand, if each already has the form of a DECOM record. */
function ownPieces(container: Container, scope: LayoutScope): BlockContent[] | undefined {
  const pieces: BlockContent[] = [];
  for (const entry of container.entries) {
    const { position, repeat, condition } = entry;
    const offset = position?.from === 'containerStart' ? position.offset : undefined;
    if (typeof offset !== 'number' || offset < 0 || repeat || 'runs' in entry) return undefined;
    if (entry.kind === 'container') {
      const included = scope.containers.get(entry.container);
      if (typeof included?.sizeInBits !== 'number') return undefined;
      const piece = { entry, container: included, offset, size: included.sizeInBits, condition };
      const last = pieces.at(-1);
      // A block that has a value and also holds others is two entries, and one record.
      const isSame =
        last?.parameter === entry.container && last.offset === offset && sameData(last.condition, condition);
      if (isSame && last.size === piece.size) pieces[pieces.length - 1] = { ...last, container: included };
      else pieces.push(piece);
      continue;
    }
    const type = entry.kind === 'parameter' ? scope.parameters.get(entry.parameter)?.type : undefined;
    if (entry.kind !== 'parameter' || !type || !isScalarType(type)) return undefined;
    const encoding = entry.encoding ?? type.encoding;
    if (typeof encoding?.sizeInBits !== 'number') return undefined;
    pieces.push({ entry, parameter: entry.parameter, encoding, offset, size: encoding.sizeInBits, condition });
  }
  return pieces;
}

function obstacleOf(field: FlatField): string | undefined {
  if (field.entry.kind !== 'parameter') return 'a DECOM record cannot fix or compute a value';
  if (field.runs) return 'it is in pieces';
  return field.sizeInBits === 0 ? 'it has no bits' : whyUnfixed(field);
}

function flatPieces(fields: readonly FlatField[], report: ItemReport): BlockContent[] {
  const pieces: BlockContent[] = [];
  for (const field of fields) {
    const { entry, name, encoding, condition, sizeInBits: size = 0, count = 0 } = field;
    const obstacle = obstacleOf(field);
    if (obstacle) {
      report.warn('tmddat-entry-lost', `${name || `its ${entry.kind} entry`} is left out, since ${obstacle}`);
      continue;
    }
    checkFieldCount(pieces.length + count, entry);
    for (const offset of listStarts(field)) pieces.push({ entry, parameter: name, encoding, offset, size, condition });
  }
  return pieces;
}

/** What a container holds, as blocks where it has their form and else opened out to its fields. */
export function contentsOf(container: Container, scope: LayoutScope, report: ItemReport): BlockLayout {
  const { sizeInBits, base } = container;
  const own = base ? undefined : ownPieces(container, scope);
  if (own && typeof sizeInBits === 'number') return { size: sizeInBits, pieces: own };
  const { fields, leastSize } = flatMessage(container, scope);
  const pieces = flatPieces(fields, report);
  if (typeof sizeInBits === 'number') return { size: sizeInBits, pieces };
  const size = Math.ceil(leastSize / 8) * 8;
  if (sizeInBits !== undefined || fields.some(whyUnfixed)) {
    report.warn(
      'tmddat-size-fixed',
      `its size depends on the message, and its block has the ${size} bits that are fixed`,
    );
  }
  return { size, pieces };
}
