import type { ItemReport } from '../../../../adapt/item-report.js';
import { buildCommand } from '../../../../codec/encode/commands.js';
import { resultOrFault } from '../../../../codec/faults.js';
import { CCSDS_LENGTH } from '../../../../codec/framing/ccsds.js';
import { DEM_SIZE } from '../../../../codec/framing/dem-header.js';
import {
  inheritanceChain,
  inheritedCriteria,
  type FlatCommand,
  type FlatMessage,
  type LayoutScope,
} from '../../../../layout/index.js';
import {
  atBit,
  compact,
  emptyDatabase,
  nonEmpty,
  XtcekitError,
  type Argument,
  type ComputedEntry,
  type Container,
  type Database,
  type Entry,
} from '../../../../model/index.js';
import { makeUnsigned } from './bits.js';
import { MAX_INTEGER_BITS, reportLack } from './capabilities.js';
import type { OpenedCommandEntry } from './command-fields.js';
import { Lack } from './conditions.js';

/** A command's fields, as far as their places and sizes are fixed. */
export interface FixedHead {
  readonly flat: FlatCommand;
  readonly message: FlatMessage;
  readonly fields: readonly OpenedCommandEntry[];
  /** Whether fields of no fixed size follow. */
  readonly varies: boolean;
  readonly report: ItemReport;
}

/** Whether a computed field has one value, whatever the arguments are. */
function isConstant({ computation }: ComputedEntry, { fields, varies }: FixedHead): boolean {
  const open = fields.filter(({ argument }) => argument);
  if (!('covers' in computation) || !computation.covers)
    return !varies && (computation.kind === 'length' || open.length === 0);
  const { offset, sizeInBits } = computation.covers;
  return (
    !varies && open.every(({ start = 0, step }) => start >= offset + sizeInBits || start + (step.size ?? 0) <= offset)
  );
}

export function reportUnfilled(what: string, report: ItemReport): void {
  reportLack(
    report,
    `a ${what} that depends on the arguments`,
    'send zeros there, for a command post-processor to fill',
  );
}

function makeZeros(name: string, sizeInBits: number): Argument {
  if (sizeInBits <= MAX_INTEGER_BITS)
    return { name, type: { kind: 'integer', encoding: makeUnsigned(sizeInBits) }, initialValue: 0 };
  const initialValue = '00'.repeat(Math.ceil(sizeInBits / 8));
  return { name, type: { kind: 'binary', encoding: { kind: 'binary', sizeInBits } }, initialValue };
}

/** The command with every argument that an operator gives as zero bits. */
function makeBlank(head: FixedHead, spareBits: number, framing: Database['framing'], scope: LayoutScope): Database {
  const { flat, message, fields, varies, report } = head;
  const chain = inheritanceChain(message.container, scope.containers);
  const isPredefined =
    !varies && fields.every(({ argument, check, isIncluded }) => !argument && !(check && isIncluded));
  const blanks: Argument[] = [];
  const entries = fields.map(({ step, start = 0, argument, check }): Entry => {
    const { entry, size = 0 } = step;
    const position = atBit(start);
    if (entry.kind === 'computed' && !isConstant(entry, head)) {
      reportUnfilled(entry.computation.kind, report);
      return { kind: 'fixed', sizeInBits: entry.sizeInBits, value: 0, position };
    }
    if (check && !isPredefined) {
      reportUnfilled(check.kind, report);
      return { kind: 'fixed', sizeInBits: size, value: 0, position };
    }
    if (!argument) return { ...entry, position };
    const name = `blank ${blanks.length}`;
    blanks.push(makeZeros(name, Math.max(size, 1)));
    return { kind: 'argument', argument: name, position, repeat: size === 0 ? { count: 0, gap: 0 } : undefined };
  });
  const sizeInBits = varies ? message.leastSize + spareBits : message.container.sizeInBits;
  const container: Container = compact({
    name: 'Command',
    base: { container: 'Criteria', condition: inheritedCriteria(chain) },
    signature: chain.flatMap((link) => link.signature ?? []),
    presets: message.container.presets,
    topic: message.topic,
    checks: isPredefined ? nonEmpty(chain.flatMap((link) => link.checks ?? [])) : undefined,
    sizeInBits: message.topic ? undefined : sizeInBits,
    entries,
  });
  const used = new Set(
    fields.flatMap(({ step, argument }) => (argument || step.part.kind !== 'value' ? [] : step.part.item)),
  );
  return {
    ...emptyDatabase('Blank'),
    framing,
    parameters: fields.flatMap(
      ({ step }) => (step.entry.kind === 'parameter' && scope.parameters.get(step.name)) || [],
    ),
    containers: [{ name: 'Criteria', abstract: true, role: 'command', entries: [] }],
    commands: [
      { name: 'Command', arguments: [...flat.arguments.filter((one) => used.has(one)), ...blanks], container },
    ],
  };
}

/**
 * The bytes that a command has whatever its arguments are: its header, its fixed and hidden values, its length and its
 * padding. They come from the encoder, so they are just what the source sends.
 */
export function buildConstants(head: FixedHead, framing: Database['framing'], scope: LayoutScope): Uint8Array | Lack {
  const build = (spareBits: number): Uint8Array | XtcekitError =>
    resultOrFault(() => buildCommand(makeBlank(head, spareBits, framing, scope), 'Command'));
  const bytes = build(0);
  if (bytes instanceof XtcekitError)
    return new Lack(`a command that cannot be built (${bytes.message.replace(/^Command: /, '')})`);
  if (!head.varies) return bytes;

  const longer = build(64);
  const { offset, sizeInBits } = head.message.topic ? DEM_SIZE : CCSDS_LENGTH;
  const length = bytes.subarray(offset / 8, (offset + sizeInBits) / 8);
  const moves = longer instanceof Uint8Array && length.some((byte, at) => byte !== longer[offset / 8 + at]);
  if (moves || head.message.topic) {
    length.fill(0);
    reportUnfilled('length', head.report);
  }
  return bytes;
}
