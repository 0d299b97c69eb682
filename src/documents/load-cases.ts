import { assess, tightestCheck } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import type { DutyReading } from '../core/duty/read';
import type { RuleSettings } from '../core/rating/rules';
import { scenarioOfDuty } from '../core/design/scenario';
import type { PlacedEntry } from './tables/cells/row';

/** A load case that gives the key on the left does not take the key on the right from the first case. */
const GOES_WITH: Record<string, string> = { load: 'peak', cpm: 'speed', speed: 'cpm' };

/** Splits entries by their load case. Each case takes the shared entries that it does not give itself. */
export function loadCasesOf(entries: PlacedEntry[]): PlacedEntry[][] {
  return entries.some(isOfCase) ? splitByCase(entries) : [entries];
}

const isOfCase = (entry: PlacedEntry): boolean => entry.case !== undefined;

function splitByCase(entries: PlacedEntry[]): PlacedEntry[][] {
  const shared: PlacedEntry[] = [];
  const byCase = new Map<string, PlacedEntry[]>();
  for (const entry of entries) {
    if (entry.case === undefined) shared.push(entry);
    else byCase.set(entry.case, [...(byCase.get(entry.case) ?? []), entry]);
  }
  const gives = (own: PlacedEntry[], { key }: PlacedEntry): boolean => own.some((entry) => entry.key === key);
  // Where a case gives a shared key anew, the shared entries are the first case.
  const sharedIsCase = [...byCase.values()].some((own) => shared.some((entry) => gives(own, entry)));
  const cases = [...byCase].map(([label, own]) => {
    const yields = (entry: PlacedEntry): boolean =>
      own.some(({ key }) => GOES_WITH[key] === entry.key) || (entry.key === 'life' && label.endsWith('maximum'));
    return [...shared.filter((entry) => !gives(own, entry) && !(sharedIsCase && yields(entry))), ...own];
  });
  return sharedIsCase ? [shared, ...cases] : cases;
}

/** Of load cases with the same standing, the one nearest to a limit, and then the one with the shortest life. */
export function hardestCase<Case extends DutyReading>(
  part: Part,
  cases: Case[],
  rules: RuleSettings,
): Case | undefined {
  const ranked = cases.map((duty) => {
    const assessment = assess(part, scenarioOfDuty(duty), rules);
    return { duty, usage: tightestCheck(assessment)?.usage ?? 0, hours: assessment.life?.hours ?? Number.MAX_VALUE };
  });
  return ranked.sort((a, b) => b.usage - a.usage || a.hours - b.hours)[0]?.duty;
}
