import { z } from 'zod';
import { FORMATS, READ_OPTIONS } from '../../registry/index.js';
import { anyJson, hex, namedValues } from './common.js';
import { databaseShape } from './database.js';

export const PROTOCOL_VERSION = 1;

const text = z.string();
export const base64 = z.string().regex(/^[A-Za-z0-9+/]*={0,2}$/, 'must be base64');
const file = z.strictObject({ name: text, base64 });

const readOptions = Object.fromEntries(
  READ_OPTIONS.map(({ key, flag, choices }) => {
    const free = flag.includes('<') ? text : z.boolean();
    return [key, (choices ? z.enum(choices) : free).optional()];
  }),
) as object;

/** What later requests refer to: one database in each form that it has, or ASN.1 modules. */
export const definitionFields = {
  database: databaseShape.optional(),
  xtce: text.optional(),
  source: z
    .strictObject({
      format: z.enum(FORMATS.map(({ name }) => name)),
      files: z.array(file),
      map: file.optional(),
      ...readOptions,
    })
    .meta({ id: 'source' })
    .optional(),
  asn1: z.array(text).optional(),
};

const timeCode = z
  .discriminatedUnion('code', [
    z.strictObject({ code: z.enum(['relative', 'asciiA', 'asciiB']) }),
    z.strictObject({ code: z.literal('cuc'), coarseOctets: z.int(), fineOctets: z.int() }),
    z.strictObject({
      code: z.literal('cds'),
      dayOctets: z.literal([2, 3]),
      submillisecondOctets: z.literal([0, 2, 4]),
    }),
  ])
  .meta({ id: 'timeCode' });

const bytes = { bytes: hex };
const decoded = {
  container: text,
  raw: namedValues,
  eng: namedValues,
  alarms: z.record(text, text).optional(),
  changeAlarms: z.array(text).optional(),
  // An adapter may have had a key of its own by this name, which was ignored.
  invalid: z.array(text).optional().catch(undefined),
};

function operation<Request extends z.ZodRawShape>(
  request: Request,
  reply: z.ZodRawShape,
  role?: 'send' | 'receive',
): { request: z.ZodObject<Request>; reply: z.ZodObject; role?: 'send' | 'receive' } {
  return { request: z.object(request), reply: z.object(reply), role };
}

/** Each operation's fields, beside `id` and `op`. One that has a role is also the name of a capability. */
export const OPERATIONS = {
  hello: operation(
    { protocol: z.int() },
    {
      protocol: z.literal(PROTOCOL_VERSION),
      name: text.min(1),
      version: text.optional(),
      capabilities: z.array(text),
      dialect: text.optional(),
    },
  ),
  load: operation(definitionFields, {}),
  reset: operation({}, {}),
  encode: operation({ container: text, raw: namedValues.optional(), eng: namedValues.optional() }, bytes, 'send'),
  decode: operation(bytes, decoded, 'receive'),
  encodeCommand: operation({ name: text, arguments: namedValues }, bytes, 'send'),
  decodeCommand: operation(bytes, decoded, 'receive'),
  encodeSequence: operation({ name: text }, { messages: z.array(hex) }, 'send'),
  verifyCommand: operation(
    { name: text, telemetry: z.array(z.object({ seconds: z.number(), ...bytes })) },
    { verified: z.boolean() },
    'receive',
  ),
  describe: operation({}, { xtce: text }, 'send'),
  encodePer: operation({ type: text, value: anyJson }, bytes, 'send'),
  decodePer: operation({ type: text, ...bytes }, { value: anyJson }, 'receive'),
  encodeTime: operation({ format: timeCode, utc: text }, bytes, 'send'),
  decodeTime: operation({ format: timeCode, ...bytes }, { utc: text }, 'receive'),
  encodeUnit: operation({ qname: text }, { code: z.int() }, 'send'),
  decodeUnit: operation({ code: z.int() }, { qname: text }, 'receive'),
  convertUnit: operation({ value: z.number(), from: text, to: text }, { value: z.number() }, 'receive'),
  parseCxCui: operation({ text }, { fields: z.array(text) }, 'receive'),
  parseCxId: operation({ text }, { perspectives: z.array(text) }, 'receive'),
  sign: operation({ xml: text, key: base64, certificate: base64 }, { xml: text }, 'send'),
  verifySignature: operation({ xml: text, certificate: base64 }, { verified: z.boolean() }, 'receive'),
  encrypt: operation({ ...bytes, certificate: base64 }, { xml: text }, 'send'),
  decrypt: operation({ xml: text, key: base64 }, bytes, 'receive'),
};

export type OperationName = keyof typeof OPERATIONS;
export type RequestOf<Name extends OperationName> = z.infer<(typeof OPERATIONS)[Name]['request']>;
export type Definition = RequestOf<'load'>;

export const OPERATION_NAMES = Object.keys(OPERATIONS) as OperationName[];

/** The forms of a database, best first. Each is a key of `load`, and a capability. */
export const DATABASE_FORMS = ['database', 'xtce', 'source'] as const;

export const CAPABILITIES: readonly string[] = [
  ...DATABASE_FORMS,
  ...['calibration', 'alarms', 'switching'],
  ...OPERATION_NAMES.filter((name) => OPERATIONS[name].role),
];

export function isOperation(name: unknown): name is OperationName {
  return typeof name === 'string' && Object.hasOwn(OPERATIONS, name);
}
