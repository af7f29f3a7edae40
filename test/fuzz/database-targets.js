import { createHash } from 'node:crypto';
import { Diagnostics, fromModelJson } from '../../dist/model/index.js';
import { checkProfile } from '../../dist/practices/check/index.js';
import { lift, parseMap, serialiseMap } from '../../dist/practices/index.js';
import { detectFormat } from '../../dist/operations/read/detect.js';
import { parseXml } from '../../dist/xml/tree.js';
import { EXAMPLES, file, read, samplesIn, slices, unlessFaulty, unlessRefused, use, write } from './databases.js';
import { ITOS, XTCE } from './samples.js';

/** Using a database costs many times more than reading it. */
const USED_ONE_IN = 8;
const PER_BODY = 42;
const PER_CHECKSUM = 10;

const given = (files) => () => ({ files });
const texts = (path, all) => all.map((text) => given([file(path, text)]));
const withoutIndents = ({ path, bytes }) => file(path, bytes.toString().replace(/^ +</gm, '<'));

/** A seed for each slice that the format can hold. */
async function written(options) {
  return (await slices()).map((slice) => async () => {
    const database = slice();
    const { files, map } = (await write(database, options)) ?? {};
    if (!files || !(await read(options.to, files))) return undefined;
    return { database, map, files: options.to === 'xtce' ? files.map(withoutIndents) : files };
  });
}

const reading = (format) => async (files, random) => {
  detectFormat(files[0]);
  const database = await read(format, files);
  if (database && random.oneIn(USED_ONE_IN)) await use(database, random);
  return database;
};

/** Nearly always mends the checksum, which would otherwise stop every case at the door. */
function resealed([{ path, bytes }], random) {
  if (bytes.length < PER_BODY || random.oneIn(20)) return [{ path, bytes }];
  const checksum = createHash('sha256').update(bytes.subarray(PER_BODY)).digest();
  return [file(path, Buffer.concat([bytes.subarray(0, PER_CHECKSUM), checksum, bytes.subarray(PER_BODY)]))];
}

function dbaseSeeds() {
  const tables = samplesIn('examples/tmddat/dbase').filter(({ path }) => path.endsWith('.DBF'));
  return [...tables.map((table) => given([table])), given(tables.filter(({ path }) => !/^DECOM1|^DECALS/.test(path)))];
}

async function mapSeeds() {
  return (await written({ to: 'xtce' })).map((make) => async () => {
    const seed = await make();
    return seed && { ...seed, files: [seed.map], profile: await read('xtce', seed.files) };
  });
}

/** The same for the map's checksum, where the file is whole enough to be written again. */
function rewrittenMap(map, random) {
  try {
    return random.oneIn(4) ? map : file(map.path, serialiseMap(fromModelJson(map.bytes.toString())));
  } catch {
    return map;
  }
}

async function readMap([map], random, { database, profile }) {
  const previousMap = rewrittenMap(map, random);
  const lifted = await unlessFaulty((diagnostics) => lift(profile, parseMap(previousMap), diagnostics));
  if (lifted && random.oneIn(USED_ONE_IN)) {
    await (random.oneIn(3)
      ? write(database, { to: 'xtce', previousMap })
      : use(random.pick([lifted.database, lifted.dems]), random));
  }
  return lifted;
}

async function readProfile(files, random, { map }) {
  const database = await reading('xtce')(files, random);
  // An edit to the XTCE comes through the map.
  if (database?.framing?.kind === 'dem' && random.oneIn(2))
    await unlessRefused(() => lift(database, parseMap(map), new Diagnostics()));
  return database;
}

const check = ([document]) =>
  unlessFaulty((diagnostics) => {
    const tree = parseXml(document, diagnostics);
    if (tree) checkProfile(tree, diagnostics);
    return tree;
  });

const native = (xtceVersion) => written({ to: 'xtce', profile: 'native', xtceVersion });

export const DATABASE_TARGETS = {
  itos: {
    kind: 'cells',
    seeds: async () => [
      ...texts('a.dbx', [...ITOS, ...ITOS]),
      given(EXAMPLES.itos),
      ...(await written({ to: 'itos' })),
    ],
    run: reading('itos'),
  },
  hosc: {
    kind: 'cells',
    seeds: async () => [given(EXAMPLES.hosc), ...(await written({ to: 'hosc' }))],
    run: reading('hosc'),
  },
  tmddat: {
    kind: 'columns',
    seeds: async () => [given(EXAMPLES.tmddat), ...(await written({ to: 'tmddat' }))],
    run: reading('tmddat'),
  },
  sfdu: {
    kind: 'columns',
    seeds: async () => [given(samplesIn('examples/tmddat/sfdu')), ...(await written({ to: 'tmddat', sfdu: true }))],
    run: reading('tmddat'),
  },
  dbase: { kind: 'columns', seeds: dbaseSeeds, run: reading('tmddat') },
  xtce: {
    kind: 'xml',
    seeds: async () => [
      ...texts('a.xml', Array(12).fill(XTCE).flat()),
      given(EXAMPLES.xtce),
      ...(await native('1.1')).filter((_, at) => at % 2 === 0),
      ...(await native('1.3')).filter((_, at) => at % 2 === 1),
    ],
    run: reading('xtce'),
  },
  profile: { kind: 'xml', seeds: () => written({ to: 'xtce' }), run: readProfile },
  checker: { kind: 'xml', seeds: () => written({ to: 'xtce' }), run: check },
  module: {
    kind: 'notation',
    seeds: async () => [...(await written({ to: 'asn1' })), ...(await written({ to: 'asn1', encoding: 'per' }))],
    run: reading('asn1'),
  },
  'per-database': {
    kind: 'bytes',
    seeds: () => written({ to: 'per' }),
    run: (files, random) => reading('per')(resealed(files, random), random),
  },
  map: { kind: 'json', seeds: mapSeeds, run: readMap },
};
