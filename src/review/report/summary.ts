import type { Standing } from '../../core/assess';
import { t } from '../../core/l10n';
import { isPassing, worstOf } from '../../core/rating/verdict';
import { tallyText } from '../../documents';
import { group, section, textBlocks, type Block, type RichCell } from '../../views/blocks';
import { stackTable, titled } from '../../views/report/axis';
import { standingText } from '../../views/verdict';
import { sizedText } from '../designs';
import type { PartGroup } from '../groups';
import type { PartRow, Result } from '../protocol';
import type { Review } from '../review';
import { labelledAssessmentOf } from '../row';
import type { Axis } from './axes';
import { restOf } from './file-notes';

/** A row of the review, and what it was made from. */
export interface Line {
  group: PartGroup;
  row: PartRow;
}

/** A seal or a shaft support has no rating, so there is nothing in it to size. */
function isAccessory({ places: [{ mention }] }: PartGroup): boolean {
  return mention.number.status === 'listed' && mention.number.part.dynamicLoadN === undefined;
}

function isUnsized(each: PartGroup): boolean {
  const { standing, sizing } = each;
  return sizing ? sizedText(sizing) !== undefined : standing === 'no-duty' && !isAccessory(each);
}

/** A machine passes only when every file was read, and every bearing in it is sized and passes. */
export function verdictOf(review: Review, groups: readonly PartGroup[]): { standing: Standing; verdict: string } {
  const ofFiles = review.others(Infinity).items.filter(({ standing }) => !isPassing(standing));
  const standing = worstOf([...groups, ...ofFiles].map((each) => each.standing));
  if (!standing) return { standing: 'no-duty', verdict: t('No bearings were found.') };
  if (standing === 'no-duty' && !groups.some(({ sizing }) => sizing?.parts))
    return { standing, verdict: t('Not sized') };
  if (standing === 'no-duty' || (isPassing(standing) && groups.some(isUnsized)))
    return { standing: 'no-duty', verdict: t('Not fully sized') };
  return { standing, verdict: standingText(standing) };
}

const verdictCell = ({ verdict, standing }: Result): RichCell => ({ text: verdict, standing });

function limitCell({ tightest }: Result): string | RichCell {
  if (!tightest) return '';
  const { label, margin, usage, passes, figures } = tightest;
  return {
    text: label,
    usage,
    standing: passes ? 'pass' : 'fail',
    notes: [`${figures} · ${margin.replaceAll(' ', '\u00a0')}`],
  };
}

/** A line for each axis, and under them what keeps any from a plain Pass. */
export function axesTable(axes: readonly Axis[]): Block[] {
  const rows = axes.map(({ line, part }) => [
    line.name === line.fileName ? { text: line.label } : { text: line.name, notes: [line.label] },
    verdictCell(line),
    `${line.count ? `${line.count} × ` : ''}${part.mention.number.partNumber}`,
    limitCell(line),
    line.life ?? '',
  ]);
  const faults = axes.flatMap(({ line: { name, notes } }) =>
    notes.flatMap(({ text, standing }) => (standing !== 'pass' && standing !== 'no-duty' ? `${name}: ${text}` : [])),
  );
  return [
    ...group('axes', {
      kind: 'table',
      head: [t('Axis'), t('Verdict'), t('Part'), t('Tightest limit'), t('Life')],
      rows,
    }),
    { kind: 'list', items: faults },
  ];
}

/** The lowest axis of a stack has the figures of the whole machine, and says which axis to stiffen. */
export function stackBlocks(axes: readonly Axis[]): Block[] {
  const carried = new Set(axes.map(({ part }) => part.reviewed.reading.carries));
  return axes.flatMap(({ part, line }) => {
    const assessment = carried.has(line.file) ? undefined : labelledAssessmentOf(part);
    return assessment ? titled(t('{0}: what each axis adds', line.name), ...stackTable(assessment)) : [];
  });
}

export function notSizedBlocks(lines: readonly Line[]): Block[] {
  const items = lines
    .filter((line) => isUnsized(line.group))
    .map(({ group: { sizing }, row: { partNumber, names, under } }) => {
      const name = names.length > 0 ? `${partNumber} (${names.join(', ')})` : partNumber;
      return [t('{0} in {1}', name, under), sizedText(sizing)].filter(Boolean).join(': ');
    });
  return section(t('Not sized'), { kind: 'list', items });
}

/** The rows of the review under their counts, a table for each file. */
export function partBlocks(review: Review, lines: readonly Line[], total: number, most: number): Block[] {
  const rows = lines.map(({ row }) => row);
  const byFile = new Map<string, Line[]>();
  for (const line of lines) if (!byFile.get(line.row.under)?.push(line)) byFile.set(line.row.under, [line]);
  const hasLimits = rows.some(({ tightest, life }) => tightest ?? life);
  const tables = [...byFile].flatMap(([path, ofFile]): Block[] => [
    ...(review.isAlone ? [] : [{ kind: 'heading', level: 3, text: path } as const]),
    ...group('parts', partTable(ofFile, hasLimits)),
  ]);
  const others = review.others(most);
  const cautions = review.cautions > 0 ? t('Of those that pass, with a caution: {0}.', review.cautions) : '';
  return [
    ...section(
      t('Not read'),
      { kind: 'list', items: others.items.map(({ place, text }) => `${place.label}: ${text}`) },
      ...restOf(others),
    ),
    ...section(
      t('Parts'),
      ...textBlocks(total > 0 && `${tallyText(review.counts)} ${cautions}`.trim()),
      ...tables,
      ...restOf({ items: rows, total }),
    ),
  ];
}

function partTable(lines: readonly Line[], hasLimits: boolean): Block {
  const cellsOf = ({ row, group: each }: Line): (string | RichCell)[] => {
    const { partNumber, names, places, quantities, life } = row;
    const where = places.items.map(({ label }) => label).join(', ') + (places.total > places.items.length ? ', …' : '');
    const limit = limitCell(row);
    const lifeLine = life && !row.tightest?.figures.startsWith(life) ? [t('life {0}', life)] : [];
    const figures =
      typeof limit === 'string' ? lifeLine.join() : { ...limit, notes: [...(limit.notes ?? []), ...lifeLine] };
    const basis =
      row.standing === 'no-duty' && isAccessory(each)
        ? t('It has no load rating, and needs no sizing.')
        : basisCell(row);
    const part = { text: partNumber, notes: [[...names, where].join(' · ')] };
    return [part, verdictCell(row), quantities, basis, ...(hasLimits ? [figures] : [])];
  };
  const head = [t('Part'), t('Verdict'), t('Quantity'), t('Basis'), ...(hasLimits ? [t('Tightest limit')] : [])];
  return { kind: 'table', head, rows: lines.map(cellsOf) };
}

/** What a row's verdict rests on, and its reasons. */
function basisCell({ designs, duty, about = '', notes }: PartRow): RichCell {
  const axes = designs.map(({ name, count, verdict }) => `${count ? t('{0} for {1}', count, name) : name}: ${verdict}`);
  const values = duty.map(
    ({ label, value, origin }) => `${label} ${value.replace(' ', '\u00a0')}${origin ? ` (${origin})` : ''}`,
  );
  return {
    text: [...axes, ...values].join('; ') || about,
    notes: notes.flatMap(({ text, isPrompt }) => (isPrompt ? [] : text)),
  };
}
