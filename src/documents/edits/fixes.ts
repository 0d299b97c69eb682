import { judge } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import { length, lifeText } from '../../core/format';
import { t } from '../../core/l10n';
import { scenarioOfDuty } from '../../core/design/scenario';
import { alternativesTo } from '../../core/selection/alternatives';
import { oilWouldCure, replacementsFor, seatChanges } from '../../core/selection/select';
import { repeatsOf, scenarioOfMention, type CheckedMention, type PlacedFinding, type Reading } from '../reading';
import type { Environment } from '../settings';
import { insertion, type Edit, type Span } from '../span';
import { alternativeEdits } from './alternative';
import { addDirective, isStrictJson } from './directive';
import { writeDuty } from './duty';
import { renaming } from './renaming';

export interface QuickFix {
  title: string;
  /** The fix in a word, for the terminal: a part number, `lube=oil`, or a header with its unit. */
  value: string;
  edits: Edit[];
  /** It cannot change which part is meant, so it may run in bulk. */
  safe?: boolean;
  /** It is one of the alternatives to a common number, which the editor offers with or without a finding. */
  isAlternative?: boolean;
}

const CURED_BY_ANOTHER_PART =
  /^(?:over-.*|no-rotation|temperature|static-overload|low-static-safety|short-life|open-load|shaft-bend|not-checked)$/;

export function fixesFor(finding: PlacedFinding, reading: Reading, environment: Environment): QuickFix[] {
  const { mention, code } = finding;
  if (finding.unread?.units) return unitFixes(finding, finding.unread.units, reading);
  if (!mention) return [];
  const { number } = mention;
  const repeats = repeatsOf(reading, mention);
  if (finding.bomParts) return finding.bomParts.map((partNumber) => replaceWith(mention, partNumber, repeats));
  if (code === 'spelling') {
    const alike = repeats.filter(({ text, inName }) => text === mention.text && !inName);
    return [{ ...replaceWith(mention, number.partNumber, alike), safe: true }];
  }
  if (number.status !== 'listed') {
    return number.status === code && 'nearest' in number
      ? number.nearest.map(({ partNumber }) => replaceWith(mention, partNumber, repeats))
      : [];
  }
  const scenario = scenarioOfMention(mention);
  if (!scenario || !CURED_BY_ANOTHER_PART.test(code)) return [];

  const oil = code === 'over-dn' && oilWouldCure(number.part, scenario) && writeDuty(reading, mention, { lube: 'oil' });
  const { catalog, rules } = environment;
  const others = replacementsFor(number.part, catalog, scenario, rules).filter(({ part }) =>
    (mention.cases ?? []).every((duty) => judge(part, scenarioOfDuty(duty), rules).standing !== 'fail'),
  );
  return [
    ...(oil ? [{ title: t('Lubricate with oil'), value: 'lube=oil', edits: oil }] : []),
    ...others.map((other) => ({
      ...replaceWith(mention, other.part.partNumber, repeats),
      ...(other.part.maker !== number.maker && { edits: alternativeEdits(reading, mention, other.part) }),
      isAlternative:
        number.part.commonNumber &&
        alternativesTo(number.part, catalog, scenario, rules).some(({ part }) => part === other.part),
      title: replacementTitle(number.part, other),
    })),
  ];
}

/** Each puts a unit in the header that a finding stands on. Records have no one header, so each has its key changed. */
function unitFixes(header: Span, units: string[], { mentions, lines }: Reading): QuickFix[] {
  const cells = mentions.flatMap(({ row }) => row?.cells.filter(({ column }) => column?.start === header.start) ?? []);
  const keyEnds = [...new Set(cells.flatMap(({ key }) => key?.end ?? []))];
  const name = lines.text.slice(header.start, header.end);
  // A label that shares its cell with the value, as in "Load: 30", has no end of its own to add to.
  if (/[:：=]\s*\S/.test(name)) return [];
  return units.map((unit) => {
    const added = keyEnds.length > 0 ? `_${unit.replace('°', '').replace(/\W/g, '_')}` : ` (${unit})`;
    const edits = (keyEnds.length > 0 ? keyEnds : [header.end]).map((end) => insertion(end, added));
    return { title: t('Change to {0}', name + added), value: name + added, edits };
  });
}

/** Where its row or line repeats the name, all change together. */
function replaceWith(mention: CheckedMention, partNumber: string, repeats: CheckedMention[]): QuickFix {
  const edits = [mention, ...repeats].map((each) => renaming(each, partNumber));
  return { title: t('Change to {0}', partNumber), value: partNumber, edits };
}

function replacementTitle(from: Part, { part, life }: ReturnType<typeof replacementsFor>[number]): string {
  const { shaftMm, housingMm, mounting } = seatChanges(from, part);
  const changes = [
    part.form !== 'rail' && shaftMm && t('shaft becomes {0}', length(shaftMm)),
    part.railNumber !== from.railNumber && part.railNumber && t('rail becomes {0}', part.railNumber),
    housingMm && t('housing becomes {0}', length(housingMm)),
    mounting && t('mounting changes'),
  ].filter(Boolean);
  const title = t('Change to {0}', part.partNumber) + (life ? `: ${lifeText(life)}` : '');
  return changes.length > 0 ? `${title} (${changes.join(', ')})` : title;
}

/** For an `unread` column: the entries of `nb.columns` that would settle it, the likeliest first. */
export function mappingsFor({ unread }: PlacedFinding): { title: string; header: string; meaning: string }[] {
  if (!unread?.header || unread.units) return [];
  const { header, guess } = unread;
  const meanings = (guess.isIndirect ? [] : guess.key === 'load' ? ['load', 'peak'] : [guess.key]).map((key) =>
    guess.unit ? `${key} (${guess.unit})` : key,
  );
  return [
    ...meanings.map((meaning) => ({ title: t('Read “{0}” as {1}', header, meaning), header, meaning })),
    { title: t('Ignore the column “{0}”', header), header, meaning: 'ignore' },
  ];
}

/** The edits that silence a finding, where the format has a place for it. */
export function ignoreEdits({ mention, code }: PlacedFinding, reading: Reading): Edit[] | undefined {
  if (!mention) return undefined;
  if (!isStrictJson(reading)) return addDirective(reading, mention, `nb-ignore ${code}`);
  const existing = mention.row?.cells.find(({ key, quoted }) => key?.text === 'nb-ignore' && quoted);
  if (existing) return [insertion(existing.end, ` ${code}`)];
  return mention.cell?.key && [insertion(mention.cell.outerEnd, `, "nb-ignore": "${code}"`)];
}
