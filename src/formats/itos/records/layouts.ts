/** The fields of each record, from field 2 on. One that the document calls unused goes by its number. */
// prettier-ignore
export const LAYOUTS = {
  TLM: ['name', 'operation', 'id', 'subsystems', 'type', 'size', 'units', 'field9', 'arrayLength', 'limits',
    'conversion', 'initialValue', 'readOnly', 'description'],
  ALG: ['name', 'operation', 'c0', 'c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7', 'description'],
  DSC: ['name', 'label', 'operation', 'low', 'high', 'field7', 'field8', 'description'],
  LIM: ['name', 'operation', 'redLow', 'yellowLow', 'yellowHigh', 'redHigh', 'switch', 'low', 'high', 'inverted',
    'description'],
  PKT: ['apid', 'name', 'index', 'operation', 'field6', 'type', 'startByte', 'startBit', 'length', 'arrayOffset',
    'selector', 'description'],
  CMD: ['name', 'operation', 'apid', 'functionCode', 'subsystems', 'field7', 'field8', 'length', 'field10',
    'criticality', 'field12', 'field13', 'field14', 'description'],
  FLD: ['command', 'name', 'operation', 'type', 'arrayLength', 'startByte', 'startBit', 'length', 'field10', 'low',
    'high', 'values', 'description'],
  SUB: ['name', 'label', 'operation', 'value', 'field6', 'description'],
  SSI: ['name', 'operation', 'description'],
} as const;

export type Tag = keyof typeof LAYOUTS;
export type DbxField = (typeof LAYOUTS)[Tag][number];
export type DbxCells = Partial<Record<DbxField, string | undefined>>;

export const COEFFICIENTS = ['c0', 'c1', 'c2', 'c3', 'c4', 'c5', 'c6', 'c7'] as const;

/** Fields with no common meaning, which travel as annotations of the same name. */
export const CARRIED: Readonly<Partial<Record<Tag, readonly DbxField[]>>> = {
  TLM: ['id', 'subsystems', 'field9'],
  DSC: ['field7', 'field8'],
  PKT: ['field6', 'selector'],
  CMD: ['subsystems', 'field7', 'field8', 'field10', 'field12', 'field13', 'field14'],
  FLD: ['field10'],
  SUB: ['field6'],
};

/** The section of the format control document that defines each record. */
export const SECTIONS: Readonly<Record<Tag, string>> = {
  TLM: 'ITOS 4.1',
  ALG: 'ITOS 4.2',
  DSC: 'ITOS 4.3',
  LIM: 'ITOS 4.4',
  PKT: 'ITOS 4.6',
  CMD: 'ITOS 5.1',
  FLD: 'ITOS 5.2',
  SUB: 'ITOS 5.3',
  SSI: 'ITOS 3.8.1',
};

export const MAX_PACKET_BYTES = 65_529;
export const MAX_CCSDS_APID = 2047;
export const MAX_PACKET_ID = 65_535;
/** One element to each bit of the longest packet. */
export const MAX_ARRAY_LENGTH = MAX_PACKET_BYTES * 8;
export const NAME = /^[A-Za-z]\w*$/;

export function isTag(tag: string): tag is Tag {
  return Object.hasOwn(LAYOUTS, tag);
}

const CELL_INDEXES = new Map(
  Object.entries(LAYOUTS).map(([tag, fields]) => [tag, new Map(fields.map((field, at) => [field, at + 1]))]),
);

/** A field's place among a record's cells, where the tag is cell 0. */
export function cellIndex(tag: Tag, field: DbxField): number {
  return CELL_INDEXES.get(tag)?.get(field) ?? -1;
}

/** Names are the same in any letter case. */
export function keyOf(name: string): string {
  return name.toUpperCase();
}
