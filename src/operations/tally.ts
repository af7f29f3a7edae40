import type { Place, StreamObserver } from '../codec/decode/streams.js';
import { CHECK_FAILED } from '../codec/faults.js';
import type { Diagnostic, Diagnostics } from '../model/index.js';

/** Distinct findings that are counted one by one. Past this, they are counted by code. */
const MAX_DISTINCT_FINDINGS = 1000;

type CountedSeverity = 'error' | 'warning';

const place = (message: string, { index, offset }: Place): string => `message ${index} at byte ${offset}: ${message}`;

/** Counts a stream's findings, keeping only the first of each kind, so that memory stays flat. */
export class Tally implements StreamObserver {
  errorCount = 0;
  readonly #findings = new Map<string, Diagnostic & { count: number }>();

  constructor(readonly file: string) {}

  readonly onError: NonNullable<StreamObserver['onError']> = ({ code, error, container }, at) => {
    const subject = code === 'decode-damaged' ? String(at.offset) : (container ?? error);
    this.count('error', code, subject, () => place(error, at));
  };

  readonly onWarning: NonNullable<StreamObserver['onWarning']> = ({ code, subject, message }, at) => {
    this.count(code === CHECK_FAILED ? 'error' : 'warning', code, subject, () => place(message, at));
  };

  count(severity: CountedSeverity, code: string, subject: string, describe: () => string, line?: number): void {
    if (severity === 'error') this.errorCount++;
    const own = `${severity} ${code} ${subject}`;
    const key = this.#findings.size < MAX_DISTINCT_FINDINGS || this.#findings.has(own) ? own : `${severity} ${code}`;
    const finding = this.#findings.get(key);
    if (finding) finding.count++;
    else this.#findings.set(key, { severity, code, message: describe(), line, count: 1 });
  }

  report(severity: CountedSeverity, diagnostics: Diagnostics): void {
    for (const { code, message, line, count, severity: own } of this.#findings.values()) {
      const at = { file: this.file, ...(line && { line }) };
      if (own === severity) diagnostics[severity](code, count > 1 ? `${message} (${count} times in all)` : message, at);
    }
  }
}
