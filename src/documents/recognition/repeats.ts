import type { Mention } from './mention';

/** Farther apart than this, as on the one line of a minified file, two equal numbers are two parts. */
const REACH = 500;

/** Marks the mentions of one row or line that name a part again, and puts them after the one that they repeat. */
export function withRepeatsMarked(mentions: Mention[]): Mention[] {
  if (mentions.length < 2) return mentions;
  const firsts = new Map<string, Mention>();
  // The one that has the duty is the one that counts.
  const ordered = [...mentions.filter(({ written }) => written), ...mentions.filter(({ written }) => !written)];
  return ordered.map((mention) => {
    if (mention.confidence !== 'certain') return mention;
    const first = firsts.get(mention.number.partNumber);
    const hasOwnDuty = mention.written !== undefined && mention.written !== first?.written;
    if (first && !hasOwnDuty && Math.abs(mention.start - first.start) < REACH) return { ...mention, repeats: first };
    firsts.set(mention.number.partNumber, mention);
    return mention;
  });
}
