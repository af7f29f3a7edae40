import { toJson } from '../../codec/output/json.js';
import { packageVersion } from '../../io/package-files.js';
import { XtcekitError } from '../../model/index.js';
import { Asn1NotationError, Asn1ValueError } from '../../per/index.js';
import { objectIn } from '../links/link.js';
import type { JsonObject } from '../results.js';
import { faultsOf } from '../shapes/common.js';
import { CAPABILITIES, isOperation, OPERATIONS, PROTOCOL_VERSION, type OperationName } from '../shapes/protocol.js';
import { MESSAGE_HANDLERS } from './messages.js';
import { load, Loaded, type Handlers } from './state.js';
import { PER_HANDLERS, SECURITY_HANDLERS, VOCABULARY_HANDLERS } from './values.js';

const REFUSALS = [XtcekitError, Asn1NotationError, Asn1ValueError];

/** xtcekit's codec behind the adapter protocol: it answers a line with a line. A fault of its own is thrown, never passed off as a refusal. */
export function createAdapter(): (line: string) => Promise<string> {
  let loaded = new Loaded();
  const handlers: Handlers<OperationName> = {
    hello: () => ({
      protocol: PROTOCOL_VERSION,
      name: 'xtcekit',
      version: packageVersion(),
      capabilities: CAPABILITIES,
    }),
    async load(definition) {
      // A failed load must not leave the earlier database to answer in its place.
      loaded = new Loaded();
      loaded = await load(definition);
      return {};
    },
    ...MESSAGE_HANDLERS,
    ...PER_HANDLERS,
    ...VOCABULARY_HANDLERS,
    ...SECURITY_HANDLERS,
  };

  const replyTo = async (request: JsonObject): Promise<object> => {
    const { op } = request;
    if (!isOperation(op)) return { unsupported: `there is no operation ${toJson(op)}` };
    const faults = faultsOf(OPERATIONS[op].request, request);
    if (faults) return { error: `the request is malformed: ${faults}` };
    try {
      return await handlers[op](request as never, loaded);
    } catch (error) {
      if (REFUSALS.some((kind) => error instanceof kind)) return { error: (error as Error).message };
      throw error;
    }
  };
  return async (line) => {
    const request = objectIn(line);
    const reply = request ? await replyTo(request) : { error: 'the request is not a JSON object' };
    return toJson({ id: request?.id ?? null, ...reply });
  };
}
