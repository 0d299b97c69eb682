import { once } from '../core/once';
import { standingOfFinding } from '../core/rating/verdict';
import type { Finding } from '../core/rating/rules/rule';
import type { CheckedMention, PlacedFinding, Reading } from '../documents/reading';
import type { Environment } from '../documents/settings';
import type { Span } from '../documents/span';
import type { Note, Place } from './protocol';

/** A part that is counted, as the tally counts it. */
export interface CountedPart {
  reviewed: ReviewedFile;
  index: number;
  mention: CheckedMention;
}

/** One file of a review. */
export class ReviewedFile {
  readonly parts: readonly CountedPart[];

  /** `file` tells it from every other; `label` is its name for people. */
  constructor(
    readonly file: string,
    readonly label: string,
    readonly reading: Reading,
    readonly environment: Environment,
  ) {
    this.parts = reading.mentions
      .filter(({ confidence, repeats }) => confidence === 'certain' && !repeats)
      .map((mention, index) => ({ reviewed: this, index, mention }));
  }

  /** Most files of a workspace have nothing to show. */
  get isEmpty(): boolean {
    const { refusal, findings, passedOver = [] } = this.reading;
    return !refusal && this.parts.length + findings.length + passedOver.length === 0;
  }

  private readonly byMention = once(() => {
    const found = new Map<CheckedMention | undefined, PlacedFinding[]>();
    for (const finding of this.reading.findings) {
      const { mention } = finding;
      const owner = mention?.repeats ?? mention;
      const list = found.get(owner) ?? [];
      found.set(owner, list);
      list.push(finding);
    }
    return found;
  });

  /** With no mention: those that belong to no part, such as a header's. */
  findingsOf(mention?: CheckedMention): PlacedFinding[] {
    return this.byMention().get(mention) ?? [];
  }

  /** A cell needs no file's name where the review is of that one workbook. */
  placeOf({ start, end }: Span, isAlone: boolean): Place {
    const { file, label, reading } = this;
    const address = reading.addressOf?.(start);
    const cell = address && `${isAlone ? '' : `${label} `}${address.sheet}!${address.cell}`;
    return { file, start, end, label: cell ?? `${label}:${reading.lines.indexAt(start) + 1}` };
  }
}

export function noteOf(finding: Finding): Note {
  return { text: finding.message, standing: standingOfFinding(finding) };
}
