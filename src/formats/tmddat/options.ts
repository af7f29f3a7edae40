export interface TmddatReadOptions {
  /** Which of TMDDAT's two DECAL files gives the limits. */
  readonly radarMode?: 'mapping' | 'standby';
  /** Which of TMDDAT's decommutation maps to read, by sequence number or name. */
  readonly decomMap?: string;
}

export interface TmddatWriteOptions {
  /** Wrap TMDDAT files as SFDUs. */
  readonly sfdu?: boolean;
}
