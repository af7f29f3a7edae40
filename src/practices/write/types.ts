import { formatNumeric } from '../../formats/xtce/grammar/values.js';
import { LEVELS, TYPE_KINDS } from '../../formats/xtce/vocabulary.js';
import { contains, type Alarm, type Curve, type Interval, type ScalarType } from '../../model/index.js';
import type { XmlAttributes, XmlWriter } from '../../xml/writer.js';
import { writeDescription } from './values.js';

const TERMS = 8;

/** What the type belongs to. Command values calibrate from engineering units to counts. */
export type TypeOwner = 'telemetry' | 'commandParameter' | 'argument';

function limits({ min, max }: Interval): XmlAttributes {
  return { minInclusive: min && formatNumeric(min.value), maxInclusive: max && formatNumeric(max.value) };
}

/** The forward curve, then the inverse. An inverse that does not exist is all zeros, or no points. */
function writeCurves(xml: XmlWriter, curves: readonly (Curve | undefined)[]): void {
  const isSpline = curves[0]?.kind === 'spline';
  xml.nest(['DefaultCalibrator', isSpline ? 'SplineCalibrator' : 'PolynomialCalibrator'], () =>
    curves.forEach((curve, index) => {
      for (const { input, output } of curve?.kind === 'spline' ? curve.points : []) {
        xml.element('SplinePoint', { order: index + 1, raw: input, calibrated: output });
      }
      const coefficients = curve?.kind === 'polynomial' ? curve.coefficients : [];
      for (let exponent = 0; !isSpline && exponent < TERMS; exponent++) {
        xml.element('Term', { exponent, coefficient: coefficients[exponent] ?? 0 });
      }
    }),
  );
}

function writeEncoding(xml: XmlWriter, { encoding, calibrator }: ScalarType, owner: TypeOwner): void {
  const { toEng, toRaw } = calibrator ?? {};
  const curves = owner === 'telemetry' ? [toEng, toRaw] : [toRaw, toEng];
  const calibration = calibrator && ((): void => writeCurves(xml, curves));
  const sizeInBits = Number(encoding?.sizeInBits);
  switch (encoding?.kind) {
    case 'integer': {
      const form = encoding.form === 'unsigned' ? undefined : 'twosCompliment';
      return xml.element('IntegerDataEncoding', { encoding: form, sizeInBits }, calibration);
    }
    case 'float':
      return xml.element('FloatDataEncoding', { sizeInBits: sizeInBits === 32 ? undefined : sizeInBits }, calibration);
    case 'string':
      return xml.element('StringDataEncoding', { encoding: encoding.charset === 'utf-8' ? 'UTF-8' : 'UTF-16' }, () =>
        xml.nest(['SizeInBits', 'Fixed', 'FixedValue'], sizeInBits),
      );
    default:
      return xml.nest(['BinaryDataEncoding', 'SizeInBits', 'FixedValue'], sizeInBits);
  }
}

function writeNumericAlarm(xml: XmlWriter, { triggerCount, ranges, change }: Alarm): void {
  xml.element('DefaultAlarm', { minViolations: triggerCount > 1 ? triggerCount : undefined }, () => {
    if (ranges?.[0]?.when === 'inside') xml.element('CustomAlarm', { name: 'OutsideAlarm' });
    xml.list('StaticAlarmRanges', ranges, (range) => xml.element(`${LEVELS[range.level]}Range`, limits(range)));
    for (const range of change?.ranges ?? []) {
      xml.element('ChangeAlarmRanges', { changeType: 'changePerSample' }, () =>
        xml.element('SevereRange', limits(range)),
      );
    }
  });
}

function writeStates(xml: XmlWriter, { states, alarm }: ScalarType & { kind: 'enumerated' }): void {
  xml.list('EnumerationList', states, ({ label, value }) => xml.element('Enumeration', { label, value }));
  if (!alarm) return;
  const alarming = states.flatMap(({ label, value }) => {
    const byLabel = alarm.states?.find((state) => state.label === label);
    const level = (byLabel ?? alarm.ranges?.find((range) => contains(range, value)))?.level;
    return level && level !== 'normal' ? [{ alarmLevel: LEVELS[level].toLowerCase(), enumerationValue: value }] : [];
  });
  xml.element('DefaultAlarm', undefined, () =>
    xml.list('EnumerationAlarmList', alarming, (item) => xml.element('EnumerationAlarm', item)),
  );
}

/** The size and sign of the host's variable, by Tables I2.2.1-1 and I2.2.2-1. */
function hostAttributes({ kind, encoding, calibrator }: ScalarType): XmlAttributes {
  const size = Number(encoding?.sizeInBits);
  if (kind === 'float') return { sizeInBits: calibrator ? 64 : size };
  if (kind !== 'integer' || encoding?.kind !== 'integer') return {};
  return {
    sizeInBits: size <= 16 ? 16 : size <= 32 ? 32 : 64,
    signed: encoding.form === 'unsigned' ? false : undefined,
  };
}

export function writeType(xml: XmlWriter, ownerName: string, type: ScalarType, owner: TypeOwner): void {
  const range = type.validRanges?.[0];
  const attributes = {
    name: `${ownerName}Type`,
    shortDescription: type.shortDescription,
    ...hostAttributes(type),
    validRangeAppliesToCalibrated: range?.on === 'raw' ? false : undefined,
  };
  xml.element(`${TYPE_KINDS[type.kind]}${owner === 'argument' ? 'Argument' : 'Parameter'}Type`, attributes, () => {
    writeDescription(xml, type, range?.excluded && { LimitType: 'exclusive' });
    const unit = type.units?.[0];
    if (unit)
      xml.element('UnitSet', undefined, () => xml.element('Unit', { description: unit.description }, unit.text));
    else xml.element('UnitSet');
    writeEncoding(xml, type, owner);
    if (range) xml.element('ValidRange', limits(range));
    if (type.kind === 'enumerated') writeStates(xml, type);
    else if (type.alarm) writeNumericAlarm(xml, type.alarm);
  });
}
