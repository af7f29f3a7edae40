import { dirname, resolve } from 'node:path';
import { z } from 'zod';
import { readInputFile } from '../io/files.js';
import { decodeText } from '../io/text.js';
import type { Diagnostics } from '../model/index.js';
import { statsOf } from '../io/folders.js';
import { REQUIREMENTS } from './catalogue.js';
import type { EvidenceClaim } from './results.js';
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

/** The user's claims, by requirement. */
export function readEvidence(paths: readonly string[], diagnostics: Diagnostics): Map<string, EvidenceClaim[]> {
  const claims = new Map<string, EvidenceClaim[]>();
  for (const path of paths) {
    const { evidence } = readShaped(readInputFile(path), evidenceShape, 'certify-bad-evidence', diagnostics);
    for (const { requirement, file, ...claim } of evidence) {
      if (!REQUIREMENTS.has(requirement)) {
        diagnostics.error('certify-unknown-requirement', `${requirement} is not a C3I requirement`, { file: path });
      }
      const attached = file && { path: file, sha256: sha256(readInputFile(resolve(dirname(path), file)).bytes) };
      claims.set(requirement, [...(claims.get(requirement) ?? []), { ...claim, ...(attached && { file: attached }) }]);
    }
  }
  return claims;
}

/** The evidence files and the files that they attach, none of which a report may replace. */
export function evidencePaths(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    // A pipe can be read only once.
    if (!statsOf(path)?.isFile()) return [path];
    const { evidence } = readShaped(readInputFile(path), evidenceShape, 'certify-bad-evidence');
    return [path, ...evidence.flatMap(({ file }) => (file ? resolve(dirname(path), file) : []))];
  });
}

/** Reasons, by case id. A line is an id, then optionally `#` and a reason. */
export function readKnownFailures(path: string | undefined, diagnostics: Diagnostics): Map<string, string> {
  const lines = path === undefined ? [] : decodeText(readInputFile(path), diagnostics).split(/\r\n?|\n/);
  return new Map(
    lines.flatMap((line) => {
      const [id = '', ...reason] = line.split(/(?:^|\s)#/);
      return id.trim() ? [[id.trim(), reason.join(' #').trim() || 'listed with no reason'] as const] : [];
    }),
  );
}
