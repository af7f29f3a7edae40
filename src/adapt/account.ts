import type { LOSS_TITLES, ModelPart, PartField, UnlistedField } from './model-parts.js';

/** For a part that is never written, since the writer reports the loss of whatever holds it. */
export const LEFT_OUT = '*';

/** The names of fields, with blanks between them. `descriptions` stands for the short one and the long one. */
export type FieldLists = { readonly [Part in ModelPart]?: string };

/** What one writer does with every field of the model. */
export interface Account {
  /** How a loss is reported. It is a note only for a target that does not set out to hold the whole database. */
  readonly reports: { readonly target: string; readonly code: string; readonly asNotes?: true };
  /** The writer's own code writes these, and warns where it cannot do so exactly. */
  readonly handled: Required<FieldLists>;
  /** The target has no place for these, so `reportLosses` names each item that has one. */
  readonly lost?: FieldLists;
  /** Exceptions to `handled`, on one side only. */
  readonly lostInTelemetry?: FieldLists;
  readonly lostInCommands?: FieldLists;
}

type Words<List> = List extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Exclude<List & string, ''>;
type Expanded<Word> = Word extends 'descriptions' ? 'shortDescription' | 'longDescription' : Word;
type FieldsIn<Lists, Part> = Lists extends Record<Part & string, infer List> ? Expanded<Words<List>> : never;
/** The fields of a part that some of an account's lists name. */
type Listed<Given, Lists, Part> = FieldsIn<Given[keyof Given & Lists], Part>;
type Titled<Part> = Part extends keyof typeof LOSS_TITLES ? keyof (typeof LOSS_TITLES)[Part] : never;

type PartFaults<Given extends Account, Part extends ModelPart> = Given['handled'][Part] extends typeof LEFT_OUT
  ? never
  : | `${Part}.${Exclude<PartField<Part> & string, Listed<Given, 'handled' | 'lost', Part>>} is neither handled nor lost`
    | `${Part}.${Exclude<Listed<Given, 'handled', Part>, PartField<Part>>} is not in the model`
    | `${Part}.${Exclude<Listed<Given, `lost${string}`, Part>, Titled<Part>>} needs a title in LOSS_TITLES`;

type Faults<Given extends Account> =
  | { [Part in ModelPart]: PartFaults<Given, Part> }[ModelPart]
  | `${UnlistedField} belongs to a type that ModelParts lacks`;

/** Declares a writer's account. The result is an `Account` only if it is whole, and else the compiler says why. */
export function defineAccount<const Given extends Account>(
  account: Given,
): [Faults<Given>] extends [never] ? Account : { fault: `${Faults<Given>}.` } {
  return account as never;
}
