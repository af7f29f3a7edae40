import { extentOf, flatFields, type FlatField } from '../../layout/index.js';
import { byQualifiedName, XtcekitError, type Topic } from '../../model/index.js';
import type { Catalog, Message } from '../catalog.js';
import { contentOffset, MAX_DEM_BYTES } from '../framing/dem-header.js';

/** PER gives a list of 64K items or more a length, even when its size is fixed. */
const MAX_PLAIN_LIST = 65_535;

export type DemMessage = Message & { readonly topic: Topic };

/** Evenly spaced samples at a fixed place in a DEM's content. */
export interface DemField extends FlatField {
  readonly offset: number;
  readonly sizeInBits: number;
  readonly count: number;
  readonly stride: number;
}

export function demMessages(catalog: Catalog): DemMessage[] {
  return catalog.streamMessages().filter((message): message is DemMessage => !!message.topic);
}

export function endOf({ offset, sizeInBits, count, stride }: DemField): number {
  return offset + (count - 1) * stride + sizeInBits;
}

function isFixed(field: FlatField): field is DemField {
  const { offset = -1, sizeInBits, count, stride = 0, runs } = field;
  return offset >= 0 && sizeInBits !== undefined && count !== undefined && stride > 0 && !runs;
}

function inPlainLists(field: DemField): DemField[] {
  return Array.from({ length: Math.ceil(field.count / MAX_PLAIN_LIST) }, (_, part) => ({
    ...field,
    offset: field.offset + part * MAX_PLAIN_LIST * field.stride,
    count: Math.min(MAX_PLAIN_LIST, field.count - part * MAX_PLAIN_LIST),
  }));
}

/** In the order of their entries. Throws for a DEM whose fields move from one message to the next. */
export function demFields(message: DemMessage, { layout }: Catalog): DemField[] {
  const { container, topic } = message;
  const fields = flatFields(container, { ...layout, arguments: byQualifiedName(message.arguments) })
    .filter(({ sizeInBits }) => sizeInBits !== 0)
    .map((field) => (field.count === 1 ? { ...field, stride: field.sizeInBits } : field));
  const moving = fields.find((field) => !isFixed(field));
  if (moving) {
    const cause = `${moving.name || 'a field'} is in pieces, or has no fixed place, size or count`;
    const advice = 'convert the database to the Required Practices first';
    throw new XtcekitError('per-layout-varies', `${cause}; ${advice}`, moving.entry.source ?? container.source);
  }
  if (contentOffset(topic) + (extentOf(fields) ?? 0) > 8 * MAX_DEM_BYTES) {
    throw new XtcekitError('per-too-large', `its fields pass the ${MAX_DEM_BYTES} bytes of a DEM`, container.source);
  }
  return fields.filter(isFixed).flatMap(inPlainLists);
}
