import type { Place, StreamObserver } from '../codec/decode/streams.js';
import type { Diagnostics, SourceLocation } from '../model/index.js';

/** Distinct findings that are counted one by one. Past this, they are counted by code. */
const MAX_DISTINCT_FINDINGS = 1000;

interface CountedFinding {
  readonly severity: 'error' | 'warning';
  readonly code: string;
  readonly message: string;
  readonly at: SourceLocation;
  count: number;
}

/** Counts a stream's findings, keeping only the first of each kind, so that memory stays flat. */
export class Tally implements StreamObserver {
  errorCount = 0;
  readonly #findings = new Map<string, CountedFinding>();

  constructor(readonly file: string) {}

  readonly onError: NonNullable<StreamObserver['onError']> = ({ code, error, container }, place) => {
    const subject = code === 'decode-damaged' ? String(place.offset) : (container ?? error);
    this.count('error', code, subject, () => this.#placed(error, place));
  };

  readonly onWarning: NonNullable<StreamObserver['onWarning']> = ({ code, subject, message }, place) => {
    this.count('warning', code, subject, () => this.#placed(message, place));
  };

  count(
    severity: CountedFinding['severity'],
    code: string,
    subject: string,
    describe: () => string,
    line?: number,
  ): void {
    if (severity === 'error') this.errorCount++;
    const own = `${severity} ${code} ${subject}`;
    const key = this.#findings.size < MAX_DISTINCT_FINDINGS || this.#findings.has(own) ? own : `${severity} ${code}`;
    const finding = this.#findings.get(key);
    if (finding) finding.count++;
    else
      this.#findings.set(key, {
        severity,
        code,
        message: describe(),
        at: { file: this.file, ...(line && { line }) },
        count: 1,
      });
  }

  report(severity: CountedFinding['severity'], diagnostics: Diagnostics): void {
    for (const { code, message, at, count, severity: own } of this.#findings.values()) {
      if (own === severity) diagnostics[severity](code, count > 1 ? `${message} (${count} times in all)` : message, at);
    }
  }

  #placed(message: string, { index, offset }: Place): string {
    return `message ${index} at byte ${offset}: ${message}`;
  }
}
