import { isFailure } from '../../core/rating/rules';
import { standingOfFinding, worstOf, type Standing } from '../../core/rating/verdict';
import { Findings } from '../findings';
import { COUNTED_AS, standingOf, type CheckedMention, type PlacedFinding, type Reading } from '../reading';

/** A reading with further findings, each of which is about one of its mentions. Their standings and the tally follow. */
export function amended<Read extends Reading>(reading: Read, further: readonly PlacedFinding[]): Read {
  if (further.length === 0) return reading;
  const findings = new Findings(reading.lines);
  const tally = reading.tally && { ...reading.tally };
  const replacements = new Map<CheckedMention | undefined, CheckedMention>();
  for (const finding of further) {
    const before = replacements.get(finding.mention) ?? finding.mention;
    if (!before) continue;
    const isSilenced = isFailure(finding) && !findings.showsFailure([finding]);
    const after = withStanding(before, isSilenced ? 'not-checked' : standingOfFinding(finding));
    replacements.set(finding.mention, after);
    if (tally) tally[COUNTED_AS[standingOf(before)]]--;
    if (tally) tally[COUNTED_AS[standingOf(after)]]++;
  }
  const current = (mention: CheckedMention): CheckedMention => replacements.get(mention) ?? mention;
  for (const finding of [...reading.findings, ...further])
    findings.add({ ...finding, mention: finding.mention && current(finding.mention) });
  const mentions = reading.mentions.map((mention) =>
    replacements.has(mention.repeats) && mention.repeats
      ? { ...mention, repeats: current(mention.repeats) }
      : current(mention),
  );
  const result = findings.result();
  return { ...reading, mentions, tally, findings: result.findings, cut: reading.cut || result.cut };
}

/** A note on a line with no duty does not give it one. */
function withStanding(mention: CheckedMention, standing: Standing): CheckedMention {
  const isNote = standing === 'caution' && standingOf(mention) === 'no-duty';
  return isNote ? mention : { ...mention, standing: worstOf([standingOf(mention), standing]) };
}
