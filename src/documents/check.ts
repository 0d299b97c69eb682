import { unlistedMessage } from '../core/catalog/part-number';
import { isDutyKey } from '../core/duty/keys';
import { readDuty, type DutyReading } from '../core/duty/read';
import { evaluate } from '../core/evaluate';
import { t } from '../core/l10n';
import { findingsOf, raise } from '../core/rules';
import type { Finding } from '../core/rules/rule';
import type { PlacedEntry } from './annotations/syntax';
import type { CheckedMention, PlacedFinding } from './reading';
import type { WrittenDuty } from './recognition/mention';
import type { Environment } from './settings';
import type { Span } from './span';

function placeOne(
  { code, severity, message, field }: Finding,
  { start, end }: Span,
  mention?: CheckedMention,
): PlacedFinding {
  return { code, severity, message, field, start, end, mention };
}

export function place(findings: readonly Finding[], span: Span, mention?: CheckedMention): PlacedFinding[] {
  return findings.map((finding) => placeOne(finding, span, mention));
}

/** The findings about a part number itself. */
export function numberFindings(mention: CheckedMention, { rules }: Environment): PlacedFinding[] {
  const { number, text } = mention;
  if (number.status === 'unbundled' || (number.status === 'listed' && text === number.partNumber)) return [];
  const findings =
    number.status === 'listed'
      ? raise('spelling', t('“{0}” is written {1} in the catalogue.', text, number.partNumber), rules)
      : raise(number.status, unlistedMessage(number), rules);
  return place(findings, mention, mention);
}

/** Applies the rules to one mention after another, each finding at the value at fault. */
export class Checker {
  readonly findings: PlacedFinding[] = [];
  private readonly hasDefaults: boolean;
  /** The parts on one line share a duty, which is read and faulted once. */
  private last?: { written: WrittenDuty; duty: DutyReading<PlacedEntry> };

  /** Each part and duty that gave no finding. A large BOM repeats them, and then only its findings are wanted. */
  private readonly passed?: Set<string>;

  constructor(
    private readonly environment: Environment,
    findingsOnly: boolean,
  ) {
    if (findingsOnly) this.passed = new Set();
    this.hasDefaults = Object.keys(environment.defaultDuty).length > 0;
  }

  /** Also reads the mention's duty into it. */
  check(mention: CheckedMention): void {
    const { number, written, confidence } = mention;
    if (confidence !== 'certain' || number.status === 'unbundled') return;
    for (const finding of numberFindings(mention, this.environment)) this.findings.push(finding);
    if (!written || (written.entries.length === 0 && !written.fault && !this.hasDefaults)) return;

    const signature = this.passed && !written.fault ? signatureOf(number.partNumber, written.entries) : '';
    if (this.passed?.has(signature)) return;
    const countBefore = this.findings.length;
    const duty = (mention.duty = this.last?.written === written ? this.last.duty : this.read(written, mention));
    if (number.status !== 'listed') return;
    for (const finding of findingsOf(evaluate(number.part, duty.duty, duty.problems), this.environment.rules)) {
      const { field = '' } = finding;
      this.findings.push(placeOne(finding, (isDutyKey(field) && duty.sources[field]) || mention, mention));
    }
    if (duty.problems.length === 0 && this.findings.length === countBefore) this.passed?.add(signature);
  }

  private read(written: WrittenDuty, mention: CheckedMention): DutyReading<PlacedEntry> {
    const { rules, defaultDuty } = this.environment;
    const duty = readDuty(written.entries, defaultDuty);
    if (written.fault) duty.problems.push(written.fault);
    for (const { message, field, entry } of duty.problems) {
      const span = entry ? spanOfEntry(entry) : (written.fault ?? mention);
      this.findings.push(...place(raise('bad-value', message, rules, field), span, mention));
    }
    this.last = { written, duty };
    return duty;
  }
}

/** Equal only for the same part under a duty that reads the same. */
function signatureOf(partNumber: string, entries: readonly PlacedEntry[]): string {
  let signature = partNumber;
  for (const { key, text, unit = '', decimalMark } of entries) {
    const mark = decimalMark && text.length > 4 && /[.,]\d{3}/.test(text) ? (decimalMark() ?? '?') : '';
    signature += `\n${key}=${text}\t${unit}${mark}`;
  }
  return signature;
}

/** An unknown key is at fault itself; otherwise its value is. */
function spanOfEntry(entry: PlacedEntry): Span {
  return (!isDutyKey(entry.key) && entry.keySpan) || entry;
}
