import { childNamed, type XmlElement } from '../../xml/tree.js';
import { attributeTable, label, type FindingLog } from './findings.js';
import { parseDouble, parseNumber } from './literals.js';
import { RANGES, rangeSection, staticAlarmTable } from './tables/alarms.js';

/** Each level lies strictly beyond the milder ones for an inside alarm, and strictly within them for an outside alarm. */
function checkNesting(type: XmlElement, ranges: XmlElement, table: 21 | 22, findings: FindingLog): void {
  ['minInclusive', 'maxInclusive'].forEach((bound, end) => {
    const rises = (end === 1) === (table === 21);
    let milder: { name: string; limit: number | bigint } | undefined;
    RANGES.forEach((name, level) => {
      const range = childNamed(ranges, name);
      const limit = parseNumber(range?.attributes[bound]);
      if (!range || limit === undefined) return;
      if (!milder || (rises ? limit > milder.limit : limit < milder.limit)) {
        milder = { name, limit };
        return;
      }
      const wanted = `${rises ? 'above' : 'below'} the ${milder.limit} of ${milder.name}`;
      const message = `${bound} of ${name} in ${label(type)} is ${limit} but must be ${wanted}`;
      const rule = `${rangeSection(table, level)}.${end + 1}, Table I7.1-${table}`;
      findings.error('profile-alarm-order', range, message, rule);
    });
  });
}

export function checkNumericAlarm(type: XmlElement, findings: FindingLog): void {
  const alarm = childNamed(type, 'DefaultAlarm');
  if (!alarm) return;
  const ranges = childNamed(alarm, 'StaticAlarmRanges');
  if (!ranges) {
    const mark = childNamed(alarm, 'CustomAlarm');
    const message = `CustomAlarm is not allowed in ${label(type)}: it has no StaticAlarmRanges to mark as outside`;
    if (mark) findings.error('profile-not-allowed', mark, message, 'I2.1.8.2.2.2.1, Table I7.1-20');
    return;
  }
  checkNesting(type, ranges, staticAlarmTable(alarm), findings);
  for (const range of ranges.children) {
    const { minInclusive, maxInclusive } = range.attributes;
    if ((parseDouble(minInclusive) ?? NaN) > (parseDouble(maxInclusive) ?? NaN)) {
      const message = `${range.name} of ${label(type)} has its low limit above its high limit`;
      findings.warning('profile-alarm-reversed', range, message, attributeTable('3.4.4.10.1'));
    }
  }
}
