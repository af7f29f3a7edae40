import { expandFormulas } from '../../../../adapt/curves/formulas.js';
import { listStates } from '../../../../adapt/plain-types.js';
import { encodedRange } from '../../../../adapt/ranges.js';
import {
  closedInterval,
  compact,
  sameData,
  type Condition,
  type Context,
  type EnumeratedType,
  type ScalarType,
  type State,
  type Unit,
} from '../../../../model/index.js';
import type { NumberEncoding } from '../shared/encodings.js';
import { planCountReading, type CountReading } from './counts.js';
import { MAX_TABLE_BITS, NO_VALUE } from './curves.js';
import { DIFFERS } from './findings.js';
import { ALWAYS, compare, joinTests, testWithinAny, type ParserTest } from './logic.js';
import { buildNumberType, type CalibrationChoice } from './numbers.js';
import { makeBinary, type PacketRead, type ValuePath, type WantedParameter } from './parameters.js';
import { planJoinedReading } from './pieces.js';
import { nameHelper, type PlacedValue, type ValueReading } from './placed-value.js';
import { advance, type BitPlace } from './places.js';
import type { PacketRoute } from './route.js';
import { buildLabelFlag, listEachState } from './states.js';
import { restateAsSeconds } from './times.js';

/** Restates a switch of the value in hand. Undefined when the parser cannot judge it. */
export type SwitchTranslator = (when: Condition) => ParserTest | undefined;

/** The parser takes one unit, and only its text. */
function joinUnits(units: readonly Unit[] = []): Unit[] | undefined {
  const texts = units
    .filter(({ text }) => text.trim())
    .map(({ text, power = 1 }) => (power === 1 ? text : `${text}^${power}`));
  return texts.length > 0 ? [{ text: texts.join(' ') }] : undefined;
}

/** Binary data that stands for a number is that number, unsigned. */
export function findNumberEncoding({ encoding }: PlacedValue): NumberEncoding | undefined {
  if (encoding.kind === 'integer' || encoding.kind === 'float') return encoding;
  const { kind, sizeInBits, byteOrder, bitOrder } = encoding;
  if (kind !== 'binary' || typeof sizeInBits !== 'number' || sizeInBits < 1) return undefined;
  return compact<NumberEncoding>({ kind: 'integer', form: 'unsigned', sizeInBits, byteOrder, bitOrder });
}

/** Declares one value of the source, in the form in which the parser reads it best. */
export class ValueDeclarer {
  constructor(
    readonly value: PlacedValue,
    readonly path: ValuePath,
    readonly route: PacketRoute,
    readonly translate: SwitchTranslator,
  ) {}

  write(): ValueReading {
    const { type, form, report } = this.value;
    if (form) return { read: this.#add(form.type, form.place), isComparable: form.type.kind === type.kind };
    if (type.kind === 'absoluteTime' || type.kind === 'relativeTime') {
      const { whole, fine } = restateAsSeconds(this.value, type);
      const { read } = new ValueDeclarer(whole, this.path, this.route, this.translate).write();
      if (fine) new ValueDeclarer(fine, [`${this.path.join('_')}_FINE`], this.route, this.translate).write();
      return { read, isComparable: false };
    }
    const encoding = findNumberEncoding(this.value);
    const reading = encoding && planCountReading(encoding, this.value.runs);
    const isNumber = type.kind === 'integer' || type.kind === 'float';
    const isWide = !reading || (reading.stretches && reading.encoding.sizeInBits > MAX_TABLE_BITS);
    const joined = isNumber && isWide ? this.#writeJoined() : undefined;
    if (joined) return joined;
    if (!reading) return { read: this.#writeBits(), isComparable: false };
    const written = this.#writeCounted(reading);
    const isRawOther = reading.stretches ?? this.value.encoding.kind === 'binary';
    if (isRawOther && written.read.type.kind !== 'binary') {
      const count = reading.encoding.form === 'unsigned' ? 'an unsigned' : "a two's complement";
      report.warn(
        'xtce-dialect-raw-differs',
        `spp lacks its encoding, so its raw value will be its bits as ${count} integer`,
      );
    }
    return written;
  }

  #writeCounted(reading: CountReading): ValueReading {
    const { type, report } = this.value;
    if (type.kind === 'enumerated') return this.#writeStates(type, reading);
    if (type.kind === 'boolean') return this.#writeBoolean(type, reading);
    if (type.kind === 'string') report.warn(DIFFERS, 'spp will give it as a number, and not as text');
    return this.#writeNumber(reading);
  }

  #want(type: ScalarType, stem = this.path.join('_')): WantedParameter {
    const units = joinUnits(this.value.type.units);
    return { stem, type: units ? { ...type, units } : type, path: this.path, about: this.value.about };
  }

  #add(type: ScalarType, place: BitPlace = this.value.place): PacketRead {
    return this.route.addRead(this.#want(type), place);
  }

  /** For a value that the parser cannot work out. Binary data cannot be mistaken for its number. */
  #writeBits(): PacketRead {
    const { runs, encoding, place, report } = this.value;
    if (!runs) {
      report.warn(DIFFERS, 'spp lacks its encoding, and will give its bytes as they are sent');
      return this.#add(makeBinary(Number(encoding.sizeInBits)));
    }
    const parts = runs.map(({ offset, sizeInBits }, at) => {
      const wanted = { stem: `${this.path.join('_')}_PART${at}`, type: makeBinary(sizeInBits) };
      return this.route.addRead(wanted, advance(place, offset));
    });
    report.warn(
      DIFFERS,
      'spp cannot join its pieces, and will give the bytes of each under its name with _PART0 and so on',
    );
    return parts[0] as PacketRead;
  }

  /** The contexts that the parser can judge, with a warning if there are others. */
  #keepContexts<T>(
    contexts: readonly Context<T>[] = [],
    isUsable: (test: ParserTest) => boolean,
  ): { when: ParserTest; use: T }[] {
    return contexts.flatMap(({ when: condition, use }) => {
      const when = this.translate(condition);
      if (when && isUsable(when)) return [{ when, use }];
      const cause = 'one of its switches rests on another packet, or on something that spp cannot test';
      return this.value.report.warn(DIFFERS, `${cause}, so spp will never take it`) ?? [];
    });
  }

  #listCalibrations(): CalibrationChoice[] {
    const type = expandFormulas(this.value.type, DIFFERS, this.value.report);
    return [...this.#keepContexts(type.contextCalibrators, () => true), { when: ALWAYS, use: type.calibrator }];
  }

  #writeJoined(): ValueReading | undefined {
    const { type, report } = this.value;
    const joined = planJoinedReading(this.value, this.route);
    if (!joined) return undefined;
    const choices = this.#listCalibrations().flatMap(({ when, use }) =>
      joined.cases.map((piece) => ({ when: joinTests('all', [when, piece.when]), use, reading: piece.reading })),
    );
    const written = buildNumberType(type, joined, [...choices, { when: ALWAYS, use: { toEng: NO_VALUE } }], report);
    if (!written) return undefined;
    report.warn('xtce-dialect-raw-differs', 'spp reads no value in pieces, so its raw value will be its widest piece');
    return { read: this.#add(written, joined.place), isComparable: true };
  }

  #writeNumber(reading: CountReading): ValueReading {
    const written = buildNumberType(this.value.type, reading, this.#listCalibrations(), this.value.report);
    if (written) return { read: this.#add(written), isComparable: true };
    return this.#writeCount(reading, 'spp cannot run its calibration');
  }

  #writeCount(reading: CountReading, cause: string): ValueReading {
    const { type, report } = this.value;
    const plain = buildNumberType(type, reading, [{ when: ALWAYS, use: undefined }], report);
    if (!plain) return { read: this.#writeBits(), isComparable: false };
    report.warn(DIFFERS, `${cause}, and will give its raw value`);
    return { read: this.route.addRead({ ...this.#want(plain), type: plain }, this.value.place), isComparable: false };
  }

  #writeBoolean(type: ScalarType, reading: CountReading): ValueReading {
    const isPlain = !reading.stretches && !type.calibrator && !type.contextCalibrators;
    if (isPlain) return { read: this.#add({ kind: 'boolean', encoding: reading.encoding }), isComparable: false };
    this.value.report.warn(DIFFERS, 'spp takes a flag from its bits alone, so it will give a label for true or false');
    const states = listStates(type, { kind: 'integer', form: 'twosComplement', sizeInBits: 64 });
    return this.#writeStates({ ...type, kind: 'enumerated', states }, reading);
  }

  #chooseStates({ states, contextStates }: EnumeratedType): readonly State[] {
    const contexts = this.#keepContexts(contextStates, (test) => this.route.mayFork(test));
    return contexts.find(({ when }) => this.route.decide(when))?.use ?? states;
  }

  #writeStates(type: EnumeratedType, reading: CountReading): ValueReading {
    const { route, value } = this;
    const listed = listEachState(type, this.#chooseStates(type), reading);
    if (!listed) return this.#writeCount(reading, 'spp needs a label for each count, of which it has none or too many');
    if (!listed.labelled) return { read: this.#add(listed.type), isComparable: false };

    const { encoding } = reading;
    const counted = { ...this.#want({ kind: encoding.kind, encoding }), stem: `${this.path.join('_')}_COUNT` };
    const count = route.addRead(counted, value.place);
    const flagType = buildLabelFlag(listed.labelled, encoding);
    const flag = flagType && route.addRead({ stem: nameHelper(value, 'HAS_LABEL'), type: flagType }, value.place);
    const operand = { name: count.name, on: encoding.kind === 'integer' ? 'raw' : 'eng' } as const;
    const when = flag
      ? compare({ name: flag.name, on: 'eng' }, '==', 1)
      : testWithinAny(operand, listed.labelled, closedInterval(encodedRange(encoding)));
    route.guarded.push({ read: route.table.makeRead(this.#want(listed.type), value.place), when });
    return { read: count, isComparable: false };
  }
}

/** Whether a reading's raw value is the value's own, as a whole number. */
export function givesWholeRaw({ type, place }: PacketRead, value: PlacedValue, reading: CountReading): boolean {
  return !reading.stretches && sameData(type.encoding, reading.encoding) && sameData(place, value.place);
}
