import { NameTable, stripAccents } from '../../../adapt/names.js';

/** Upper-case letters, digits and a few marks, which every name column accepts. */
export function legalName(text: string): string {
  const plain = stripAccents(text).toUpperCase();
  return plain.replace(/[^A-Z0-9_\-+=:.@$#&!<>()'/]+|^#/g, '_') || '_';
}

/** The names of one column. */
export function columnNames(maxLength: number, legalise = legalName): NameTable {
  return new NameTable({ maxLength, legalise });
}
