import { restoreFact } from '../../../../adapt/carried.js';
import { findSecondsCurve } from '../../../../adapt/curves/index.js';
import { formatUnits } from '../../../../codec/output/units.js';
import { compact } from '../../../../model/index.js';
import { HOSC_FACTS } from '../../capabilities.js';
import { factOf } from '../../facts.js';
import { lengthUnit, unitCode, unitsOf } from '../../shared/index.js';
import { rawCounts, type RawCounts } from '../defaults.js';
import { TELEMETRY_TABLES, withFacts } from '../facts.js';
import { writeAlarms } from './alarms.js';
import { writeCalibration } from './calibration.js';
import type { ControlGroups } from './control-groups.js';
import type { MeasurementLeaf } from './leaves.js';
import type { LeafWriting } from './sets.js';

function unitOf({ parameter, report }: MeasurementLeaf): string | undefined {
  const { units, kind } = parameter.type;
  if (!units?.length) return kind === 'absoluteTime' || kind === 'relativeTime' ? 'SEC' : undefined;
  const spelled = factOf(parameter, 'ENG_UNIT');
  const holds = unitsOf(spelled)?.[0]?.text === units[0]?.text;
  const code = restoreFact(HOSC_FACTS, { what: `unit ${spelled}`, value: spelled, holds }, report) ?? unitCode(units);
  return code ?? report.warn('hosc-unit-lost', `its unit "${formatUnits(units)}" is not in Appendix D`);
}

function reportDetails({ parameter, report }: MeasurementLeaf): void {
  const { type } = parameter;
  if (type.calibrator?.toEng && type.calibrator.toRaw)
    report.warn('hosc-detail-lost', 'HOSC has no place for its inverse calibration');
  if (type.kind === 'boolean') report.warn('hosc-type-changed', 'its true and false are written as states');
  if (type.kind !== 'string' && type.encoding?.kind === 'string')
    report.warn('hosc-type-changed', `its text is no longer read as ${type.kind}`);
  if (!('scale' in type)) return;
  const since = type.kind === 'absoluteTime' ? ` since ${type.epoch ?? type.relativeTo?.name ?? 'its epoch'}` : '';
  const caveat = findSecondsCurve(type) ? '' : ', with its fine part read as a binary fraction, which it is not';
  report.warn('hosc-type-changed', `the time is written as a number of seconds${since}${caveat}`);
}

export function writeMeasurement(writing: LeafWriting, groups: ControlGroups): void {
  const { target, leaf } = writing;
  const { parameter, msid: MSID, dataType } = leaf;
  const { type, annotations } = parameter;
  const usual = { CALIBRATION_TYPE: 'N', EHS_HEADER_FLAG: 'U', ...rawCounts(leaf.encoding, dataType) };
  const noted = withFacts('measurement', usual, annotations);
  reportDetails(leaf);
  target.add('measurement', {
    ...noted,
    ...compact({
      ...leaf.dependence,
      ...writeCalibration(writing, noted as RawCounts),
      ...writeAlarms(writing, groups),
    }),
    MSID,
    TECHNICAL_NAME: parameter.shortDescription || type.shortDescription || parameter.name,
    DATA_TYPE: dataType,
    ENG_UNIT: unitOf(leaf),
    TOTAL_LENGTH: leaf.sizeInBits / lengthUnit(dataType),
    PROP: parameter.confidential ? 'Y' : 'N',
    OWNER_ID: target.owner(parameter.accessGroup, parameter),
    DESCRIPTION: parameter.longDescription || type.longDescription || undefined,
  });
  if (annotations) for (const table of TELEMETRY_TABLES) target.restore(parameter, table, { MSID });
}
