import { allOf, compact, type Comparison, type Condition, type Verifier } from '../../../../model/index.js';
import { locationOf, shown, type Row } from '../../delivery/index.js';
import { annotate, formatKeptRows } from '../../facts.js';
import { compareWith } from '../../shared/comparisons.js';
import type { CmdSource } from './source.js';

type VerifierRow = Row<'telemetryVerifier'>;

function obstacleTo(row: VerifierRow, source: CmdSource): string | undefined {
  const { TLM_MSID, STATE_CODE, RANGE_LOW, RANGE_HIGH } = row;
  const type = source.parameters.get(TLM_MSID)?.type;
  if (!type) return 'the measurement was not delivered';
  if ((STATE_CODE === undefined) === ((RANGE_LOW ?? RANGE_HIGH) === undefined)) return 'it needs a state or a range';
  if (STATE_CODE === undefined)
    return type.kind === 'integer' || type.kind === 'float' ? undefined : 'the measurement is not a number';
  return labelOf(TLM_MSID, STATE_CODE, source) === undefined
    ? `the measurement has no state ${shown(STATE_CODE)}`
    : undefined;
}

/** A verifier's state code must be in capitals, and a measurement's need not be. */
function labelOf(msid: string, code: string, { parameters }: CmdSource): string | undefined {
  const type = parameters.get(msid)?.type;
  const states = type?.kind === 'enumerated' ? [type.states, ...(type.contextStates ?? []).map(({ use }) => use)] : [];
  const labels = states.flat().map(({ label }) => label);
  return labels.includes(code) ? code : labels.find((label) => label.toUpperCase() === code.toUpperCase());
}

function comparisonsOf(row: VerifierRow, source: CmdSource): Comparison[] {
  const operand = { name: row.TLM_MSID, on: 'eng' } as const;
  const state = row.STATE_CODE && labelOf(row.TLM_MSID, row.STATE_CODE, source);
  return compareWith(operand, { '==': state, '>=': row.RANGE_LOW, '<=': row.RANGE_HIGH });
}

/** Checks that cannot be run are carried as a verifier of their own, so that the rest never verify the command alone. */
export function readVerifiers(command: Row<'command'>, source: CmdSource): Verifier[] {
  const rows = source.where('telemetryVerifier', 'CMD_MNEMONIC', command.CMD_MNEMONIC);
  source.use(rows);
  const carried = new Set<VerifierRow>();
  for (const row of rows) {
    const obstacle = obstacleTo(row, source);
    if (!obstacle) continue;
    carried.add(row);
    source.about('telemetryVerifier', row).warn('hosc-verifier-not-run', `${obstacle}, so it is carried but never run`);
  }
  const annotations = annotate({ telemetryVerifier: formatKeptRows('telemetryVerifier', [...carried]) });
  const conditions: (Condition | undefined)[] = [
    allOf(rows.filter((row) => !carried.has(row)).flatMap((row) => comparisonsOf(row, source))),
    annotations && { kind: 'opaque', what: 'a check of telemetry that the database does not define', annotations },
  ];
  const common = { timeoutSeconds: command.TLM_VERIF_TIMEOUT, source: locationOf(rows[0] ?? command) };
  return conditions.flatMap((condition) => (condition ? compact({ stage: 'complete', condition, ...common }) : []));
}
