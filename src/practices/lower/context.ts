import { basename } from 'node:path';
import type { Annotated, Diagnostics, Encoding, ScalarParameter } from '../../model/index.js';
import type { Mission } from '../mission.js';
import type { Carrier } from './encoding.js';
import type { Namer } from './identifiers.js';
import type { TopicAllocator } from './topics.js';
import type { LoweredType } from './type.js';
import type { UnitLowering } from './units.js';

/** What every step of one lowering shares. */
export interface Lowering {
  readonly diagnostics: Diagnostics;
  /** The source's root system, with which its full paths start. */
  readonly rootName: string;
  readonly mission: Mission;
  readonly namer: Namer;
  readonly topics: TopicAllocator;
  readonly lowerUnits: UnitLowering;
  /** Text whose maximum size is taken as no limit. */
  readonly roomyText: ReadonlySet<Encoding>;
}

export interface LoweredParameter extends Carrier, Pick<LoweredType, 'value'> {
  /** A scalar parameter of the source, or one leaf of an array or aggregate. */
  readonly source: ScalarParameter;
  readonly parameter: ScalarParameter;
}

/** By leaf name. */
export type LoweredParameters = ReadonlyMap<string, LoweredParameter>;

/** Without its folder, so that the map is the same wherever the source is checked out. */
export function placeOf({ source }: Annotated): string | undefined {
  return source && `${basename(source.file)}${source.line === undefined ? '' : `:${source.line}`}`;
}
