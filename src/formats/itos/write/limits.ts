import type { ItemReport } from '../../../adapt/item-report.js';
import { restateAlarm } from '../../../adapt/limits/index.js';
import type { Alarm, AlarmRange, IntervalEnd, Numeric, Polynomial } from '../../../model/index.js';
import { factOf, ITOS_LIMITS } from '../capabilities.js';
import type { DbxCells } from '../records/layouts.js';
import { formatBound, formatNumber } from '../records/numbers.js';
import { CONSECUTIVE_SAMPLES } from '../conventions.js';
import type { StorableType } from './storable.js';
import { avoidSubnormal, switchesOf, type Mnemonics } from './switches.js';
import type { DbxWriter } from './writer.js';

/** A mnemonic whose conversion and limits are being written. */
export interface Limited {
  readonly type: StorableType;
  /** The conversion that is written, through which ITOS checks limits. */
  readonly curve: Polynomial | undefined;
  readonly report: ItemReport;
}

function restate(alarm: Alarm, { type, curve, report }: Limited): Alarm {
  const conversion = curve ?? ((type.calibrator ?? type.contextCalibrators) && 'lost');
  const states = type.kind === 'enumerated' ? type.states : undefined;
  return restateAlarm(alarm, { type, conversion, states }, ITOS_LIMITS, report);
}

function isAscending(...limits: (string | undefined)[]): boolean {
  return limits.filter(Boolean).every((limit, at, given) => at === 0 || Number(limit) >= Number(given[at - 1]));
}

function limitCells(alarm: Alarm, { type, report }: Limited, writer: DbxWriter): DbxCells {
  const spell = (range: AlarmRange | undefined, end: IntervalEnd): string | undefined =>
    formatBound(avoidSubnormal(range?.[end]?.value, type, report), end === 'min' ? 'low' : 'high');
  const red = alarm.ranges?.find(({ level }) => level === 'warning');
  const yellow = alarm.ranges?.find(({ level }) => level === 'caution');
  const redLow = spell(red, 'min');
  const yellowLow = spell(yellow, 'min');
  const yellowHigh = spell(yellow, 'max');
  const redHigh = spell(red, 'max');
  const inverted = alarm.ranges?.[0]?.when === 'inside' ? 'T' : undefined;
  const isOrdered = inverted
    ? isAscending(redLow, redHigh) && isAscending(yellowLow, yellowHigh)
    : isAscending(redLow, yellowLow, yellowHigh, redHigh);
  if (!isOrdered) {
    const cause = 'its limits are written as they are, though ITOS expects them to rise from red low to red high';
    report.warn('itos-limit-order', cause);
  }
  const description = writer.description(alarm, report) || undefined;
  return { redLow, yellowLow, yellowHigh, redHigh, inverted, description };
}

/** The one delta limit that a mnemonic can have. */
function chooseDelta(sets: readonly Alarm[], { type, report }: Limited): Numeric | undefined {
  const deltas = sets.map(({ change }) => change?.ranges[0]?.max?.value);
  const delta = deltas.find((one) => one !== undefined);
  if (deltas.some((one) => one !== delta))
    report.warn('itos-alarm-changed', `its delta limit of ${delta} now applies whichever limit set is in use`);
  return avoidSubnormal(delta, type, report);
}

/** Adds a type's LIM records, and returns what its TLM record's field 11 should hold. */
export function writeLimits(limited: Limited, mnemonic: string, mnemonics: Mnemonics, writer: DbxWriter): string {
  const { type, report } = limited;
  const { alarm, contextAlarms = [] } = type;
  if (!alarm && contextAlarms.length === 0) return '';
  if (type.kind === 'absoluteTime' || type.kind === 'relativeTime') {
    report.warn('itos-alarm-lost', 'ITOS has no limits on a time');
    return '';
  }
  const standard = alarm && restate(alarm, limited);
  const sets = standard ? [standard] : [];
  // Of two equal switches ITOS would keep the last, where the model uses the first.
  const switched = new Map<string, DbxCells>();
  for (const [at, { when, use }] of contextAlarms.entries()) {
    const set = restate(use, limited);
    sets.push(set);
    const switches = switchesOf(when, mnemonics, report);
    const cause = 'its condition is not a range of one raw value';
    if (!switches) report.warn('itos-alarm-lost', `limit set ${use.name ?? at + 1} is left out: ${cause}`);
    for (const cells of switches ?? []) {
      const key = JSON.stringify(cells);
      if (!switched.has(key)) switched.set(key, { ...limitCells(set, limited, writer), ...cells });
    }
  }
  const records = [...switched.values()];
  const usual = standard && {
    ...limitCells(standard, limited, writer),
    low: factOf(standard, 'low'),
    high: factOf(standard, 'high'),
  };
  if (usual && (Object.values(usual).some(Boolean) || alarm?.clearCount === CONSECUTIVE_SAMPLES)) records.push(usual);
  const name =
    records.length > 0 ? writer.defineSet('LIM', records, sets.find((set) => set.name)?.name, `${mnemonic}_LIM`) : '';
  return `${name} ${formatNumber(chooseDelta(sets, limited)) ?? ''}`.trim();
}
