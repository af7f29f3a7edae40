import type { Account } from '../adapt/account.js';
import type { InputFile, OutputFile } from '../io/files.js';
import type { Annotated, Database, Described, Diagnostics, Item } from '../model/index.js';
import type { FindNotRun } from './not-run.js';

/** One option of a format, as the command line offers it. */
export interface FormatOption {
  /** Such as `--decom-map <map>`. With no `<value>` it is a switch. */
  readonly flag: string;
  readonly help: string;
  readonly choices?: readonly string[];
  /** The environment variable that gives its default. */
  readonly env?: string;
  /** Whether a `--config` file may give it too. */
  readonly isConfigurable?: boolean;
}

/** Each option that the library takes has a flag, or this does not compile. */
export type OptionTable<Values> = { readonly [Key in keyof Values]-?: FormatOption };

/** How a reader reaches the files that a list names. */
export interface ReadContext {
  /** The plain names of the files in the same folder as `file`. */
  readonly listBeside?: (file: InputFile) => readonly string[];
  /** Reads one of those files. It refuses anything outside that folder. */
  readonly readBeside?: (file: InputFile, name: string) => InputFile;
}

/**
 * A name as users see it in the source, and in what was written. A `local` one is an argument's or a member's. A
 * `change` pairs a parameter with the derived one whose limits stand for its change alarm.
 */
export interface Rename {
  readonly kind: 'parameter' | 'container' | 'command' | 'local' | 'change';
  readonly from: string;
  readonly to: string;
}

/** What a writer is told, beside its own options. */
export interface WriteContext {
  /** The date to stamp on outputs that need one. */
  readonly date?: Date;
  /** For a target of DEMs: the source's name of each item that lowering renamed. */
  readonly sourceNames?: ReadonlyMap<string, string>;
  /** For a dialect: hears of the names that its consumer will know by another spelling. */
  readonly onRenames?: (renames: readonly Rename[]) => void;
}

/** Faults go to `diagnostics` and the work goes on, so that one run reports them all. */
export interface TargetWriter<Write = object> {
  /** What `write` does with each field of the model. `convert` reports the ones that it lists as lost. */
  readonly account: Account;
  /** Names in a warning whatever else the target cannot hold. */
  write(database: Database, diagnostics: Diagnostics, options?: Write & WriteContext): OutputFile[];
}

/** A result that comes with errors is never used. */
export interface FormatReader<Read = object> {
  /** Reads several files as one database. When `diagnostics.validating` is set, it runs all of the format's rules. */
  read(
    files: readonly InputFile[],
    diagnostics: Diagnostics,
    options?: Read & ReadContext,
  ): Database | Promise<Database>;
  /** For a folder: whether the reader would take a file for a table, going by its name and its first lines. */
  isTable?(head: InputFile): boolean;
  /** For a folder with a list: the names of the files that the list gives as its tables. */
  listTables?(list: InputFile): string[];
}

/** What `formats/NAME/index.ts` exports as `format`. */
export interface Format<Read = object, Write = object> extends FormatReader<Read>, TargetWriter<Write> {}

/** A check that `validate` runs beside the reader's own rules. */
export interface ExtraCheck<Values = object> {
  /** Its key in the `checks` of a validation. */
  readonly key: string;
  readonly title: string;
  readonly options: OptionTable<Values>;
  /** What to tell the user when it did not run. */
  readonly whenSkipped?: string;
  isAsked(options: Values): boolean;
  /** The error for asking it of another format. Without one, the request is passed over. */
  refuse?(format: string): Error;
  run(file: InputFile, diagnostics: Diagnostics, options: Values): Promise<void>;
}

/** A group of items that only a format's own facts record. */
export interface ItemGroup extends Described {
  /** What the format calls it. Subsystems are one whatever their letter case. */
  readonly role: 'Subsystem' | 'Owner';
  readonly name: string;
}

/** An item's page in a data dictionary. Without a `kind`, it lies beside the page that links to it. */
export interface LinkedPage {
  readonly kind?: 'packets' | 'parameters' | 'commands' | 'subsystems';
  readonly name: string;
  /** Set when the name may stand for a packet's APID. */
  readonly apid?: number;
}

/** What a data dictionary makes of a format's own facts, in whichever format they have arrived. */
export interface DictionaryFacts {
  /** The groups that a database defines, whether or not anything belongs to them. */
  listGroups?(database: Database): ItemGroup[];
  findMemberships(item: Item): ItemGroup[];
  /** The page that a link in a description means, if it is one of the format's own dictionary. */
  parseLink?(href: string): LinkedPage | 'front' | undefined;
}

/** Something that `convert` can write. It holds only data and `import()`s, since every run loads all descriptors. */
export interface TargetDescriptor<Write = object, Check = object> {
  readonly title: string;
  readonly writeOptions: OptionTable<Write>;
  /**
   * Set when it holds DEMs, so that a source is lowered first and a map is written. The map answers to a target that
   * `defines` them; one that `describes` them takes DEMs as they are, and leaves the map's source alone.
   */
  readonly dems?: 'defines' | 'describes';
  /** Whether containers keep their bases, and so their payloads. */
  readonly keepsInheritance?: boolean;
  readonly check?: ExtraCheck<Check>;
  load(options?: Write): Promise<TargetWriter<Write>>;
}

/** All that the rest of xtcekit knows of a format. */
export interface FormatDescriptor<
  Name extends string = string,
  Read = object,
  Write = object,
  Check = object,
> extends TargetDescriptor<Write, Check> {
  readonly name: Name;
  /** With its dot. Empty for a folder. */
  readonly extension: string;
  /** The names of its files. They decide only when no format knows the content. */
  readonly fileNames: RegExp;
  /** What its text looks like. Every format's `start` is tried before any `line`, and those before any `hint`. */
  readonly marks: { readonly start?: RegExp; readonly line?: RegExp; readonly hint?: RegExp };
  /** Set when its files make sense only as a folder's whole, which is called a delivery. */
  readonly folder?: {
    /** The names of the files that list a delivery's tables. */
    readonly lists?: RegExp;
    /** The names of the subfolders among which a delivery may be divided. */
    readonly parts?: RegExp;
  };
  /** It is made from a source and often lies beside it, so in a folder it gives way to any other format. */
  readonly isProduct?: boolean;
  /** It can hold a database in the Required Practices as it stands, so that a map applies to it. */
  readonly takesMap?: boolean;
  /** The diagnostic code which says that no extra check can make sense of a file. */
  readonly malformedCode?: string;
  readonly readOptions: OptionTable<Read>;
  load(): Promise<Format<Read, Write>>;
  /** Loads the reader alone, where the writer would slow a short run. */
  loadReader?(): Promise<FormatReader<Read>>;
  loadDictionaryFacts?(): Promise<DictionaryFacts>;
  /** For a format whose annotations may declare things that decoding and building do not run. */
  loadNotRunFinder?(): Promise<FindNotRun>;
  /** For annotations in which an earlier release kept what is now a field of the model, in whichever format. */
  readonly earlierForms?: {
    isHeldBy(item: Annotated): boolean;
    adopt(database: Database): Promise<Database>;
  };
}

/** Another way to write a format, such as a profile or a dialect. Options choose it, and the format's reader reads it. */
export interface VariantDescriptor<
  Name extends string = string,
  Write = object,
  Check = object,
> extends TargetDescriptor<Write, Check> {
  readonly variantOf: Name;
  isChosen(options: Write): boolean;
  /** What is wrong with the options, once it is chosen. */
  findMisuse?(options: Write): string | undefined;
}
