import { Peer, quoteAdapter, type PeerReply } from './peer.js';

/** The command that starts the adapter, for a shell. */
export const SPP_ADAPTER = quoteAdapter('spp');

/** docs/ground-systems.md says what each key holds. */
export interface SppPacket extends PeerReply {
  readonly container: string;
  readonly raw: Readonly<Record<string, unknown>>;
  readonly eng: Readonly<Record<string, unknown>>;
}

/** Real space_packet_parser. `root` is the container that packets start from, by default `CCSDSPacket`. */
export class Spp extends Peer<{ readonly root?: string }, SppPacket> {
  constructor() {
    super(SPP_ADAPTER);
  }
}
