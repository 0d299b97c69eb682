import type { DutyReading } from '../core/duty/read';
import type { Finding } from '../core/rules/rule';
import { scenarioOfDuty, type Scenario } from '../core/scenario';
import type { PlacedEntry } from './annotations';
import type { Mention } from './recognition/mention';
import type { Lines, Span } from './span';

export interface CheckedMention extends Mention {
  /** Its duty with the defaults filled in, if it has any. */
  duty?: DutyReading<PlacedEntry>;
  /** In a design file: the whole design. */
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
}

export function scenarioOfMention({ scenario, duty }: CheckedMention): Scenario | undefined {
  return scenario ?? (duty && scenarioOfDuty(duty));
}

/** A mention's duty as it was written, without defaults. A value that could not be read is marked, so that it stays unread. */
export function ownDuty({ duty }: CheckedMention): Record<string, string> {
  const unread = duty?.problems.flatMap(({ entry }) =>
    entry && !Object.values(duty.sources).includes(entry) ? [[entry.key, `${entry.text} ?`]] : [],
  );
  const read = Object.entries(duty?.text ?? {}).filter(([key]) => key in (duty?.sources ?? {}));
  return Object.fromEntries([...read, ...(unread ?? [])]) as Record<string, string>;
}
