import { apidSignature } from '../../src/model/index.js';
import { at, database, field, int } from '../codec/build.js';

/** On, beside and far from the limits, points and states that the constructs use. */
const COUNTS = [0, 1, 2, 3, 9, 10, 11, 50, 19, 20, 21, 99, 100, 101, 127, 128, 153, 200, 255, 50];
const HEADER_BITS = 48;
/** For a value that a command always sends. It is easy to find among the bytes. */
export const CONSTANT = 0x5aa5;

/**
 * Packets of APID 100 whose content is SEL, then `size` bytes. SEL counts 0 to 3, and the next byte takes each of the
 * counts. Each packet is sent twice, for limits that need two samples.
 */
function packetsOf(contents) {
  return contents.flatMap((content) => {
    const packet = Buffer.concat([Buffer.from([0, 100, 0xc0, 0, 0, content.length - 1]), content]);
    return [packet, packet];
  });
}

function countingContents(size) {
  return COUNTS.map((count, index) => {
    const rest = Array.from({ length: size - 1 }, (_, place) => (37 * index + 101 * place + 5) % 256);
    return Buffer.from([index % 4, count, ...rest]);
  });
}

/** One packet, PKT1, of SEL, PROBE and TAIL. `entry` is added to PROBE's entry, and `entries` replaces all after SEL. */
export function telemetry(
  type,
  { size = 1, entry = {}, entries = undefined, types = {}, hex = undefined, ...more } = {},
) {
  const { container = {}, containers = [], parameter = {}, ...ofDatabase } = more;
  const body = entries ?? [field('PROBE', entry), field('TAIL')];
  const packet = {
    name: 'PKT1',
    signature: [apidSignature(100)],
    entries: [field('SEL', at(HEADER_BITS)), ...body],
    ...container,
  };
  const all = database({ SEL: int(8), PROBE: type, TAIL: int(8), ...types }, [packet, ...containers], {
    framing: { kind: 'ccsds' },
    ...ofDatabase,
  });
  const parameters = all.parameters.map((one) => (one.name === 'PROBE' ? { ...one, ...parameter } : one));
  const contents = hex?.map((text) => Buffer.from(text.replaceAll(' ', ''), 'hex')) ?? countingContents(size + 1);
  return { database: { ...all, parameters }, packets: packetsOf(contents), requests: [] };
}

export const argument = (name, more = {}) => ({ kind: 'argument', argument: name, ...more });
export const fixed = (sizeInBits, value, more = {}) => ({ kind: 'fixed', sizeInBits, value, ...more });
export const computed = (sizeInBits, computation) => ({ kind: 'computed', name: 'CHECK', sizeInBits, computation });

/** A CCSDS telecommand header of APID 1, and function code 5. */
export const COMMAND_HEADER = [
  fixed(32, 0x1801c000, { name: 'HEAD' }),
  { kind: 'computed', name: 'LENGTH', sizeInBits: 16, computation: { kind: 'length', unitInBits: 8, adjustment: -7 } },
  fixed(16, 5, { name: 'CODE' }),
];

/** One command, GO, of PROBE and TAIL. It is asked for with each of `values`; undefined leaves PROBE out. */
export function command(type, values, { entry = {}, entries = undefined, probe = {}, go = {}, ...more } = {}) {
  const { container = {}, commands = [], name = 'GO', types = {}, containers = [], ...ofDatabase } = more;
  const body = entries ?? [argument('PROBE', entry), argument('TAIL')];
  const own = {
    name: 'GO',
    arguments: [
      { name: 'PROBE', type, ...probe },
      { name: 'TAIL', type: int(16) },
    ],
    container: { name: 'GO_BITS', entries: [...COMMAND_HEADER, ...body], ...container },
    ...go,
  };
  return {
    database: { ...beside(types, containers), commands: [...commands, own], ...ofDatabase },
    packets: [],
    requests: values.map((value) => ({ name, values: { ...(value !== undefined && { PROBE: value }), TAIL: 0x1234 } })),
  };
}

/** The telemetry that stands beside a command, since TMDDAT must have some and verifiers read it. */
function beside(types, containers) {
  const packet = { name: 'PKT1', signature: [apidSignature(100)], entries: [field('SEL', at(HEADER_BITS))] };
  return database({ SEL: int(8), ...types }, [packet, ...containers], { framing: { kind: 'ccsds' } });
}
