import { buildCommands } from '../../../src/codec/index.js';
import { commandBits } from '../../../src/formats/hosc/command/command-bits.js';
import { readCommands } from '../../../src/formats/hosc/command/read/index.js';
import { writeCommands } from '../../../src/formats/hosc/command/write/index.js';
import { readDelivery, writeDelivery } from '../../../src/formats/hosc/delivery/index.js';
import { checkDelivery } from '../../../src/formats/hosc/rules/check-delivery.js';
import { TABLE_NAMES, TABLES } from '../../../src/formats/hosc/tables/index.js';
import { Diagnostics, emptyDatabase } from '../../../src/model/index.js';
import { inputFile, textOf } from '../../support/files.js';

const COMMAND_TABLES = TABLE_NAMES.filter((table) => TABLES[table].volume === 2);

/** A delivery from the text of its tables' rows. */
export function deliveryOf(tables) {
  const list = Object.keys(tables).map((table) => `${TABLES[table].title}, ${TABLES[table].file}\n`);
  const files = Object.entries(tables).map(([table, text]) => inputFile(TABLES[table].file, text));
  return readDelivery([inputFile('CDBLIST.TXT', list.join('')), ...files], new Diagnostics());
}

export function read(delivery, { parameters = [], ...options } = {}) {
  const diagnostics = new Diagnostics();
  const database = { ...emptyDatabase('Test'), parameters };
  const parts = readCommands(delivery, database, diagnostics, options);
  return {
    database: { ...database, ...parts },
    findings: diagnostics.items.filter(({ severity }) => severity !== 'note'),
  };
}

export function breaches(delivery) {
  const diagnostics = new Diagnostics({ validating: true });
  checkDelivery(delivery, diagnostics, { commandBits: commandBits(delivery) });
  return diagnostics.items;
}

/** Goes through the text of the files, so that whatever the columns round is rounded. */
export function write(database, telemetry = undefined) {
  const diagnostics = new Diagnostics();
  const files = writeDelivery(writeCommands(database, diagnostics, telemetry), diagnostics);
  const inputs = files.map((file) => inputFile(file.name, textOf(file)));
  return {
    delivery: inputs.length > 0 ? readDelivery(inputs, diagnostics) : {},
    findings: diagnostics.items.filter(({ code }) => code !== 'hosc-command-defaults'),
  };
}

export function hex(database, name, values = {}) {
  return buildCommands(database, name, values)
    .map(({ bytes }) => Buffer.from(bytes).toString('hex'))
    .join(' ');
}

/** Every row of volume 2, in no particular order. */
export function rowsOf(delivery) {
  const lines = (table) =>
    (delivery[table] ?? []).map((row) => JSON.stringify(row, Object.keys(TABLES[table].columns)));
  return COMMAND_TABLES.flatMap((table) => lines(table).map((line) => `${table} ${line}`)).sort();
}

export const ISS = {
  commandSystem: 'ISS,INC2,0001,,,;',
  destination: 'ISS,1,8,16;',
  commandOwner: 'OWNER,;',
  header: 'HDR,OWNER,P,ISS,1,;',
  headerField: 'HDR,SYNC,P,H,IUNS,16,1,0,EB90,,;',
};

export function issCommand(name, type, words, master = '') {
  return `${name},WIRE,OWNER,${type},ISS,,,${words},${words === '' ? 'Y' : 'N'},E,N,N,N,${master},S,,,HDR,N,,,;`;
}

/** The five situations of Appendix F. */
export const APPENDIX_F = {
  ...ISS,
  command: [
    issCommand('CMD001', 'P', 2),
    issCommand('CMD002', 'M', 3),
    issCommand('CMD003', 'M', ''),
    issCommand('CMD004', 'M', 2),
    issCommand('CMD005', 'M', 2),
  ].join('\n'),
  commandField: `
    CMD001,FIELD01,P,A,SASC,,,N,2,N,1,0,ST,,,,,;
    CMD001,FIELD02,P,B,IUNS,,,N,8,N,2,0,10010011,,,,,;
    CMD001,FIELD03,P,B,IUNS,,,N,8,N,2,8,00111101,,,,,;
    CMD002,FIELD01,P,B,IUNS,,,N,8,N,1,0,01001111,,,,,;
    CMD002,FIELD02,M,H,IUNS,,,N,8,N,1,8,,,,,,;
    CMD002,FIELD03,M,D,FIBM,,,N,32,N,2,0,5.12,,,,,;
    CMD003,FIELD01,P,B,IUNS,,,N,16,N,1,0,1100111100011100,,,,,;
    CMD003,FIELD02,M,H,IUNS,,,N,,Y,2,0,,,,,,;
    CMD004,FIELD01,M,D,FIBM,PSI,PRESSURE,PC,32,N,1,0,1,0,4.5,1.64E-05,3.4523E-07,;
    CMD005,FIELD01,M,D,IUNS,VAC,VOLTAGE,PP,32,N,1,0,3,0,5.75,,,;`,
  pointPairDecalibration: 'CMD005,FIELD01,200,3;CMD005,FIELD01,0,0;CMD005,FIELD01,50,2.25;CMD005,FIELD01,255,5.75;',
};

export const AXAF = {
  commandSystem: 'AXAF,CXO,0001,,,;',
  destination: 'AXAF,3,12,4;',
  commandOwner: 'EPS,;',
  header: 'OCMDHDR,EPS,M,AXAF,3,; HWCMDHDR,EPS,M,AXAF,3,"Not used by any command";',
  headerField: `
    OCMDHDR,ADDRESS,P,H,IUNS,8,1,0,FF,,;
    OCMDHDR,SPARE,P,B,IUNS,3,3,0,000,,;
    OCMDHDR,OBC_A/B_SELECT,M,B,IDIS,1,3,3,0,,;
    HWCMDHDR,ADDRESS,P,H,IUNS,10,1,0,001,,;
    HWCMDHDR,BUS_A/B_SELECT,M,B,IDIS,1,3,2,0,,;
    HWCMDHDR,CTU_A/B_SELECT,M,B,IDIS,1,3,3,0,,;`,
  command: `
    NOW,WIRE,EPS,M,AXAF,R,,9,N,E,N,N,N,,C,1,,OCMDHDR,N,,,;
    LATER,WIRE,EPS,P,AXAF,S,,7,N,E,N,N,N,,S,,,,N,,,;`,
  commandField: `
    NOW,DATA,M,H,IUNS,,,N,27,N,1,0,0000000,,,,,;
    NOW,PARITY,P,B,IPAR,,,N,1,N,7,3,0,,,,,;
    NOW,CRC,P,,ICLK,,,N,8,N,8,0,,,,,,;
    LATER,DATA,P,H,IUNS,,,N,28,N,1,0,ABCDEF1,,,,,;`,
};
