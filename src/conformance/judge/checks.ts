import { decryptFile, verifyXml } from '../../c3i/protect.js';
import { Diagnostics, formatDiagnostic, XtcekitError } from '../../model/index.js';
import { readDatabase } from '../../operations/read/database.js';
import { validate } from '../../operations/read/validate.js';
import { requiredPractices } from '../../practices/descriptor.js';
import { certificateFile, keyFile, textFile } from '../adapter/files.js';
import { fromModel } from '../database/from-model.js';
import { toModel } from '../database/to-model.js';
import type { Json, JsonObject } from '../results.js';
import type { PlainDatabase } from '../shapes/database.js';
import type { Answer, Request } from '../shapes/vectors.js';
import type { Case } from '../suite/case.js';
import { compareValues } from './compare.js';

const SIGNATURE = /<((?:[\w.-]+:)?Signature)[\s>][^]*<\/\1>/;
const bareXml = (xml: string): string =>
  xml
    .replace(/^\uFEFF?<\?xml[^>]*>/, '')
    .replace(/>\s+</g, '><')
    .trim();

async function checkSigned(request: Request, xml: string): Promise<string | undefined> {
  await verifyXml(textFile('reply.xml', xml), certificateFile(String(request.certificate)), new Diagnostics());
  const isSame = bareXml(xml.replace(SIGNATURE, '')) === bareXml(String(request.xml));
  return isSame ? undefined : 'The signed document is not the one that was given.';
}

async function checkEncrypted(request: Request, xml: string, key: string): Promise<string | undefined> {
  const plain = await decryptFile(textFile('reply.xml', xml), { key: keyFile(key) }, new Diagnostics());
  return Buffer.from(plain).toString('hex') === request.bytes
    ? undefined
    : 'It decrypts to other bytes than were given.';
}

/** Messages and parameters by name, since a document may list them in any order. A fixed field has only a place. */
function byName({ telemetry = [], commands = [] }: PlainDatabase): Json {
  const messages = [...telemetry, ...commands].map(({ name, parameters, ...topic }) => {
    const named = parameters.map(({ name, ...rest }) => [rest.fixed === undefined ? name : rest.startBit, rest]);
    return [name, { ...topic, parameters: Object.fromEntries(named) as Json }];
  });
  return Object.fromEntries(messages) as Json;
}

async function checkDescribes(given: PlainDatabase, xtce: string): Promise<string | undefined> {
  const file = textFile('reply.xml', xtce);
  const from = requiredPractices.variantOf;
  const { diagnostics } = await validate([file], { from, profile: 'constellation' });
  const breach = diagnostics.find(({ severity }) => severity === 'error');
  if (breach) return `The XTCE breaks the Required Practices: ${formatDiagnostic(breach)}`;
  const described = fromModel((await readDatabase([file], new Diagnostics(), { from })).database);
  const place = { what: 'In the XTCE, ', field: 'messages', tolerance: 0 };
  return compareValues(byName(fromModel(toModel(given)) ?? given), byName(described ?? {}), place)?.message;
}

/** Judges a reply that has no single right form, by reading it with xtcekit. Says what is wrong, if anything. */
export async function runCheck(
  check: NonNullable<Answer['check']>,
  { definition }: Case,
  request: Request,
  reply: JsonObject,
): Promise<string | undefined> {
  try {
    if (check.kind === 'signed') return await checkSigned(request, String(reply.xml));
    if (check.kind === 'encrypted') return await checkEncrypted(request, String(reply.xml), check.key);
    return await checkDescribes(definition?.database ?? {}, String(reply.xtce));
  } catch (error) {
    if (error instanceof XtcekitError) return `The document in the reply is refused: ${error.message}`;
    throw error;
  }
}
