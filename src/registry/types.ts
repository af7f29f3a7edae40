import type { OptionTable } from '../formats/format.js';
import type * as list from './list.js';

type AnyDescriptor = (typeof list)[keyof typeof list];

/** The options of the tables that the descriptors hold under one key, as one type. */
type AllOptions<Holder, Key extends string> = (
  Holder extends { readonly [_ in Key]: OptionTable<infer Values> } ? (values: Values) => void : never
) extends (values: infer All) => void
  ? { readonly [Name in keyof All]?: All[Name] }
  : never;

/** What `from` and `to` accept. */
export type FormatName = Extract<AnyDescriptor, { name: string }>['name'];

/** The options that formats add to reading, to writing and to validating. */
export type FormatReadOptions = AllOptions<AnyDescriptor, 'readOptions'>;
export type FormatWriteOptions = AllOptions<AnyDescriptor, 'writeOptions'>;
export type FormatCheckOptions = AllOptions<NonNullable<AnyDescriptor['check']>, 'options'>;

export type { XtceDialect, XtceVersion } from '../formats/xtce/options.js';
