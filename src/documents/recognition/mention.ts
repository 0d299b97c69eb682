import type { PartNumber } from '../../core/catalog/part-number';
import type { Annotations } from '../annotations';
import type { Annotation } from '../annotations/syntax';
import type { Lines, Span } from '../span';
import type { Tables } from '../tables';
import type { Cell, Fault, PlacedEntry, Row, Unread } from '../tables/cells/row';
import { textOf, type Candidate } from './candidates';
import { recognise, type Confidence, type Decision, type Evidence } from './policy';

/** The duty that a row or a line gives to its parts, as written. */
export interface WrittenDuty {
  entries: PlacedEntry[];
  annotations: Annotation[];
  /** Why the row's cells could not be used. */
  fault?: Fault;
  /** The columns that look like part of it, and are not understood. */
  unread?: Unread[];
  /** The life that a Conditions block requires of a part with no duty of its own. Its designs must reach it. */
  requiredLife?: PlacedEntry;
}

/** A part number in a text. */
export interface Mention extends Span {
  text: string;
  number: PartNumber;
  confidence: Confidence;
  inBom: boolean;
  /** It is part of a name, such as `Sre20 v1` or `lm8uu_holder`, whose spelling is not the catalogue's affair. */
  inName?: boolean;
  /** The tags that stand inside it. */
  markup?: string;
  row?: Row;
  cell?: Cell;
  /** Other lines on which an `nb-ignore` counts for it: all of a delimited row, or its record's `nb-ignore` key. */
  scope?: Span;
  /** Absent when the text only refers to the part, so that no duty is its own. */
  written?: WrittenDuty;
  /** The mention that names the same part in the same row or line. That one gets the findings, and is the one counted. */
  repeats?: Mention;
}

/** What recognition knows of the whole document. */
export interface Context {
  /** Its text is half-width, and in a notebook only the cells' source. */
  lines: Lines;
  original: string;
  candidates: readonly Candidate[];
  annotations: Annotations;
  tables: Tables;
  /** The file's name says that it is a bill of materials. */
  namedAsBom: boolean;
  passOver: (token: Span, decision: Decision) => void;
}

/** Puts a token to the policy. It is a mention, or is passed over, or both if it is only possible. */
export function mentionOf(
  candidate: Candidate,
  evidence: Evidence,
  { written, row, cell, scope }: Pick<Mention, 'written' | 'row' | 'cell' | 'scope'>,
  context: Context,
): Mention | undefined {
  const { start, end, number, cadName, split } = candidate;
  const { confidence, decision } = recognise(evidence);
  if (confidence !== 'certain') context.passOver({ start, end }, decision);
  if (!confidence) return undefined;
  const text = textOf(candidate, context.original);
  const { inBom } = evidence;
  const isCardOnly = decision.gives === 'card';
  const inName = isCardOnly || cadName !== undefined;
  const markup = split?.markup;
  return {
    start,
    end,
    text,
    number,
    confidence,
    inBom,
    inName,
    markup,
    written: isCardOnly ? undefined : written,
    row,
    cell,
    scope,
  };
}

/** Evidence is looked for this far from a token, which keeps a file of one long line linear. */
const REACH = 120;

export function textAround(text: string, token: Span, within: Span): { before: string; after: string } {
  return {
    before: text.slice(Math.max(within.start, token.start - REACH), token.start),
    after: text.slice(token.end, Math.min(within.end, token.end + REACH)),
  };
}
