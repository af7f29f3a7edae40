import type { CaseOutcome, RequirementOutcome } from '../../conformance/results.js';
import type { Tone } from '../html/parts.js';

export type Wording = readonly [tone: Tone, label: string];

export const REQUIREMENT_OUTCOMES: Readonly<Record<RequirementOutcome, Wording>> = {
  passed: ['good', 'Passed'],
  failed: ['bad', 'Failed'],
  needsEvidence: ['open', 'Needs evidence'],
  notSupported: ['open', 'Not supported'],
  notRun: ['open', 'Not run in full'],
  notApplicable: ['quiet', 'Not applicable'],
};

export const CASE_OUTCOMES: Readonly<Record<CaseOutcome, Wording>> = {
  passed: ['good', 'Passed'],
  wrongAnswer: ['bad', 'Wrong answer'],
  wrongfulRejection: ['bad', 'Wrongful rejection'],
  crash: ['bad', 'Crash'],
  timeout: ['bad', 'Timeout'],
  malformedReply: ['bad', 'Malformed reply'],
  unsupported: ['open', 'Not supported'],
  notRun: ['open', 'Not run'],
};

/** The most of one value, message or log that a report shows. `results.json` has it whole. */
const MAX_SHOWN_CHARACTERS = 4000;

export function clipped(text: string): string {
  const over = text.length - MAX_SHOWN_CHARACTERS;
  return over > 0 ? `${text.slice(0, MAX_SHOWN_CHARACTERS)}… (${over} more characters are in results.json)` : text;
}
