export type XtceVersion = '1.1' | '1.2' | '1.3';

export interface XtceWriteOptions {
  /** For native XTCE. The default is 1.2. */
  readonly xtceVersion?: XtceVersion;
}

export interface XtceCheckOptions {
  /** The folder of OMG's schemas. Without it the schema check does not run. */
  readonly schemaFolder?: string;
}
