import { hexOf } from '../../codec/values/bits.js';
import { buildCommand, buildCommands, verifyCommand, type Decoder, type GoodMessage } from '../../codec/index.js';
import { XtcekitError } from '../../model/index.js';
import { profileXtceOf } from '../database/forms.js';
import type { Handlers } from './state.js';

function decoded(decoder: Decoder, bytes: string): GoodMessage {
  const message = decoder.decode(Buffer.from(bytes, 'hex'));
  if ('error' in message) throw new XtcekitError(message.code, message.error);
  return message;
}

const decode: Handlers<'decode'>['decode'] = ({ bytes }, { decoder }) => {
  const { container, raw, eng, alarms, changeAlarms, invalid } = decoded(decoder, bytes);
  return { container, raw, eng, alarms, changeAlarms, invalid };
};

export const MESSAGE_HANDLERS: Handlers<
  'reset' | 'encode' | 'decode' | 'encodeCommand' | 'decodeCommand' | 'encodeSequence' | 'verifyCommand' | 'describe'
> = {
  reset(_request, loaded) {
    loaded.reset();
    return {};
  },
  encode: ({ container, raw, eng }, { encoder }) => ({ bytes: hexOf(encoder.encode({ container, raw, eng })) }),
  decode,
  encodeCommand: (request, { database }) => ({ bytes: hexOf(buildCommand(database, request.name, request.arguments)) }),
  decodeCommand: decode,
  encodeSequence: ({ name }, { database }) => ({
    messages: buildCommands(database, name).map(({ bytes }) => hexOf(bytes)),
  }),
  verifyCommand({ name, telemetry }, { database, decoder }) {
    const timed = telemetry.map(({ seconds, bytes }) => ({ seconds, message: decoded(decoder, bytes) }));
    return { verified: verifyCommand(database, name, timed).verdict === 'verified' };
  },
  describe(_request, { database }) {
    if (database.framing?.kind !== 'dem') throw new XtcekitError('adapter-not-dems', 'the database is not one of DEMs');
    return { xtce: profileXtceOf(database) };
  },
};
