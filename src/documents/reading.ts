import { assess, type Assessment } from '../core/assess';
import type { Design } from '../core/axis/design';
import { isDutyKey } from '../core/duty/keys';
import type { DutyReading } from '../core/duty/read';
import { readValue } from '../core/duty/value';
import type { RuleSettings } from '../core/rules';
import type { Finding } from '../core/rules/rule';
import { scenarioOfDuty, type Scenario } from '../core/scenario';
import type { PlacedEntry } from './annotations/syntax';
import type { Mention } from './recognition/mention';
import type { Lines, Span } from './span';

export interface CheckedMention extends Mention {
  /** Its duty with the defaults filled in, if it has any. */
  duty?: DutyReading<PlacedEntry>;
  /** In a design file: the design as written, and as worked out. */
  design?: Design;
  scenario?: Scenario;
}

export interface PlacedFinding extends Finding, Span {
  mention?: CheckedMention;
}

export interface Contents {
  mentions: CheckedMention[];
  findings: PlacedFinding[];
  /** How many of the mentions are certain. */
  partCount: number;
}

/** All that is known about one version of one document. Every feature works from this. */
export interface Reading extends Contents {
  name: string;
  lines: Lines;
  /** Why the document was not read. */
  refusal?: string;
  /** In a workbook: the cell that an offset in its text view stands for. */
  addressOf?: (offset: number) => { sheet: string; cell: string };
}

export function scenarioOfMention({ scenario, duty }: CheckedMention): Scenario | undefined {
  return scenario ?? (duty && scenarioOfDuty(duty));
}

/** For a listed part that has a duty. */
export function assessmentOf(mention: CheckedMention, rules: RuleSettings): Assessment | undefined {
  const scenario = scenarioOfMention(mention);
  return scenario && mention.number.status === 'listed' ? assess(mention.number.part, scenario, rules) : undefined;
}

/** A mention's duty as it was written, without defaults. A value that could not be read stays so, even away from its header and file. */
export function ownDuty({ duty }: CheckedMention): Record<string, string> {
  const unread = duty?.problems.flatMap(({ entry }) =>
    entry && !Object.values(duty.sources).includes(entry) ? [[entry.key, staysUnread(entry)]] : [],
  );
  const read = Object.entries(duty?.text ?? {}).filter(([key]) => key in (duty?.sources ?? {}));
  return Object.fromEntries([...read, ...(unread ?? [])]) as Record<string, string>;
}

/** "1,200" has two readings only in its own file, and "5" a wrong unit only under its header. A question mark keeps the doubt. */
function staysUnread({ key, text }: PlacedEntry): string {
  return isDutyKey(key) && readValue(key, text).error === undefined ? `${text} ?` : text;
}
