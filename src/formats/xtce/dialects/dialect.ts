import type { Database, Diagnostics } from '../../../model/index.js';
import type { Node } from '../node.js';

/** How to write XTCE that one consumer runs rightly. */
export interface DialectWriter {
  /**
   * The same meaning, in forms that the consumer runs. It may add, take away, split, retype, reorder and rename items:
   * the way back to the source is found by comparing the two. What has no such form gets a warning.
   */
  rewrite(database: Database, diagnostics: Diagnostics): Database;
  /** Changes an item's element in place, where the consumer needs another spelling of the same model. */
  respell?(node: Node): void;
}

export const DIALECT_CODES = {
  /** The consumer will give another value, alarm or command for an item, or none. */
  differs: 'xtce-dialect-differs',
  /** It is right on sound values, but does not refuse just the ones that the source does. */
  range: 'xtce-dialect-range',
  /** How it treats the file as a whole, and what to set up. */
  note: 'xtce-dialect-note',
} as const;
