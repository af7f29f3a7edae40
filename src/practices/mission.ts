import type { Diagnostics } from '../model/index.js';

export interface Rates {
  /** DEMs a second. */
  readonly nominalRate?: number;
  readonly maximumRate?: number;
}

/** What the Required Practices need to know and most sources do not say. The rates serve packets that state none. */
export interface MissionFacts extends Rates {
  /** The System field of every DEM, 0 to 2047. */
  readonly systemCode?: number;
  /** The name of the root SpaceSystem. */
  readonly name?: string;
  readonly author?: string;
  readonly classification?: 'Public' | 'NASA' | 'Constellation';
  readonly validationStatus?: 'Working' | 'Draft' | 'Release' | 'Withdrawn';
  /** `MAJOR.MINOR.MICRO`. */
  readonly documentVersion?: string;
  /** By the packet's name in the source. They take precedence over the source's own. */
  readonly rates?: Readonly<Record<string, Rates>>;
  /** For commands that state none. */
  readonly accessGroup?: string;
  /** Seconds, for verifiers that state none. */
  readonly verifierTimeout?: number;
  /** The first 2 to 8 characters of generated CxCUIs. */
  readonly cuiPrefix?: string;
  /** From the mission's own spelling of a unit to its QNAME in Appendix F; an empty one means no unit. */
  readonly units?: Readonly<Record<string, string>>;
}

const DEFAULTS = {
  systemCode: 1,
  author: 'Not stated',
  classification: 'Constellation',
  nominalRate: 1,
  accessGroup: 'Default',
  verifierTimeout: 60,
} as const;

type Defaulted = keyof typeof DEFAULTS;

/** Hands out facts, and remembers which had to be assumed so that one warning can list them. */
export class Mission {
  readonly #assumed = new Set<Defaulted>();

  constructor(readonly given: MissionFacts) {}

  fact<Key extends Defaulted>(key: Key): NonNullable<MissionFacts[Key]> {
    const value = this.given[key];
    if (value === undefined) this.#assumed.add(key);
    return (value ?? DEFAULTS[key]) as NonNullable<MissionFacts[Key]>;
  }

  reportAssumptions(diagnostics: Diagnostics): void {
    if (this.#assumed.size === 0) return;
    const list = [...this.#assumed].sort().map((key) => `${key} ${JSON.stringify(DEFAULTS[key])}`);
    diagnostics.warning('lower-defaults', `assumed ${list.join(', ')}; set them with flags or --config`);
  }
}
