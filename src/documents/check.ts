import { unlistedMessage } from '../core/catalog/part-number';
import { isDutyKey } from '../core/duty/keys';
import { readDuty, type DutyReading } from '../core/duty/read';
import { evaluate } from '../core/evaluate';
import { t } from '../core/l10n';
import { findingsOf, raise } from '../core/rules';
import type { Finding } from '../core/rules/rule';
import type { PlacedEntry } from './annotations';
import type { CheckedMention, PlacedFinding } from './reading';
import type { WrittenDuty } from './recognition/mention';
import type { Environment } from './settings';
import type { Span } from './span';

export function place(findings: readonly Finding[], { start, end }: Span, mention?: CheckedMention): PlacedFinding[] {
  return findings.map(({ code, severity, message, field }) => ({
    code,
    severity,
    message,
    field,
    start,
    end,
    mention,
  }));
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

/** Reads each mention's duty into it, and applies the rules, each at the value at fault. */
export function checkMentions(mentions: readonly CheckedMention[], environment: Environment): PlacedFinding[] {
  const { rules, defaultDuty } = environment;
  const hasDefaults = Object.keys(defaultDuty).length > 0;
  const findings: PlacedFinding[] = [];
  // The parts on one line share a duty, which is read and faulted once.
  let last: { written: WrittenDuty; duty: DutyReading<PlacedEntry> } | undefined;

  for (const mention of mentions) {
    const { number, written, confidence } = mention;
    if (confidence !== 'certain' || number.status === 'unbundled') continue;
    findings.push(...numberFindings(mention, environment));
    if (!written || (written.entries.length === 0 && !written.overflow && !hasDefaults)) continue;

    if (last?.written !== written) {
      last = { written, duty: readDuty(written.entries, defaultDuty) };
      if (written.overflow) last.duty.problems.push(written.overflow);
      for (const { message, field, entry } of last.duty.problems) {
        const span = entry ? spanOfEntry(entry) : (written.overflow ?? mention);
        findings.push(...place(raise('bad-value', message, rules, field), span, mention));
      }
    }
    const { duty } = last;
    mention.duty = duty;
    if (number.status !== 'listed') continue;
    for (const finding of findingsOf(evaluate(number.part, duty.duty, duty.problems), rules)) {
      const { field = '' } = finding;
      findings.push(...place([finding], (isDutyKey(field) && duty.sources[field]) || mention, mention));
    }
  }
  return findings;
}

/** An unknown key is at fault itself; otherwise its value is. */
function spanOfEntry(entry: PlacedEntry): Span {
  return (!isDutyKey(entry.key) && entry.keySpan) || entry;
}
