import { describe, expect, test } from 'vitest';
import { convert, Diagnostics } from '../../../src/index.js';
import { at, database, field, int } from '../../codec/build.js';
import { telemetry } from '../../constructs/mission.js';
import { decode, read } from '../support.js';

async function readEdited(source, options, from, to) {
  const { files } = await convert(source, new Diagnostics(), { to: 'xtce', ...options });
  const text = files[0].text();
  expect(read(text).codes).toEqual([]);
  expect(text).toContain(from);
  return read(text.replace(from, to));
}

describe.each([{ dialect: 'yamcs' }, { profile: 'native' }])('an edit to a made-up root, with %j', (options) => {
  const source = telemetry(int(8)).database;

  test.each([
    // APID 100 one bit earlier is 200 in the first word.
    ['place', '>5<', '>4<'],
    ['size', 'sizeInBits="11"', 'sizeInBits="10"'],
  ])("the APID's %s wins", async (_, from, to) => {
    const { database: edited, codes } = await readEdited(source, options, from, to);
    expect(codes).toContain('xtce-stale-fact');
    expect(decode(edited, '00c8 c000 0002 010203').eng).toMatchObject({ PROBE: 2 });
    expect(decode(edited, '0064 c000 0002 010203')).toHaveProperty('error');
  });

  test("a DEM's header is named", async () => {
    const topic = { system: 1, type: 2, contentId: 3, contentMapId: 'aa' };
    const dem = database({ V: int(8) }, [{ name: 'M', topic, entries: [field('V')] }], { framing: { kind: 'dem' } });
    expect((await readEdited(dem, options, '>43<', '>44<')).codes).toEqual(['xtce-stale-fact']);
  });
});

test("an edit to one of spp's steps back is named", async () => {
  const { database: source } = telemetry(int(16), { size: 2, entries: [field('PROBE'), field('TAIL', at(56))] });
  expect((await readEdited(source, { dialect: 'spp' }, '>-16<', '>-8<')).codes).toContain('xtce-stale-fact');
});
