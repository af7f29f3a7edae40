import { ItemReport } from '../../../../adapt/item-report.js';
import { cached } from '../../../../codec/cache.js';
import { Diagnostics, qualifiedName, type Item } from '../../../../model/index.js';

/** The parser will give another engineering value than xtcekit, or none. */
export const DIFFERS = 'xtce-dialect-differs';

/** Findings that wait, since a message may be laid out again in a plainer way. One item is met in many messages. */
export class HeldFindings {
  readonly #held = new Diagnostics();
  readonly #reports = new Map<string, ItemReport>();

  about(item: Item): ItemReport {
    return cached(this.#reports, qualifiedName(item), () => ItemReport.about(item, this.#held));
  }

  keepIn(other: HeldFindings): void {
    for (const finding of this.#held.items) other.#held.add(finding);
  }

  /** Gives each different finding once. */
  passTo(diagnostics: Diagnostics): void {
    const distinct = new Map(this.#held.items.map((finding) => [finding.message, finding]));
    for (const finding of distinct.values()) diagnostics.add(finding);
  }
}
