import { afterAll, expect, test } from 'vitest';
import { bits, command, container, decode, field, parameter, read, x, xtce } from '../xtce/support.js';
import { COMMANDS, PACKETS, WITH_ARRAY_ENTRY, WITH_ZERO_LENGTH } from '../xtce/yamcs-departures.js';
import { createRandom } from './peers/seeded-values.js';
import { Yamcs } from './peers/yamcs.js';

const yamcs = new Yamcs();
afterAll(() => yamcs.stop());

async function load(parts) {
  const content = xtce(parts);
  expect((await yamcs.load([{ name: 'probe.xml', content }])).error).toBeUndefined();
  return read(content, {}, { fromDialect: 'yamcs' }).database;
}

test.each(Object.entries(PACKETS))('Yamcs reads %s as the unit tests say', async (_, row) => {
  await load(row.parts);
  const { eng, alarms, error } = await yamcs.decode(row.packet);
  expect(error).toBeUndefined();
  expect(JSON.parse(JSON.stringify(eng).replaceAll('.000Z', 'Z'))).toEqual(row.yamcs);
  expect(alarms).toEqual(row.alarms?.yamcs ?? {});
});

test.each(Object.entries(COMMANDS))('Yamcs sends %s as the unit tests say', async (_, row) => {
  await load(row.parts);
  expect(await yamcs.encodeCommand('GO', row.values)).toMatchObject({ bytes: row.yamcs });
});

test('Yamcs leaves a length at zero, and drops the data of an ArrayArgumentRefEntry', async () => {
  await load(WITH_ZERO_LENGTH);
  expect(await yamcs.encodeCommand('GO', { V: 9 })).toMatchObject({ bytes: '182ac00000000409' });
  await load(WITH_ARRAY_ENTRY);
  expect(await yamcs.encodeCommand('GO', { V: [1, 2] })).toMatchObject({ bytes: '07' });
});

/** Stretches of whole bytes, each cut into fields of one byte order. */
function chooseFields(random) {
  const fields = [];
  for (let stretch = 0; stretch < 3; stretch++) {
    const byteOrder = random(4) === 0 ? 'mostSignificantByteFirst' : 'leastSignificantByteFirst';
    for (let left = 8 * (1 + random(6)); left > 0; left -= fields.at(-1).size) {
      const size = Math.min(left, [1 + random(8), 8, 16, 1 + random(30)][random(4)]);
      const signed = size > 1 && random(2) === 0;
      const encoding = bits(size, { byteOrder, encoding: signed ? 'twosComplement' : 'unsigned' });
      fields.push({ name: `F${fields.length}`, size, signed, encoding });
    }
  }
  return fields;
}

function describeFields(fields) {
  const listTypes = (kind) => fields.map(({ name, signed, encoding }) => x(kind, { name, signed }, encoding));
  const declared = fields.map(({ name }) => x('Argument', { name, argumentTypeRef: name }));
  const entries = fields.map(({ name }) => x('ArgumentRefEntry', { argumentRef: name }));
  const layout = x('CommandContainer', { name: 'GO' }, x('EntryList', {}, ...entries));
  return {
    types: listTypes('IntegerParameterType'),
    parameters: fields.map(({ name }) => parameter(name, name)),
    containers: [
      container(
        'C',
        fields.map(({ name }) => field(name)),
      ),
    ],
    argumentTypes: listTypes('IntegerArgumentType'),
    commands: [x('MetaCommand', { name: 'GO' }, x('ArgumentList', {}, ...declared), layout)],
  };
}

test('seeded bit fields of both byte orders decode and encode as in Yamcs', async () => {
  const random = createRandom('bit fields');
  for (let round = 0; round < 60; round++) {
    const fields = chooseFields(random);
    const database = await load(describeFields(fields));
    const length = fields.reduce((sum, { size }) => sum + size, 0) / 8;
    const packet = Buffer.from(Array.from({ length }, () => random(256))).toString('hex');
    const { eng } = await yamcs.decode(packet);
    expect(Object.keys(eng)).toHaveLength(fields.length);
    expect(decode(database, packet).eng).toEqual(eng);
    expect([command(database, 'GO', eng), (await yamcs.encodeCommand('GO', eng)).bytes]).toEqual([packet, packet]);
  }
});
