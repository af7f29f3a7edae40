import { convert, Diagnostics, loadDatabase, transcode, XtcekitError } from '../../src/index.js';
import { collect } from '../codec/build.js';

/**
 * Every writer. A target with `dems` is read as its recipient would, with no map, and is given the source's packets
 * as DEMs. `persistence` is what the format has no way to change.
 */
export const TARGETS = {
  itos: { options: { to: 'itos' }, persistence: { triggerCount: 2, clearCount: 2 } },
  hosc: { options: { to: 'hosc' } },
  tmddat: { options: { to: 'tmddat' }, needsRoot: true },
  native: { options: { to: 'xtce', profile: 'native' } },
  'native 1.1': { options: { to: 'xtce', profile: 'native', xtceVersion: '1.1' } },
  per: { options: { to: 'per' } },
  'profile and map': { options: { to: 'xtce', keepNames: true }, withMap: true },
  profile: { options: { to: 'xtce', keepNames: true }, dems: 'dem' },
  asn1: { options: { to: 'asn1', encoding: 'per', keepNames: true }, dems: 'per' },
};

/** Writes a database. `files` is absent when the writer refuses it. */
export async function write(database, { options }) {
  const diagnostics = new Diagnostics();
  try {
    return {
      ...(await convert(database, diagnostics, { ...options, date: new Date(0) })),
      findings: diagnostics.items,
    };
  } catch (error) {
    if (!(error instanceof XtcekitError)) throw error;
    return { findings: [...diagnostics.items, error.toDiagnostic()] };
  }
}

export async function readBack({ files, map }, { withMap }) {
  const { database } = await loadDatabase(files, new Diagnostics(), withMap ? { map } : {});
  return database;
}

/** The messages that carry the source's packets to a target's reader. */
export async function messagesFor(packets, source, { map }, { dems }) {
  if (!dems || packets.length === 0) return packets;
  const options = { to: dems, map, onError: () => undefined, onWarning: () => undefined };
  const stream = Buffer.concat(await collect(transcode(packets, source, new Diagnostics(), options)));
  const messages = [];
  for (let at = 0; at < stream.length; at += stream.readUInt16BE(at)) {
    messages.push(stream.subarray(at, at + stream.readUInt16BE(at)));
  }
  return messages;
}
