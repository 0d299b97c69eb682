import { once } from '../core/once';
import { standingOfFinding } from '../core/rating/verdict';
import type { Finding } from '../core/rating/rules/rule';
import {
  fileNameOf,
  isCounted,
  type CheckedMention,
  type Environment,
  type JoinedDesign,
  type JoinedReading,
  type PlacedFinding,
  type ReadFile,
  type Span,
} from '../documents';
import type { Note, Place } from './protocol';

/** One place that names a part. A second mention in the same row or line is not counted. */
export interface CountedPart {
  reviewed: ReviewedFile;
  index: number;
  mention: CheckedMention;
}

/** One file of a review. */
export class ReviewedFile implements ReadFile {
  readonly parts: readonly CountedPart[];

  constructor(
    readonly file: string,
    readonly label: string,
    readonly reading: JoinedReading,
    readonly environment: Environment,
  ) {
    this.parts = reading.mentions.filter(isCounted).map((mention, index) => ({ reviewed: this, index, mention }));
  }

  /** Most files of a workspace have nothing to show. */
  get isEmpty(): boolean {
    const { refusal, findings, passedOver = [], strays = [] } = this.reading;
    return !refusal && this.parts.length + findings.length + passedOver.length + strays.length === 0;
  }

  private readonly byMention = once(() => {
    const found = new Map<number | undefined, PlacedFinding[]>();
    for (const finding of this.reading.findings) {
      const start = (finding.mention?.repeats ?? finding.mention)?.start;
      if (!found.get(start)?.push(finding)) found.set(start, [finding]);
    }
    return found;
  });

  /** With no mention: those that belong to no part, such as a header's. */
  findingsOf(mention?: CheckedMention): PlacedFinding[] {
    return this.byMention().get(mention?.start) ?? [];
  }

  /** A place is short where the file's path stands above it: `bom.csv:4`, or in a workbook `Axes!B4`. */
  placeOf({ start, end }: Span, isShort: boolean): Place {
    const { file, label, reading } = this;
    const address = reading.addressOf?.(start);
    const cell = address && `${isShort ? '' : `${label} `}${address.sheet}!${address.cell}`;
    const line = `${isShort ? fileNameOf(this) : label}:${reading.lines.indexAt(start) + 1}`;
    return { file, start, end, label: cell ?? line };
  }
}

/** The part of a design, whose file need not be among those that are reviewed. */
export function partOfDesign({ file, label, reading, environment, mention }: JoinedDesign): CountedPart {
  return { reviewed: new ReviewedFile(file, label, reading, environment), index: 0, mention };
}

export function noteOf(finding: Finding): Note {
  return { text: finding.message, standing: standingOfFinding(finding) };
}
