import { toNumeric, type Numeric } from '../../../model/index.js';
import type { XtceVersion } from '../options.js';

/** The values that an attribute, or an element's text, may take. */
export interface ValueKind {
  readonly expected: string;
  /** The version-neutral spelling; undefined when the meaning is unknown. */
  read(text: string): string | undefined;
  allows(text: string, version: XtceVersion): boolean;
  /** A version's spelling of a neutral value; undefined when it has none. */
  write(text: string, version: XtceVersion): string | undefined;
}

const DECIMAL = /^[+-]?(\d+(?:\.\d*)?|\.\d+)([eE][+-]?\d+)?$/;
const WHOLE = /^[+-]?\d+$/;
const RADIX = /^0([xX][\da-fA-F]+|[oO][0-7]+|[bB][01]+)$/;
const DURATION =
  /^(-?)P(?=.)(?:(\d+)Y)?(?:(\d+)M)?(?:(\d+)D)?(?:T(?=.)(?:(\d+)H)?(?:(\d+)M)?(?:(\d+(?:\.\d*)?|\.\d+)S)?)?$/;
const INSTANT = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d)?$/;
const DATE = /^\d{4}-\d\d-\d\d(Z|[+-]\d\d:\d\d)?$/;
const SPECIAL = new Map([
  ['INF', Infinity],
  ['-INF', -Infinity],
  ['NaN', NaN],
]);

export const SECONDS_IN: Readonly<Record<string, number>> = {
  ...{ picoseconds: 1e-12, nanoseconds: 1e-9, microseconds: 1e-6, milliseconds: 1e-3, seconds: 1 },
  ...{ minutes: 60, hours: 3600, days: 86_400, months: 2_629_800, years: 31_557_600 },
};

export function parseNumeric(text: string): Numeric | undefined {
  if (text.length < 16 && DECIMAL.test(text)) return Number(text);
  const trimmed = text.trim();
  if (WHOLE.test(trimmed) || RADIX.test(trimmed)) return toNumeric(BigInt(trimmed.replace('+', '')));
  return DECIMAL.test(trimmed) ? Number(trimmed) : SPECIAL.get(trimmed.replace('inity', '').replace(/inf/i, 'INF'));
}

export function formatNumeric(value: Numeric): string {
  if (value === Infinity || value === -Infinity) return value > 0 ? 'INF' : '-INF';
  return Object.is(value, -0) ? '-0' : String(value);
}

export function parseDuration(text: string): number | undefined {
  const match = DURATION.exec(text.trim());
  if (!match) return undefined;
  const units = ['years', 'months', 'days', 'hours', 'minutes', 'seconds'];
  const seconds = units.reduce((sum, unit, at) => sum + Number(match[at + 2] ?? 0) * (SECONDS_IN[unit] ?? 0), 0);
  return match[1] ? -seconds : seconds;
}

const withoutExponent = (value: number): string =>
  value.toLocaleString('en-US', { useGrouping: false, maximumSignificantDigits: 17 });

export function formatDuration(seconds: number): string {
  return `${seconds < 0 ? '-' : ''}PT${withoutExponent(Math.abs(seconds))}S`;
}

export function parseHex(text: string): string | undefined {
  const digits = text.replace(/\s/g, '').replace(/^0x/i, '').toLowerCase();
  return /^[\da-f]*$/.test(digits) ? digits.padStart(digits.length + (digits.length % 2), '0') : undefined;
}

function kind(expected: string, read: ValueKind['read'], allows: ValueKind['allows']): ValueKind {
  return { expected, read, allows, write: (text, version) => (allows(text, version) ? text : undefined) };
}

function readWhole(text: string): string | undefined {
  if (text.length < 16 && WHOLE.test(text)) return text;
  const value = parseNumeric(text);
  return typeof value === 'bigint' || Number.isInteger(value) ? String(BigInt(value ?? 0)) : undefined;
}

/** XTCE 1.1 has integers of any size; later versions stop at 64 signed bits. */
function whole(expected: string, least: number, radix: (version: XtceVersion) => boolean = () => false): ValueKind {
  const allows = (text: string, version: XtceVersion): boolean => {
    if (!WHOLE.test(text)) return radix(version) && RADIX.test(text);
    const fits = text.length < 19 || version === '1.1' || BigInt.asIntN(64, BigInt(text)) === BigInt(text);
    return fits && Number(text) >= least;
  };
  return kind(expected, readWhole, allows);
}

/** `spelling>neutral/versions`, where both endings are optional. */
function oneOf(list: string): ValueKind {
  const choices = list.split(' ').map((word) => {
    const [, spelling = '', neutral = spelling, versions = '123'] =
      /^(.+?)(?:>(\w[\w-]*))?(?:\/(\d+))?$/.exec(word) ?? [];
    return { spelling, neutral, has: (version: XtceVersion) => versions.includes(version.charAt(2)) };
  });
  const neutrals = new Map(choices.map(({ spelling, neutral }) => [spelling.toLowerCase(), neutral]));
  return {
    expected: `one of ${[...new Set(neutrals.values())].join(', ')}`,
    read: (text) => neutrals.get(text.trim().toLowerCase()),
    allows: (text, version) => choices.some(({ spelling, has }) => spelling === text && has(version)),
    write: (text, version) => choices.find(({ neutral, has }) => neutral === text && has(version))?.spelling,
  };
}

function legalReference(text: string, version: XtceVersion): string {
  if (version === '1.1') return text;
  if (version === '1.3') return text.replace(/[:\s]/g, '_') || '_';
  return (
    text.replace(/[^/]+/g, (step) => (step === '.' || step === '..' ? step : step.replace(/[.:[\]]/g, '_'))) || '_'
  );
}

const asIs = (text: string): string => text;
const number = kind(
  'a number',
  (text) => {
    const value = DECIMAL.test(text) ? undefined : (parseNumeric(text) ?? null);
    return value === undefined ? text : value === null ? undefined : formatNumeric(value);
  },
  (text) => DECIMAL.test(text) || SPECIAL.has(text),
);
const hex = kind('hexadecimal digits', parseHex, (text) => text.length % 2 === 0 && /^[\da-f]*$/i.test(text));
const name = kind('a name', asIs, (text, version) => (version === '1.1' ? /^[\w-]*$/ : /^[^./:[\]\s]+$/).test(text));

export const VALUE_KINDS: Readonly<Record<string, ValueKind>> = {
  number,
  decimal: { ...number, write: (text) => (DECIMAL.test(text) ? withoutExponent(Number(text)) : undefined) },
  integer: whole('a whole number', -Infinity),
  radix: whole('a whole number', -Infinity, (version) => version === '1.1'),
  pattern: whole('a whole number', -Infinity, () => true),
  count: whole('a whole number, 0 or more', 0),
  positive: whole('a whole number, 1 or more', 1),
  hex,
  // The Required Practices write bits as b1011010, so the entry's reader has the last word.
  bits: { ...hex, read: (text) => (parseHex(text) === undefined ? undefined : text.trim()) },
  name,
  reference: {
    ...kind('a reference', asIs, (text, version) => legalReference(text, version) === text),
    write: legalReference,
  },
  slope: kind('a number', number.read, (text, version) =>
    version === '1.1' ? WHOLE.test(text) : number.allows(text, version),
  ),
  duration: kind(
    'a duration such as PT1.5S',
    (text) => (DURATION.test(text.trim()) ? text.trim() : undefined),
    (text) => DURATION.test(text),
  ),
  instant: kind('a date and time', asIs, (text) => INSTANT.test(text)),
  date: kind('a date', asIs, (text) => DATE.test(text)),
  epoch: kind(
    'a date, TAI, J2000, UNIX or GPS',
    (text) => text.trim(),
    (text, version) =>
      DATE.test(text) ||
      text === 'TAI' ||
      (version !== '1.1' && (INSTANT.test(text) || /^(J2000|UNIX|GPS)$/.test(text))),
  ),
  byteOrder: kind(
    'a byte order',
    (text) => (/^((mo|lea)stSignificantByteFirst|\d+(, *\d+)*)$/.test(text.trim()) ? text.trim() : undefined),
    (text) => /^((mo|lea)stSignificantByteFirst|(1[0-5]|\d)(,(1[0-5]|\d))*)$/.test(text),
  ),
  boolean: oneOf('true false 1>true 0>false'),
  bitOrder: oneOf('mostSignificantBitFirst leastSignificantBitFirst'),
  integerForm: oneOf(
    'unsigned signMagnitude twosComplement/23 twosCompliment>twosComplement/1 signed>twosComplement/0 ' +
      'onesComplement/23 onesCompliment>onesComplement/1 BCD packedBCD',
  ),
  floatForm: oneOf(
    'IEEE754_1985 IEEE754>IEEE754_1985/23 IEEE-754>IEEE754_1985/0 MILSTD_1750A MIL-1750A>MILSTD_1750A/0 ' +
      'DEC/23 IBM/23 TI/23',
  ),
  floatSize: { ...oneOf('32 64 128 16/23 40/23 48/23 80/23'), read: readWhole },
  hostFloatSize: { ...oneOf('32 64 128'), read: readWhole },
  characterWidth: oneOf('8 16 32/3'),
  charset: oneOf(
    'UTF-8 UTF-16 US-ASCII/23 ASCII>US-ASCII/0 ISO-8859-1/23 Windows-1252/23 UTF-16LE/23 UTF-16BE/23 UTF-32/23 ' +
      'UTF-32LE/23 UTF-32BE/23',
  ),
  timeUnit: oneOf(
    'seconds picoSeconds>picoseconds/12 picoseconds/3 days months years milliseconds/3 microseconds/3 ' +
      'nanoseconds/3 minutes/3 hours/3',
  ),
  associationUnit: oneOf(
    'si_nanosecond>nanoseconds/2 si_microsecond>microseconds/2 si_millsecond>milliseconds/2 si_second>seconds/2 ' +
      'minute>minutes/2 day>days/2 julianYear>years/2 seconds/3 milliseconds/3 microseconds/3 nanoseconds/3 ' +
      'picoseconds/3 minutes/3 hours/3 days/3 months/3 years/3',
  ),
  comparison: oneOf('== != < <= > >='),
  operator: {
    ...oneOf(
      '+ - * / % ^ y^x ln log e^x 1/x x! tan cos sin atan acos asin tanh cosh sinh atanh acosh asinh swap ' +
        'atan2 drop dup over << >> & | && || ! abs div int > >= < <= == != min max xor ~'.replace(/ |$/g, '/23$&'),
    ),
    read: (text) => text.trim(),
  },
  level: oneOf('normal watch warning distress critical severe'),
  rangeForm: oneOf('outside inside'),
  changeType: oneOf('changePerSecond changePerSample'),
  changeBasis: oneOf('absoluteChange percentageChange'),
  consequence: oneOf(
    'normal/23 vital/23 critical forbidden/23 user1/23 user2/23 ' +
      'none>normal/1 watch>user1/1 warning>user2/1 distress>vital/1 severe>hazardous/1',
  ),
  stage: oneOf('release transferredToRange sentFromRange received accepted queued executing complete failed'),
  window: oneOf('commandRelease timeLastVerifierPassed'),
  location: oneOf('containerStart containerEnd previousEntry nextEntry'),
  basis: oneOf('perSecond perContainerUpdate'),
  dataSource: oneOf('telemetered derived constant local ground/23'),
  status: { ...oneOf('Unknown Working Draft Test Validated Released Withdrawn'), read: asIs },
  systemType: oneOf('asset assetGroup assetComponent unknown'),
  unitForm: oneOf('calibrated uncalibrated raw'),
  base: oneOf('Decimal Hexadecimal Octal Binary'),
  notation: oneOf('normal scientific engineering'),
  end: oneOf('start end'),
  parity: oneOf('Even Odd'),
  checksum: oneOf(
    'unix_sum sum8 sum16 sum24 sum32 fletcher4 fletcher8 fletcher16 fletcher32 adler32 luhn verhoeff damm custom',
  ),
  pcm: oneOf('NRZL NRZM NRZS BiPhaseL BiPhaseM BiPhaseS'),
  flagBit: oneOf('zeros ones'),
  text: kind('text', asIs, () => true),
};
