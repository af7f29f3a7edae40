import { Peer, quoteAdapter, type PeerFile, type PeerReply } from './peer.js';

/** The command that starts the adapter, for a shell. */
export const YAMCS_ADAPTER = quoteAdapter('yamcs');

export type YamcsFile = PeerFile;

export interface YamcsLoadOptions {
  /** The container that packets start from. By default, Yamcs's own choice. */
  readonly root?: string;
  /** Name everything `/Root/System/Item`, and not only where short names clash. */
  readonly fullPaths?: boolean;
}

/** docs/ground-systems.md says what each key holds. */
export interface YamcsPacket extends PeerReply {
  readonly container: string;
  readonly containers: readonly string[];
  readonly raw: Readonly<Record<string, unknown>>;
  readonly eng: Readonly<Record<string, unknown>>;
  readonly invalid: readonly string[];
  readonly alarms: Readonly<Record<string, string>>;
  readonly monitoring: Readonly<Record<string, string>>;
}

/** Real Yamcs, in one JVM. */
export class Yamcs extends Peer<YamcsLoadOptions, YamcsPacket> {
  constructor() {
    super(YAMCS_ADAPTER);
  }

  encodeCommand(name: string, values: object = {}): Promise<PeerReply & { bytes?: string }> {
    return this.ask({ op: 'encodeCommand', name, arguments: values });
  }
}
