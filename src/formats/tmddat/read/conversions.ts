import { polynomial, type Curve, type State } from '../../../model/index.js';
import type { TmddatRow } from '../records/row.js';
import { COEFFICIENT_COLUMNS, PAIR_COLUMNS, STATE_COLUMNS } from '../records/tables.js';

export interface ConversionRecord {
  readonly row: TmddatRow;
  readonly states?: readonly State[];
  readonly curve?: Curve;
}

/** The groups of columns that NR_SEGMNTS puts in use. */
function inUse(row: TmddatRow, groups: readonly (readonly string[])[], least: number): (readonly string[])[] {
  const count = row.whole('NR_SEGMNTS');
  if (count > groups.length) {
    row.error('tmddat-bad-count', `NR_SEGMNTS is ${count}, and the record has room for ${groups.length}`);
    return [];
  }
  if (count < least) {
    row.breach('tmddat-bad-count', `NR_SEGMNTS is ${count}, and a conversion needs ${least} or more`);
    return [];
  }
  const beyond = groups.slice(count).flat();
  const unread = beyond.filter((column) => Number(row.text(column)) !== 0);
  if (unread.length > 0)
    row.breach('tmddat-bad-count', `NR_SEGMNTS is ${count}, which leaves out ${unread.join(', ')}`);
  return groups.slice(0, count);
}

const singly = (columns: readonly string[]): string[][] => columns.map((column) => [column]);

function readStates(row: TmddatRow): ConversionRecord {
  const states = inUse(row, singly(STATE_COLUMNS), 1)
    .map(([column = ''], value) => ({ label: row.text(column), value }))
    .filter(({ label }) => label !== '');
  return states.length > 0 ? { row, states } : { row };
}

function readCoefficients(row: TmddatRow): ConversionRecord {
  const terms = inUse(row, singly(COEFFICIENT_COLUMNS), 1).map(([column = '']) => row.decimal(column));
  return terms.length > 0 ? { row, curve: polynomial(terms) } : { row };
}

function readPairs(row: TmddatRow): ConversionRecord {
  const groups = PAIR_COLUMNS.map(({ dn, eu }) => [dn, eu]);
  const given = inUse(row, groups, 2).map(([dn = '', eu = '']) => ({
    input: row.decimal(dn),
    output: row.decimal(eu),
  }));
  const points = given.toSorted((a, b) => a.input - b.input);
  const repeated = points.find(({ input }, at) => input === points[at - 1]?.input);
  const early = given.findIndex(({ input }, at) => input < (given[at - 1]?.input ?? -Infinity));
  if (repeated) row.error('tmddat-dn-order', `the DNs must ascend, and ${repeated.input} occurs twice`);
  else if (early > 0) {
    row.breach('tmddat-dn-order', `the DNs must ascend, and ${given[early]?.input} follows ${given[early - 1]?.input}`);
  }
  return points.length > 0 ? { row, curve: { kind: 'spline', points } } : { row };
}

/** A record of the STATUS, coefficient or interpolation file. */
export function readConversion(row: TmddatRow): ConversionRecord {
  return row.kind === 'status' ? readStates(row) : row.kind === 'coefficients' ? readCoefficients(row) : readPairs(row);
}
