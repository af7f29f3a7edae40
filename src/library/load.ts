import type { FormatName } from '../registry/types.js';
import type { Database, Diagnostics } from '../model/index.js';
import { loadDatabase as load, type Input, type LoadedDatabase } from '../workflows/load.js';
import { validate as check, type Validation } from '../workflows/validate.js';
import { checked } from './checked.js';

export interface ReadOptions {
  /** Detected when absent. */
  readonly from?: FormatName;
  /** Which of TMDDAT's two DECAL files gives the limits. */
  readonly radarMode?: 'mapping' | 'standby';
  /** Which of TMDDAT's decommutation maps to read, by sequence number or name. */
  readonly decomMap?: string;
  /** The generator of the CRC in HOSC commands for AXAF, such as `x^8+x^2+x+1` or `0x07`. */
  readonly crcPolynomial?: string;
}

export interface LoadOptions extends ReadOptions {
  /** The map file of a database in the Required Practices, which restores its source's names and layout. */
  readonly map?: Input;
}

export interface ValidateOptions extends ReadOptions {
  /** With `constellation`, XTCE is also checked against the Required Practices. */
  readonly profile?: 'constellation' | 'native';
  /** The folder of OMG's schemas. Without it the schema check does not run. */
  readonly schemaFolder?: string;
}

/** Reads files and folders as one database. It rejects if they have errors, all of which are in `diagnostics`. */
export function loadDatabase(
  inputs: Input | readonly Input[],
  diagnostics: Diagnostics,
  options: LoadOptions = {},
): Promise<LoadedDatabase> {
  return checked(diagnostics, (own) => load([inputs].flat(), own, options));
}

/** Checks a database against its format's rules, and XTCE against the profile and OMG's schema if asked. */
export function validate(inputs: Input | readonly Input[], options: ValidateOptions = {}): Promise<Validation> {
  return check([inputs].flat(), options);
}

/** The files that a database was read from, which no output may replace. */
export function sourceFilesOf({ source, parameters, containers, commands }: Database): string[] {
  const items = [{ source }, ...parameters, ...containers, ...commands];
  return [...new Set(items.flatMap((item) => item.source?.file ?? []))];
}
