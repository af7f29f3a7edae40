import { compact, type Condition, type Operand } from '../../../../model/index.js';
import type { Row } from '../../delivery/index.js';
import { parseTime1, parseTime2 } from '../../rules/times.js';
import { parseElapsed } from '../times.js';
import { whenSampled } from '../defaults.js';
import { selection } from './selectors.js';
import type { TlmSource } from './source.js';

function findTimeMsid(source: TlmSource, { STREAM_TYPE, STREAM_ID, PROTOCOL }: Row<'streamId'>): string | undefined {
  if (STREAM_TYPE === 'P') return source.find('packet', Number(STREAM_ID), PROTOCOL)?.TIME_MSID;
  return STREAM_TYPE === 'T' ? source.find('tdm', STREAM_ID)?.TIME_MSID : undefined;
}

/** The TIME_MSID of the first stream that carries a measurement, where it is a number of seconds. */
function clockOf(source: TlmSource, msid: string): Operand | undefined {
  const numbers = source.where('msidSampling', 'MSID', msid).map((row) => row.STREAM_NUMBER);
  let stream = source.find('streamId', Math.min(...numbers));
  for (const seen = new Set(); stream && !seen.has(stream);) {
    seen.add(stream);
    const name = findTimeMsid(source, stream) ?? '';
    if (source.measurements.get(name)?.ENG_UNIT === 'SEC' && source.comparedBy(name) === 'number')
      return { name, on: 'eng' };
    const subset = stream.STREAM_TYPE === 'S' ? source.find('subset', Number(stream.STREAM_ID)) : undefined;
    stream = source.find('streamId', subset?.ENCAP_STREAM_NUMBER);
  }
  return undefined;
}

function windowOf(group: Row<'controlGroup'>, clock?: Operand): Condition | undefined {
  const { TIME_TYPE, START_TIME = '', STOP_TIME } = group;
  // Figure 2.25-1 puts slashes after the year and the day, where Appendix B wants colons.
  const parse = (text: string): number => (TIME_TYPE === 'MET' ? parseElapsed : parseTime2)(text.replaceAll('/', ':'));
  const [from, until] = [parse(START_TIME), STOP_TIME === undefined ? undefined : parse(STOP_TIME)];
  if (Number.isNaN(from + (until ?? 0)) || (TIME_TYPE !== 'MET' && TIME_TYPE !== 'GMT')) return undefined;
  return compact<Condition>({ kind: 'window', scale: TIME_TYPE === 'MET' ? 'elapsed' : 'utc', from, until, clock });
}

/** When a group senses one of its measurements: its own condition, held for its delay and then the measurement's. */
export function activation(source: TlmSource, group: Row<'controlGroup'>, member: Row<'groupContent'>): Condition {
  const { CONTROL_MSID, CONTROL_LOW: LOW_RANGE, CONTROL_HIGH: HIGH_RANGE, CONTROL_CODE: STATE_CODE } = group;
  const clock = clockOf(source, member.MSID);
  const isTimed = (group.TIME_TYPE ?? group.START_TIME) !== undefined;
  let condition = isTimed
    ? windowOf(group, clock)
    : selection(source, CONTROL_MSID, { LOW_RANGE, HIGH_RANGE, STATE_CODE });
  const report = source.about('groupContent', member);
  const seconds = parseTime1(group.DELAY_TIME ?? '00:00:00') + parseTime1(member.DELAY_TIME ?? '00:00:00');
  if (Number.isNaN(seconds)) report.error('hosc-incomplete-row', 'its delay, or that of its group, is not HH:MM:SS');
  if (condition) source.heldGroups.add(group);
  else {
    const message = 'its group has no time or control that can be tested, and is taken as always active';
    report.warn('hosc-group-always-active', message);
    condition = whenSampled(member.MSID);
  }
  return seconds > 0 ? compact<Condition>({ kind: 'sustained', condition, seconds, clock }) : condition;
}
