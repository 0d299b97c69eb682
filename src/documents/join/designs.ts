import { numbersOf } from '../../core/catalog/catalog';
import { isDesignFile } from '../design-file';
import { originsOf, standingOf, type CheckedMention, type Reading } from '../reading';
import type { Environment } from '../settings';

/** A design file, with the mention of its part. */
export interface JoinedDesign {
  /** Its path or address, which tells it from every other. */
  file: string;
  /** Its name for people. */
  label: string;
  mention: CheckedMention;
  environment: Environment;
}

/** Finds the designs that speak for a part which has no duty of its own: those with the same part number. */
export class DesignIndex {
  private readonly byPartNumber = new Map<string, JoinedDesign[]>();

  /** A reading of any other kind of file is passed over. */
  add(file: string, label: string, { name, mentions: [mention] }: Reading, environment: Environment): this {
    if (!isDesignFile(name) || mention?.number.status !== 'listed' || !mention.design) return this;
    for (const partNumber of numbersOf(mention.number.part))
      this.byPartNumber.set(partNumber, [...this.using(partNumber), { file, label, mention, environment }]);
    return this;
  }

  using(partNumber: string): readonly JoinedDesign[] {
    return this.byPartNumber.get(partNumber) ?? [];
  }

  of(mention: CheckedMention): readonly JoinedDesign[] {
    return awaitsDesign(mention) ? this.using(mention.number.partNumber) : [];
  }
}

/**
 * Whether a design speaks for this mention: it is a known part in a BOM or in code, and its own place gives it no duty.
 * A temperature from a Conditions block or a default is not its own, and must not hide a design that fails.
 */
export function awaitsDesign(mention: CheckedMention): boolean {
  const { number, confidence, design, duty } = mention;
  if (number.status !== 'listed' || confidence !== 'certain' || design) return false;
  if (!duty || standingOf(mention) === 'no-duty') return true;
  const origins = originsOf(mention);
  return duty.problems.length === 0 && !duty.unread?.length && Object.keys(duty.text).every((key) => key in origins);
}
