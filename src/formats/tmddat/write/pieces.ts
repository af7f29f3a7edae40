import type { ItemReport } from '../../../adapt/item-report.js';
import { extentOf, flatFields, MAX_FLAT_FIELDS, type FlatField, type LayoutScope } from '../../../layout/index.js';
import {
  isScalarType,
  sameData,
  XtcekitError,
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

export interface Contents {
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

function obstacleOf({ entry, offset, sizeInBits, count, stride, runs }: FlatField): string | undefined {
  if (entry.kind !== 'parameter') return 'a DECOM record cannot fix or compute a value';
  if (runs) return 'it is in pieces';
  if (offset === undefined || offset < 0) return 'its place depends on the message';
  if (!sizeInBits) return 'it has no fixed size';
  return count === undefined || (count > 1 && stride === undefined)
    ? 'the number of its samples depends on the message'
    : undefined;
}

function flatPieces(fields: readonly FlatField[], container: Container, report: ItemReport): BlockContent[] {
  const pieces: BlockContent[] = [];
  for (const field of fields) {
    const { entry, name, encoding, condition, offset = 0, sizeInBits: size = 0, count = 0, stride = 0 } = field;
    const obstacle = obstacleOf(field);
    if (obstacle) {
      report.warn('tmddat-entry-lost', `${name || `its ${entry.kind} entry`} is left out, since ${obstacle}`);
      continue;
    }
    if (pieces.length + count > MAX_FLAT_FIELDS) {
      throw new XtcekitError(
        'layout-too-large',
        `${container.name} expands past ${MAX_FLAT_FIELDS} records`,
        container.source,
      );
    }
    for (let sample = 0; sample < count; sample++) {
      pieces.push({ entry, parameter: name, encoding, offset: offset + sample * stride, size, condition });
    }
  }
  return pieces;
}

/** What a container holds, as blocks where it has their form and else opened out to its fields. */
export function contentsOf(container: Container, scope: LayoutScope, report: ItemReport): Contents {
  const { sizeInBits, base } = container;
  const own = base ? undefined : ownPieces(container, scope);
  if (own && typeof sizeInBits === 'number') return { size: sizeInBits, pieces: own };
  const fields = flatFields(container, scope);
  const pieces = flatPieces(fields, container, report);
  if (typeof sizeInBits === 'number') return { size: sizeInBits, pieces };
  const extent = extentOf(fields);
  const size =
    Math.ceil((extent ?? pieces.reduce((end, piece) => Math.max(end, piece.offset + piece.size), 0)) / 8) * 8;
  if (sizeInBits !== undefined || extent === undefined) {
    report.warn(
      'tmddat-size-fixed',
      `its size depends on the message, and its block has the ${size} bits that are fixed`,
    );
  }
  return { size, pieces };
}
