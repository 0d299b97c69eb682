import { exceeds } from '../../compare';
import { DUTY_KEYS, isDutyKey, KEYS, type DutyKey } from '../../duty/keys';
import type { Evaluation } from '../evaluate';
import { nameOf, usesLabels } from '../../design/fields';
import type { Formatter } from '../../format';
import { allOf, inSentence, t } from '../../l10n';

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
  /** The figures already allow for what this note tells, so it leaves a Pass as it is. */
  isAllowedFor?: boolean;
}

/** A rule about a duty. It has no way to stay silent, so it cannot pass by mistake. */
export interface DutyRule extends Rule {
  /** What it judges, as a heading. Rules about the same thing share one. */
  label: () => string;
  check: (evaluation: Evaluation) => Answer;
}

/** Texts are made only when they are wanted, as a large BOM wants few of them. */
type Text = () => string;

interface Judged {
  /** The keys of the duty that the answer rests on. */
  uses: readonly DutyKey[];
  bar?: () => Omit<Check, 'code' | 'label'> & { label?: string };
}

export interface CannotTell {
  kind: 'cannot-tell';
  reason: Text;
  /** The duty keys, or the dotted paths in a design, that would let it tell. */
  give: readonly string[];
  /** The field that asks for this answer. Then the lack of one is a `not-checked` warning. */
  askedBy?: string;
}

export type Answer =
  | ({ kind: 'pass' } & Judged)
  | ({ kind: 'fail'; field: string; message: Text } & Judged)
  | { kind: 'not-applicable' }
  | CannotTell;

export const NOT_APPLICABLE: Answer = { kind: 'not-applicable' };

export function pass(...uses: DutyKey[]): Answer {
  return { kind: 'pass', uses };
}

export function fail(field: string, message: Text, uses: readonly DutyKey[] = isDutyKey(field) ? [field] : []): Answer {
  return { kind: 'fail', field, message, uses };
}

export function cannotTell(reason: Text, ...give: string[]): CannotTell {
  return { kind: 'cannot-tell', reason, give };
}

const needing = (keys: DutyKey[]): CannotTell => cannotTell(() => giveText(keys), ...keys);
/** Most parts of a BOM lack the same few keys. */
const NEEDING_ONE = new Map(DUTY_KEYS.map((key) => [key, needing([key])]));

/** It cannot tell for want of these keys. */
export function needs(...keys: DutyKey[]): CannotTell {
  return (keys.length === 1 && NEEDING_ONE.get(keys[0] as DutyKey)) || needing(keys);
}

/** "Give stroke and cpm (round trips a minute).", or on a page the fields' labels alone. */
export function giveText(keys: readonly DutyKey[]): string {
  const named = keys.map((key) => {
    if (usesLabels()) return nameOf(key);
    const label = inSentence(KEYS[key].label());
    return label.includes(key) ? key : `${key} (${label})`;
  });
  return t('Give {0}.', allOf(named));
}

export interface Limit {
  field: string;
  uses: readonly DutyKey[];
  value: number;
  limit: number;
  show: Formatter;
  /** The limit is a minimum. */
  atLeast?: boolean;
  /** For the bar, where the rule's own label says too little. */
  label?: Text;
  /** For the bar of a value that passes, where its figure would say less. */
  passing?: Text;
  /** Gives the value, the limit and a way out. */
  message: (value: string, limit: string) => string;
}

/** Compares values with their limits. The tightest gives the answer, and shows as a usage bar. */
export function compare(first: Limit, ...others: Limit[]): Answer {
  const found = others.reduce(tighter, first);
  const { field, uses } = found;
  const passes = !fails(found);
  const bar: Judged['bar'] = () => {
    const [value, limit] = texts(found);
    return {
      label: found.label?.(),
      value: (passes && found.passing?.()) || value,
      limit,
      usage: usage(found),
      passes,
    };
  };
  return passes
    ? { kind: 'pass', uses, bar }
    : { kind: 'fail', uses, bar, field, message: () => found.message(...texts(found)) };
}

/** For an answer from too little: a failure stands, as more could only make it worse, but a pass does not. */
export function unlessPassing(answer: Answer, doubt: CannotTell | undefined): Answer {
  return answer.kind === 'pass' && doubt ? doubt : answer;
}

function tighter(one: Limit, other: Limit): Limit {
  const tightness = (each: Limit): number => usage(each) + (fails(each) ? 1e9 : 0);
  return tightness(other) > tightness(one) ? other : one;
}

export function fails({ value, limit, atLeast }: Pick<Limit, 'value' | 'limit' | 'atLeast'>): boolean {
  return atLeast ? exceeds(limit, value) : exceeds(value, limit);
}

function usage(found: Limit): number {
  const { value, limit, atLeast } = found;
  const share = atLeast && limit > 0 ? limit / value : value / limit;
  // A temperature may be zero, or on the other side of zero from its limit.
  return Number.isFinite(share) && share > 0 ? share : Number(fails(found));
}

/** Shows more digits when a value just past its limit would look equal to it. */
function texts(found: Limit): [value: string, limit: string] {
  const { value, limit, show } = found;
  const digits = fails(found) && show(value) === show(limit) ? 10 : undefined;
  return [show(value, digits), show(limit, digits)];
}
