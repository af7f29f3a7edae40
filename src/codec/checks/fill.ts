import { countBits } from '../../layout/index.js';
import { XtcekitError, type BitRun } from '../../model/index.js';
import type { Canvas } from '../encode/canvas.js';
import { badLayout, someOf, type MessageWarning } from '../faults.js';
import type { MessagePlan } from '../plan.js';
import { bytesOfInteger, windowOf } from '../values/bits.js';
import { describeCovered, type CheckLedger, type ComputableCheck } from './ledger.js';
import { nameCheck } from './methods.js';
import { describeMismatch } from './verify.js';

function overlaps(a: BitRun, b: BitRun): boolean {
  return a.offset < b.offset + b.sizeInBits && b.offset < a.offset + a.sizeInBits;
}

/** Puts each check after those whose fields it covers. */
function orderChecks(checks: readonly ComputableCheck[]): ComputableCheck[] {
  const pending = [...checks];
  const isReady = ({ covered }: ComputableCheck): boolean =>
    !pending.some(({ runs }) => runs.some((run) => overlaps(run, covered)));
  const ordered: ComputableCheck[] = [];
  while (pending.length > 0) {
    const next = pending.findIndex(isReady);
    if (next < 0) throw badLayout(`the checks in ${someOf(pending.map(({ field }) => field.name))} cover each other`);
    ordered.push(...pending.splice(next, 1));
  }
  return ordered;
}

function fillCheck(one: ComputableCheck, canvas: Canvas): void {
  const { field, runs } = one;
  const message = windowOf(canvas.bytes);
  const mismatch = field.isGiven ? describeMismatch(one, message) : undefined;
  if (mismatch) throw new XtcekitError('encode-conflict', `${field.name}: ${mismatch}; leave it out to have it filled`);
  canvas.paint({ name: field.name, runs, bytes: bytesOfInteger(one.compute(message), countBits(runs)) });
}

function warnOfCoverage(one: ComputableCheck): MessageWarning {
  const subject = one.field.name;
  const message = `${subject}: its ${nameCheck(one.check)} is taken to cover ${describeCovered(one)} and no others`;
  return { code: 'encode-check-coverage', subject, message: `${message}, which XTCE leaves in doubt` };
}

function warnOfUnheld({ message: { name, topic }, unheldChecks }: MessagePlan): MessageWarning[] {
  if (topic || unheldChecks.length === 0) return [];
  const message = `it declares a check (${someOf(unheldChecks.map(nameCheck))}) that none of its fields holds, so that is not computed`;
  return [{ code: 'encode-check-unheld', subject: name, message }];
}

/** Computes the checks of a message whose other bits are all in place. One that cannot be must have been given. */
export function fillChecks(plan: MessagePlan, ledger: CheckLedger, canvas: Canvas): MessageWarning[] {
  if (!plan.holdsChecks) return warnOfUnheld(plan);
  const obstacle = plan.message.topic && "it covers the source's layout, and this is a DEM";
  const computable: ComputableCheck[] = [];
  for (const one of ledger.resolve(8 * canvas.bytes.length, obstacle)) {
    if (!('obstacle' in one)) computable.push(one);
    else if (!one.field.isGiven) {
      const cause = `its ${nameCheck(one.check)} cannot be computed, since ${one.obstacle}`;
      throw new XtcekitError('encode-missing', `${one.field.name}: ${cause}; give its value`);
    }
  }
  for (const one of orderChecks(computable)) fillCheck(one, canvas);
  return [...computable.filter(({ isInferred }) => isInferred).map(warnOfCoverage), ...warnOfUnheld(plan)];
}
