import type { DutyKey } from '../duty/keys';
import type { Evaluation } from '../evaluate';
import type { Formatter } from '../format';
import { exceeds } from '../compare';

export const SEVERITIES = ['error', 'warning', 'information', 'hint'] as const;
export type Severity = (typeof SEVERITIES)[number];

export interface Finding {
  code: string;
  severity: Severity;
  message: string;
  /** The duty key, or the dotted path in a design, that is at fault. */
  field?: string;
}

/** How much of one limit a duty uses. */
export interface Check {
  code: string;
  label: string;
  value: string;
  limit: string;
  /** 1 is at the limit. */
  usage: number;
  passes: boolean;
}

/** Everything about one rule. The rules page of the manual is generated from these. */
export interface Rule {
  code: string;
  severity: Severity;
  explanation: () => string;
  /** A line of a script that raises the finding. */
  example: string;
  /** The file that the example stands in, if it is not a Python script. */
  exampleFile?: string;
  /** Absent for the rules about text, which the document reader applies. */
  check?: (evaluation: Evaluation) => { field: DutyKey; message: string } | undefined;
  measure?: (evaluation: Evaluation) => Check | undefined;
}

interface Measurement {
  field: DutyKey;
  value: number;
  limit: number;
  show: Formatter;
  /** The limit is a minimum. */
  atLeast?: boolean;
}

interface Limit extends Omit<Rule, 'check' | 'measure'> {
  label: () => string;
  compare: (evaluation: Evaluation) => Measurement | undefined;
  /** Gives the value, the limit and a way out. */
  message: (value: string, limit: string, evaluation: Evaluation) => string;
}

/** A rule that compares a value with a limit, and so also shows as a usage bar. */
export function limitRule({ label, compare, message, ...rule }: Limit): Rule {
  return {
    ...rule,
    check(evaluation) {
      const found = compare(evaluation);
      return found && fails(found) ? { field: found.field, message: message(...texts(found), evaluation) } : undefined;
    },
    measure(evaluation) {
      const found = compare(evaluation);
      if (!found) return undefined;
      const [value, limit] = texts(found);
      return { code: rule.code, label: label(), value, limit, usage: usage(found), passes: !fails(found) };
    },
  };
}

function fails({ value, limit, atLeast }: Measurement): boolean {
  return atLeast ? exceeds(limit, value) : exceeds(value, limit);
}

function usage(found: Measurement): number {
  const { value, limit, atLeast } = found;
  const share = atLeast && limit > 0 ? limit / value : value / limit;
  // A temperature may be zero, or on the other side of zero from its limit.
  return Number.isFinite(share) && share > 0 ? share : Number(fails(found));
}

/** Shows more digits when a value just past its limit would look equal to it. */
function texts(found: Measurement): [value: string, limit: string] {
  const { value, limit, show } = found;
  const digits = fails(found) && show(value) === show(limit) ? 10 : undefined;
  return [show(value, digits), show(limit, digits)];
}
