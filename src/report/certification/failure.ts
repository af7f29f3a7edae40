import { bitAt, maskDifferences } from '../../conformance/judge/bits.js';
import type { CaseResult, Failure, FieldRun, Json, Observation } from '../../conformance/results.js';
import { isRecord } from '../../model/index.js';
import { drawBits, legend, type BitLine } from '../html/bit-drawing.js';
import { ROW_BITS, ascending, edgeRows, rowOf } from '../html/bit-rows.js';
import { h, joined, type Html } from '../html/markup.js';
import { badge, counted, facts, table, type HtmlRow } from '../html/parts.js';
import { CASE_OUTCOMES, clipped } from './words.js';

/** A short message is drawn whole; a long one, only where it goes wrong. */
const MAX_WHOLE_ROWS = 4;
const MAX_FAULTY_ROWS = 8;
const MAX_DIFFERENT_VALUES = 12;
const MAX_VALUE_DEPTH = 16;

function bytesOf(hex: string | undefined): Uint8Array | undefined {
  return hex !== undefined && hex.length % 2 === 0 && !/[^0-9a-f]/i.test(hex) ? Buffer.from(hex, 'hex') : undefined;
}

function isAtFault({ name }: FieldRun, field: string | undefined): boolean {
  return field !== undefined && (name === field || name.startsWith(`${field}[`));
}

function drawFailure({ expected, actual, layout = [], field }: Failure, role: CaseResult['role']): Html {
  const wanted = bytesOf(expected.bytes);
  const got = bytesOf(actual.bytes);
  const lines: BitLine[] = [];
  if (wanted) lines.push({ label: role === 'receive' && !got ? 'given' : 'expected', bytes: wanted });
  if (got) lines.push({ label: 'actual', bytes: got });
  const sizeInBits = 8 * Math.max(wanted?.length ?? 0, got?.length ?? 0);
  if (sizeInBits === 0) return undefined;

  // Bits that only one of the two messages has differ.
  const mask = new Uint8Array(wanted && got ? sizeInBits / 8 : 0).fill(0xff);
  if (wanted && got) mask.set(maskDifferences(wanted, got, layout));
  const differing = new Set<number>();
  for (const [at, byte] of mask.entries()) if (byte) differing.add(rowOf(8 * at));
  const atFault = layout.filter((run) => isAtFault(run, field));
  const total = Math.ceil(sizeInBits / ROW_BITS);
  const faultRows = new Set(atFault.flatMap(edgeRows));
  const faulty = [...new Set([...[...faultRows].filter((row) => differing.has(row)), ...faultRows, ...differing])];
  const lastRows = Array.from({ length: MAX_WHOLE_ROWS }, (_, back) => total - 1 - back);
  const rows = ascending(total <= MAX_WHOLE_ROWS || faulty.length === 0 ? lastRows : faulty.slice(0, MAX_FAULTY_ROWS));
  const undrawn = [...differing].filter((row) => !rows.includes(row)).length;

  const pieces = layout.map((run) => ({
    ...run,
    label: run.name,
    style: isAtFault(run, field) ? 'fault' : run.ignored ? 'fixed' : 'field',
  }));
  const markOf = (bit: number): string | undefined => (bitAt(mask, bit) ? 'differs' : undefined);
  const key = [
    ['fault', atFault.length > 0 && 'field at fault'],
    ['differs', differing.size > 0 && 'bits that differ'],
    ['fixed', layout.some((run) => run.ignored && rows.includes(rowOf(run.offset))) && 'not judged'],
  ] as const;
  return [
    drawBits({ label: 'The bits of the message, on its fields', pieces, rows, sizeInBits, lines, markOf }),
    legend(key.filter(([, meaning]) => meaning)),
    undrawn > 0 && h('p.note', `Bits also differ in ${counted(undrawn, 'more row')}.`),
  ];
}

function json(value: Json | undefined): string | undefined {
  return value === undefined ? undefined : clipped(JSON.stringify(value));
}

/** Each expected value that the reply does not match, by its path. */
function* differentValues(expected: unknown, actual: unknown, path: string, depth = 0): Generator<HtmlRow> {
  const sameLength = Array.isArray(expected) && Array.isArray(actual) && expected.length === actual.length;
  if (depth < MAX_VALUE_DEPTH && (sameLength || (isRecord(expected) && isRecord(actual)))) {
    const replied = new Map(Object.entries(actual));
    for (const [key, value] of Object.entries(expected)) {
      const below = sameLength ? `${path}[${key}]` : path ? `${path}.${key}` : key;
      yield* differentValues(value, replied.get(key), below, depth + 1);
    }
  } else if (JSON.stringify(expected) !== JSON.stringify(actual)) {
    yield [path, json(expected as Json), json(actual as Json | undefined) ?? '(absent)'].map(
      (it) => it && h('code', it),
    );
  }
}

function compareValues({ expected, actual }: Failure): Html {
  if (expected.values === undefined || actual.values === undefined) return undefined;
  const rows: HtmlRow[] = [];
  for (const row of differentValues(expected.values, actual.values, '')) {
    if (rows.push(row) === MAX_DIFFERENT_VALUES) break;
  }
  return table(['Value', 'Expected', 'Actual'], rows);
}

function block(text: string | undefined): Html {
  return text !== undefined && h('pre', text || '(empty)');
}

function hexBlock({ bytes }: Observation): Html {
  return block(bytes && clipped(bytes).replace(/^[0-9a-f]+/i, (hex) => hex.replace(/.{8}(?=.)/g, '$& ')));
}

/** One failed case: what was wrong, where in the message, and how to run it again. */
export function failureDetails(result: CaseResult, id: string, open: boolean, requirements: readonly Html[]): Html {
  const { failure, role, outcome, knownFailure } = result;
  const title = [badge(...CASE_OUTCOMES[outcome]), ' ', knownFailure !== undefined && [badge('quiet', 'Known'), ' ']];
  const summary = h(
    'summary',
    title,
    h('code', h('b', result.id)),
    ' ',
    joined(requirements),
    h('span', clipped(failure?.message ?? '')),
  );
  const body = failure && [
    drawFailure(failure, role),
    compareValues(failure),
    facts([
      ['Field', failure.field && h('code', h('b', failure.field))],
      [
        role === 'send' && failure.actual.values === undefined ? 'Values given' : 'Expected values',
        block(json(failure.expected.values)),
      ],
      ['Actual values', block(json(failure.actual.values))],
      [
        role === 'receive' && failure.actual.bytes === undefined ? 'Bytes given' : 'Expected bytes',
        hexBlock(failure.expected),
      ],
      ['Actual bytes', hexBlock(failure.actual)],
      ['Should refuse', failure.expected.rejected],
      ['Refused with', block(failure.actual.rejected && clipped(failure.actual.rejected))],
      ['Standard error', failure.stderr && block(clipped(failure.stderr))],
      ['The translation warned', failure.translationWarnings?.map(({ message }) => h('div', clipped(message)))],
      ['Known failure', knownFailure],
      ['Scenario', [`${result.feature}: ${result.scenario} `, h('small', result.location)]],
      ['Meant to catch', result.targets],
      ['Expected value from', result.origin],
      ['Request', failure.request !== undefined && h('details', h('summary', 'Show'), block(json(failure.request)))],
      ['Rerun alone', h('pre.command', failure.rerun)],
    ]),
  ];
  return h('details.failure', { id, open, 'data-outcome': outcome }, summary, body);
}
