import { findSoleOperand } from '../../../../adapt/conditions.js';
import type { ItemReport } from '../../../../adapt/item-report.js';
import { listStates } from '../../../../adapt/plain-types.js';
import {
  leafNameOf,
  leavesOf,
  type Comparison,
  type Condition,
  type ScalarType,
  type Verifier,
} from '../../../../model/index.js';
import { formatNumber, type Row } from '../../delivery/index.js';
import { factOf, parseKeptRows } from '../../facts.js';
import { TABLES } from '../../tables/index.js';
import { describe, type CmdWriter } from './writer.js';

const DEFAULT_TIMEOUT_SECONDS = 60;

type Check = Omit<Row<'telemetryVerifier'>, 'CMD_MNEMONIC'>;

function partsOf(condition: Condition): readonly Condition[] {
  return condition.kind === 'all' ? condition.conditions.flatMap(partsOf) : [condition];
}

/** The state code that the telemetry was written with, which may be a shortened label. */
function stateCodeOf(check: Comparison, type: ScalarType, rows: readonly Row<'stateCode'>[] = []): string | undefined {
  const { operand, value } = check;
  const state = listStates(type).find(({ label }) => label === value);
  const raw = Number(operand.on === 'raw' || typeof value === 'boolean' ? value : state?.value);
  const row =
    rows.find(({ STATE_CODE }) => STATE_CODE === value) ??
    rows.find(({ LOW_RAW_COUNT = NaN, HIGH_RAW_COUNT = NaN }) => raw >= LOW_RAW_COUNT && raw <= HIGH_RAW_COUNT);
  return row?.STATE_CODE.toUpperCase();
}

function checkOf(condition: Condition, writer: CmdWriter, report: ItemReport): Check | undefined {
  if (condition.kind !== 'comparison' || typeof condition.value === 'object') return undefined;
  const { operand, operator, value } = condition;
  const name = leafNameOf(operand);
  const parameter = findSoleOperand(condition) && writer.catalog.layout.parameters.get(operand.name);
  const leaf = parameter && leavesOf(parameter.type).find(({ path }) => leafNameOf({ ...operand, path }) === name);
  const TLM_MSID = writer.msids.get(name);
  if (!leaf || !TLM_MSID || operator === '!=') return undefined;
  const { type } = leaf;
  if (type.kind === 'enumerated' || type.kind === 'boolean') {
    const STATE_CODE = operator === '==' ? stateCodeOf(condition, type, writer.stateCodes.get(TLM_MSID)) : undefined;
    return STATE_CODE === undefined ? undefined : { TLM_MSID, STATE_CODE };
  }
  const isCalibrated = !!(type.calibrator ?? type.contextCalibrators);
  if (typeof value === 'string' || typeof value === 'boolean' || (operand.on === 'raw' && isCalibrated))
    return undefined;
  const isWhole = type.encoding?.kind === 'integer' && !isCalibrated;
  const [isStrict, inward] = [operator.length === 1, operator === '>' ? 1 : -1];
  const end = isStrict && isWhole ? inward * Math.floor(inward * Number(value)) + inward : Number(value);
  if (formatNumber(end, TABLES.telemetryVerifier.columns.RANGE_LOW) === undefined) return undefined;
  if (isStrict && !isWhole)
    report.warn('hosc-verifier-changed', `a range includes its ends, so ${name} equal to ${end} verifies it`);
  return {
    TLM_MSID,
    RANGE_LOW: operator.startsWith('<') ? undefined : end,
    RANGE_HIGH: operator.startsWith('>') ? undefined : end,
  };
}

/** A measurement has one row, so its checks are joined. Undefined where they cannot both hold. */
function joined(check: Check, earlier: Check = check): Check | undefined {
  const ends = (column: 'RANGE_LOW' | 'RANGE_HIGH', pick: (...ends: number[]) => number): number | undefined =>
    check[column] === undefined ? earlier[column] : pick(check[column], earlier[column] ?? check[column]);
  const both = { ...check, RANGE_LOW: ends('RANGE_LOW', Math.max), RANGE_HIGH: ends('RANGE_HIGH', Math.min) };
  return check.STATE_CODE === earlier.STATE_CODE && !(Number(both.RANGE_LOW) > Number(both.RANGE_HIGH))
    ? both
    : undefined;
}

/** The HOSC verifies completion alone: states and ranges that must all hold within one timeout. */
export function writeVerifiers(
  verifiers: readonly Verifier[],
  writer: CmdWriter,
  report: ItemReport,
): { checks: Check[]; timeout?: number } {
  const checks = new Map<string, Check>();
  const timeouts = new Set<number | undefined>();
  for (const verifier of verifiers) {
    const { stage, condition } = verifier;
    if (stage !== 'complete') {
      report.warn('hosc-verifier-lost', `its ${stage} verifier is lost, since the HOSC verifies only completion`);
      continue;
    }
    for (const part of partsOf(condition)) {
      const carried = part.kind === 'opaque' && factOf(part, 'telemetryVerifier');
      const parts = carried ? parseKeptRows(part, 'telemetryVerifier', report) : [checkOf(part, writer, report)];
      for (const check of parts) {
        const both = check && joined(check, checks.get(check.TLM_MSID));
        const subject = 'operand' in part ? `on ${leafNameOf(part.operand)}` : 'that is not a comparison';
        if (!both)
          report.warn(
            'hosc-verifier-lost',
            `a check ${subject} is lost, since it is not one state or range of a measurement`,
          );
        else {
          checks.set(both.TLM_MSID, both);
          timeouts.add(verifier.timeoutSeconds);
        }
      }
    }
    if (verifier.startSeconds || verifier.afterPreviousVerifier)
      report.warn('hosc-verifier-changed', 'its verifier starts when the command is issued');
    if (describe(verifier)) report.warn('hosc-text-lost', 'a verifier has no description');
  }
  if (checks.size === 0) return { checks: [] };
  const timeout = Math.max(0, ...[...timeouts].map((seconds) => seconds ?? DEFAULT_TIMEOUT_SECONDS));
  if (timeouts.size > 1 || timeouts.has(undefined))
    report.warn('hosc-verifier-changed', `its verifiers need one timeout, and are given ${timeout} s`);
  return { checks: [...checks.values()], timeout };
}
