import fc from 'fast-check';
import { expect, test } from 'vitest';
import { buildCommand, createDecoder, createEncoder } from '../../src/codec/index.js';
import { diffDatabases } from '../../src/compare/diff.js';
import { apidSignature, integerRange, XtcekitError } from '../../src/model/index.js';
import { databaseOf, entry } from '../support/model.js';
import { randomDatabase } from '../xtce/random-database.js';
import { argumentType, rawSamples, telemetryType } from './random-types.js';
import { changes, decodeAll, lowered, read, splitDems, transcoded } from './support.js';

/** XTCEKIT_FUZZ_RUNS lengthens these. */
const runs = (usual) => ({ numRuns: Number(process.env.XTCEKIT_FUZZ_RUNS ?? usual), endOnFailure: true });

test('any database lowers to XTCE that meets the profile, and comes back with no finding and no difference', async () => {
  const property = fc.asyncProperty(randomDatabase, fc.boolean(), async (source, keepNames) => {
    const { xml, map } = await lowered(source, { keepNames });
    const { database, codes } = await read(xml, map);
    expect(codes).toEqual([]);
    expect(diffDatabases(source, database)).toEqual([]);
  });
  await fc.assert(property, runs(40));
});

const warned = ({ findings }, excuses) =>
  findings.some(({ severity, code, message }) => severity === 'warning' && /\bP: /.test(message) && excuses.test(code));
const CHANGES_VALUES = /^lower-(calibrator|state|label|time|precision)/;
const isNear = (a, b) =>
  a === b || (a !== null && b !== null && Math.abs(Number(a) - Number(b)) <= 1e-9 * (1 + Math.abs(Number(a))));

test('without the map, values and alarms are those of the source unless a warning names the parameter', async () => {
  const compared = { values: 0, alarms: 0 };
  const property = fc.asyncProperty(telemetryType, async (type) => {
    const containers = [{ name: 'M', signature: [apidSignature(5)], entries: [entry('P', 48)] }];
    const source = databaseOf({ P: type }, { framing: { kind: 'ccsds' }, containers });
    const result = await lowered(source);
    expect(await changes(result)).toEqual([]);
    if (warned(result, CHANGES_VALUES) || (!type.calibrator?.toEng && warned(result, /inverse/))) return;
    const encoder = createEncoder(source);
    const packets = rawSamples(type.encoding).map((P) => encoder.encode({ container: 'M', raw: { P } }));
    const { bytes } = await transcoded(result, Buffer.concat(packets), 'dem');
    const [before, after] = [
      decodeAll(source, packets),
      decodeAll((await read(result.xml)).database, splitDems(bytes)),
    ];
    const differing = before.flatMap(({ raw, eng }, at) =>
      isNear(eng.P, after[at].eng.P) ? [] : [[raw.P, eng.P, after[at].eng.P]],
    );
    expect(differing).toEqual([]);
    compared.values++;
    if (warned(result, /^lower-alarm/)) return;
    const levels = (messages) =>
      messages.map(({ alarms, changeAlarms }, at) =>
        [before[at].raw.P, alarms, changeAlarms].map((it) => String(it?.P ?? it)).join(),
      );
    expect(levels(after)).toEqual(levels(before));
    if (before.some(({ alarms }) => alarms.P)) compared.alarms++;
  });
  await fc.assert(property, runs(150));
  expect(compared.values).toBeGreaterThan(50);
  expect(compared.alarms).toBeGreaterThan(10);
});

/** The field's raw value in the command that is built, or undefined when the value is refused. */
function sent(database, type, P) {
  try {
    const bytes = buildCommand(database, 'SET', P === undefined ? {} : { P });
    const field = bytes.subarray(database.framing ? 24 : 0);
    const bare = databaseOf(
      { P: { kind: type.encoding.kind, encoding: type.encoding } },
      { containers: [{ name: 'M', entries: [entry('P')] }] },
    );
    return createDecoder(bare).decode(field).raw.P;
  } catch (error) {
    if (error instanceof XtcekitError) return undefined;
    throw error;
  }
}

test('a command built from the XTCE carries the raw value that the source would, unless a warning names the argument', async () => {
  let compared = 0;
  const property = fc.asyncProperty(argumentType, async (type) => {
    const container = { name: 'SET', entries: [{ kind: 'argument', argument: 'P' }] };
    const source = databaseOf({}, { commands: [{ name: 'SET', arguments: [{ name: 'P', type }], container }] });
    const result = await lowered(source);
    expect(await changes(result)).toEqual([]);
    const { database } = await read(result.xml);
    const [argument] = database.commands[0].arguments;
    const isFitted = result.codes.includes('lower-inverse-fitted');
    if (!argument || isFitted || warned(result, /^lower-(?!no-inverse|initial)/)) return;
    const fractions = type.calibrator || type.encoding.kind === 'float' ? [-2.5, 4.25] : [];
    const values = type.states?.map(({ label }) => label) ?? [-13, -1, 0, 1, 3, 7, 12, 20, 299, ...fractions];
    for (const value of values) {
      const [before, after] = [sent(source, type, value), sent(database, argument.type, value)];
      // Segments end on the field's last count, where the source also rounds to it from just beyond.
      const ends = type.encoding.kind === 'integer' ? Object.values(integerRange(type.encoding)) : [];
      if (type.calibrator && after === undefined && ends.includes(before)) continue;
      const bits = (raw) =>
        type.states && raw !== undefined ? BigInt.asUintN(type.encoding.sizeInBits, BigInt(raw)) : raw;
      const same =
        type.encoding.kind === 'float' && before && after
          ? Math.abs(after / before - 1) < 1e-6
          : bits(before) === bits(after);
      expect(same, `${value} gives ${before}, and then ${after}`).toBe(true);
      compared++;
    }
  });
  await fc.assert(property, runs(100));
  expect(compared).toBeGreaterThan(150);
});
