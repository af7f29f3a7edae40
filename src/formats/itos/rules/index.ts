import { CARRIED, LAYOUTS, NAME, SECTIONS, type DbxField, type Tag } from '../records/layouts.js';
import { quoted, type DbxRow } from '../records/row.js';

export const MAX_UNITS = 64;

/** The field that names each thing, and the most characters that section 3.0 allows it. */
const NAMES: Readonly<Partial<Record<Tag, readonly (readonly [DbxField, number])[]>>> = {
  TLM: [['name', 16]],
  ALG: [['name', 255]],
  DSC: [['name', 255]],
  LIM: [['name', 255]],
  CMD: [['name', 16]],
  FLD: [['name', 16]],
  SUB: [
    ['name', 16],
    ['label', 16],
  ],
  SSI: [['name', 255]],
};

const TEXTS: Readonly<Partial<Record<Tag, readonly (readonly [DbxField, number])[]>>> = {
  TLM: [
    ['units', MAX_UNITS],
    ['subsystems', 255],
  ],
  DSC: [['label', 255]],
  // Its unused fields hold the critical expression, checksum routine, verification and action, 255 characters each.
  CMD: (CARRIED.CMD ?? []).map((field) => [field, 255]),
};

const MAX_SUBSYSTEMS = 16;
export const MAX_SHORT_DESCRIPTION = 64;

/** Whether the record has the shape of its kind, so that its fields can be trusted to be in their places. */
export function checkShape(row: DbxRow): boolean {
  const { tag, raw, diagnostics } = row;
  const count = LAYOUTS[tag].length + 1;
  const extra = raw.cells.findIndex((cell, index) => index >= count && cell !== '');
  if (extra >= 0) {
    const message =
      `a ${tag} record has ${count} fields, but field ${extra + 1} is ${quoted(raw.cells[extra] ?? '')}: ` +
      'quote any text that holds the delimiter, and write no number with a decimal comma';
    diagnostics.error('itos-extra-fields', message, row.at(extra), SECTIONS[tag]);
  }
  const operation = row.text('operation');
  if (operation !== '+') {
    const message = `${row.title('operation')} must be +, not ${operation ? quoted(operation) : 'blank'}`;
    row[operation ? 'error' : 'breach']('itos-operation', 'operation', message);
  }
  return row.require('name') && (operation === '+' || !operation);
}

export function subsystemsOf(row: DbxRow): string[] {
  return row.text('subsystems').split(/\s+/).filter(Boolean);
}

function checkLength(row: DbxRow, code: string, field: DbxField, most: number, rule?: string): void {
  const { length } = row.text(field);
  if (length <= most) return;
  row.breach(code, field, `${row.title(field)} has ${length} characters; the limit is ${most}`, rule);
}

/** The rules on names and text, which need no other record. */
export function checkText(row: DbxRow): void {
  for (const [field, most] of NAMES[row.tag] ?? []) {
    const name = row.text(field);
    if (name && !NAME.test(name)) {
      const message = `${quoted(name)} must start with a letter, and hold only letters, digits and underscores`;
      row.breach('itos-bad-name', field, message, 'ITOS 3.0');
    }
    checkLength(row, 'itos-name-length', field, most);
  }
  for (const [field, most] of TEXTS[row.tag] ?? []) checkLength(row, 'itos-text-length', field, most, 'ITOS 3.0');
  const { length } = subsystemsOf(row);
  if (length > MAX_SUBSYSTEMS) {
    row.breach('itos-subsystem-count', 'subsystems', `it lists ${length} subsystems; the limit is ${MAX_SUBSYSTEMS}`);
  }
}

/** Text that ITOS would mangle. The document's own examples do both, so neither is an error. */
export function checkProse(row: DbxRow): void {
  const length = row.descriptions().shortDescription?.length ?? 0;
  if (length > MAX_SHORT_DESCRIPTION) {
    const message = `ITOS cuts this short description of ${length} characters to ${MAX_SHORT_DESCRIPTION} or fewer`;
    row.warning('itos-description-length', 'description', message, 'ITOS 3.8');
  }
  const foreign = LAYOUTS[row.tag].find((field) => /[^\t\n -~]/.test(row.verbatim(field)));
  if (foreign) row.warning('itos-not-ascii', foreign, `${row.title(foreign)} is not plain ASCII`, 'ITOS 3.0');
}
