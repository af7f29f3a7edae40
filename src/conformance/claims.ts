import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { readInputFile } from '../io/files.js';
import { decodeText } from '../io/text.js';
import { addTo, type Diagnostics } from '../model/index.js';
import { REQUIREMENTS } from './catalogue.js';
import type { EvidenceClaim } from './results.js';
import type { CertifySettings } from './settings.js';
import { readShaped } from './shapes/common.js';
import { sha256 } from './suite/case.js';

const optionalText = z.string().optional();

export const evidenceShape = z.strictObject({
  version: z.literal(1),
  evidence: z.array(
    z.strictObject({
      requirement: z.string(),
      claim: z.string().min(1),
      by: optionalText,
      date: optionalText,
      reference: optionalText,
      file: optionalText.describe('A path from the folder of the evidence file. Its hash is recorded.'),
    }),
  ),
});

/** What the user says beside a run. */
export interface Claims {
  /** By requirement. */
  readonly evidence: ReadonlyMap<string, readonly EvidenceClaim[]>;
  /** Reasons, by case id. */
  readonly knownFailures: ReadonlyMap<string, string>;
  /** The files that the evidence attaches, which no report may replace. */
  readonly attachments: readonly string[];
}

/** A line is an id, then optionally `#` and a reason. */
function readKnownFailures(path: string | undefined, diagnostics: Diagnostics): Map<string, string> {
  const lines = path === undefined ? [] : decodeText(readInputFile(path), diagnostics).split('\n');
  return new Map(
    lines.flatMap((line) => {
      const [id = '', ...reason] = line.split(/(?:^|\s)#/);
      return id.trim() ? [[id.trim(), reason.join(' #').trim() || 'listed with no reason'] as const] : [];
    }),
  );
}

/** Reads each file once, since it may be a pipe. Usable only if `diagnostics` has no errors. */
export function readClaims(settings: CertifySettings, diagnostics: Diagnostics): Claims {
  const evidence = new Map<string, EvidenceClaim[]>();
  const attachments: string[] = [];
  for (const path of settings.evidence ?? []) {
    const given = readShaped(readInputFile(path), evidenceShape, 'certify-bad-evidence', diagnostics);
    for (const { requirement, file, ...claim } of given.evidence) {
      if (!REQUIREMENTS.has(requirement)) {
        diagnostics.error('certify-unknown-requirement', `${requirement} is not a C3I requirement`, { file: path });
      }
      const attached = file && readInputFile(resolve(dirname(path), file));
      if (attached) attachments.push(attached.path);
      addTo(
        evidence,
        requirement,
        attached ? { ...claim, file: { path: file, sha256: sha256(attached.bytes) } } : claim,
      );
    }
  }
  return { evidence, attachments, knownFailures: readKnownFailures(settings.knownFailures, diagnostics) };
}
