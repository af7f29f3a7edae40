import { buildCommand, createDecoder, createEncoder } from '../../src/codec/index.js';
import { emptyDatabase } from '../../src/model/index.js';

export const bytes = (hex) => Buffer.from(hex.replace(/\s/g, ''), 'hex');
export const hex = (data) => Buffer.from(data).toString('hex');

export const int = (sizeInBits, form = 'unsigned', more = {}) => ({
  kind: 'integer',
  encoding: { kind: 'integer', form, sizeInBits, ...more },
});
export const float = (sizeInBits, form = 'ieee754', more = {}) => ({
  kind: 'float',
  encoding: { kind: 'float', form, sizeInBits, ...more },
});
export const text = (charset, more) => ({ kind: 'string', encoding: { kind: 'string', charset, ...more } });
export const binary = (sizeInBits, more = {}) => ({
  kind: 'binary',
  encoding: { kind: 'binary', sizeInBits, ...more },
});
export const states = (size, ...labels) => ({
  ...int(size),
  kind: 'enumerated',
  states: labels.map((label, value) => ({ label, value })),
});
export const poly = (...coefficients) => ({ kind: 'polynomial', coefficients });
export const calibrated = (type, toEng, more = {}) => ({ ...type, kind: 'float', calibrator: { toEng }, ...more });

export const field = (parameter, more = {}) => ({ kind: 'parameter', parameter, ...more });
export const at = (offset, from = 'containerStart') => ({ position: { from, offset } });
export const raw = (name, more = {}) => ({ name, on: 'raw', ...more });
export const eng = (name, more = {}) => ({ name, on: 'eng', ...more });
export const is = (operand, operator, value) => ({ kind: 'comparison', operand, operator, value });
export const dynamic = (operand, slope = 1, intercept = 0) => ({ kind: 'dynamic', operand, slope, intercept });
export const closed = (value) => ({ value, inclusive: true });
export const open = (value) => ({ value, inclusive: false });

export function database(types, containers, more = {}) {
  const parameters = (Array.isArray(types) ? types : Object.entries(types)).map(([name, type]) => ({ name, type }));
  return { ...emptyDatabase('test'), parameters, containers, ...more };
}

/** A database of one message, `M`. By default it holds every parameter in turn. */
export function oneMessage(types, entries = Object.keys(types).map((name) => field(name)), more = {}) {
  return database(types, [{ name: 'M', entries, ...more }]);
}

export const argument = (name, more = {}) => ({ kind: 'argument', argument: name, ...more });
export const ofArgument = (name, more = {}) => ({ name, scope: 'argument', on: 'eng', ...more });
export const fixed = (sizeInBits, value) => ({ kind: 'fixed', sizeInBits, value });
export const array = (element, ...dimensions) => ({ kind: 'array', element, dimensions });
export const aggregate = (members) => ({
  kind: 'aggregate',
  members: Object.entries(members).map(([name, type]) => ({ name, type })),
});

/** A database of one command, `C`. By default it holds every argument in turn. */
export function oneCommand(types, entries = Object.keys(types).map((name) => argument(name)), more = {}) {
  const all = Object.entries(types).map(([name, type]) => ({ name, type }));
  return database({}, [], { commands: [{ name: 'C', arguments: all, container: { name: 'C', entries, ...more } }] });
}

export const send = (db, values) => hex(buildCommand(db, 'C', values));
export const decode = (db, data, options = {}) => createDecoder(db, options).decode(bytes(data));
export const encode = (db, values) => hex(createEncoder(db).encode({ container: 'M', ...values }));
export const codes = (message) => (message.warnings ?? []).map(({ code }) => code);

export async function collect(items) {
  const all = [];
  for await (const item of items) all.push(item);
  return all;
}
