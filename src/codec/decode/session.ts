import type { AlarmLevel } from '../../model/index.js';
import type { Catalog } from '../catalog.js';
import type { DemHeader } from '../framing/dem-header.js';
import type { ValueSlot } from '../plan.js';
import type { Monitor } from '../values/alarms.js';
import { Scope } from '../values/scope.js';

/** What the compiled functions of one decoder share. */
export class DecodingSession {
  readonly scope: Scope;
  readonly monitors = new Map<string, Monitor>();
  /** The names of the values that are wanted, when not all are. */
  selected: ReadonlySet<string> | undefined;
  /** These describe the message in hand. */
  index = 0;
  matched = false;
  header: DemHeader | undefined;
  alarms: [name: string, level: AlarmLevel][] | undefined;
  changes: [name: string, level: AlarmLevel][] | undefined;
  /** By name, whether each sample is invalid. A value whose samples are all valid is absent. */
  invalid: Map<string, readonly boolean[]> | undefined;

  constructor(readonly catalog: Catalog) {
    this.scope = new Scope(catalog);
  }

  get hasFindings(): boolean {
    return this.alarms !== undefined || this.changes !== undefined || this.header !== undefined;
  }

  noteInvalid(name: string, flags: readonly boolean[]): void {
    (this.invalid ??= new Map()).set(name, flags);
    // An empty list makes `hasFindings` true, which spares every other message a further test.
    this.alarms ??= [];
  }

  wants({ name }: ValueSlot): boolean {
    return this.selected?.has(name) ?? true;
  }
}
