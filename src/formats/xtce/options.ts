export type XtceVersion = '1.1' | '1.2' | '1.3';

export interface XtceReadOptions {
  /**
   * `yamcs` reads XTCE as Yamcs does, where that departs from the standard. With neither, the standard is followed, and
   * each departure is a warning.
   */
  readonly fromDialect?: 'yamcs' | 'standard';
}

export interface XtceWriteOptions {
  /** For native XTCE. The default is 1.2. */
  readonly xtceVersion?: XtceVersion;
}

/** The consumers that XTCE can be written for: Yamcs and space_packet_parser. */
export type XtceDialect = 'yamcs' | 'spp';

export interface XtceDialectOptions {
  /** Native XTCE in the forms that this consumer runs rightly. The file records it. */
  readonly dialect?: XtceDialect;
}

export interface XtceCheckOptions {
  /** The folder of OMG's schemas. Without it the schema check does not run. */
  readonly schemaFolder?: string;
}
