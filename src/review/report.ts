import { t } from '../core/l10n';
import { assessmentOf } from '../documents/reading';
import { section, textBlocks, type Block } from '../views/blocks';
import { toDocument } from '../views/document';
import type { PartRow, Some } from './protocol';
import type { Review } from './review';
import { meaningText } from './roles';
import { rowOf } from './row';

/** GitHub drops a summary of more than 1 MiB. HTML holds everything. */
const MOST_IN_MARKDOWN = 200;

/** The review as a file of its own: HTML that prints, or Markdown for a CI summary. */
export async function reviewReport(review: Review, subject: string, format: 'html' | 'markdown'): Promise<string> {
  const most = format === 'html' ? Infinity : MOST_IN_MARKDOWN;
  const entries = await review.list();
  const assumed = new Map<string, string[]>();
  const rows = entries.slice(0, most).map((entry) => {
    const assessment = assessmentOf(entry.mention, entry.source.environment.rules);
    const row = rowOf(entry, review.isAlone, assessment);
    for (const sentence of assessment?.assumptions ?? []) {
      const parts = assumed.get(sentence) ?? [];
      assumed.set(sentence, parts);
      parts.push(`${row.partNumber} (${row.place.label})`);
    }
    return row;
  });
  const [others, tables, passedOver] = [review.others(most), review.tables(most / 10), review.passedOver(most)];
  const title = t('Bearing review: {0}', subject);
  const blocks: Block[] = [
    { kind: 'heading', level: 1, text: title },
    { kind: 'text', strong: true, text: entries.length > 0 ? review.totals.standings : t('No bearings were found.') },
    ...section(
      t('Not read'),
      { kind: 'list', items: others.items.map(({ place, text }) => `${place.label}: ${text}`) },
      ...restOf(others),
    ),
    ...section(t('Parts'), partTable(rows), ...restOf({ items: rows, total: entries.length })),
    ...folded(t('Assumptions'), [t('Assumption'), t('Parts')], {
      items: [...assumed].map(([sentence, parts]) => [sentence, namesOf(parts)]),
      total: assumed.size,
    }),
    ...folded(t('Columns'), [t('Where'), t('How each column was read')], {
      ...tables,
      items: tables.items.map(({ place, columns }) => [
        place.label,
        columns.map((column) => `${column.header} → ${meaningText(column)}`).join('; '),
      ]),
    }),
    ...folded(t('Passed over'), [t('Text'), t('Where'), t('Why it is not checked')], {
      ...passedOver,
      items: passedOver.items.map(({ text, place, reason }) => [text, place.label, reason]),
    }),
  ];
  return toDocument(title, blocks, format, 'landscape');
}

function partTable(rows: PartRow[]): Block {
  return {
    kind: 'table',
    head: [t('Part'), t('Verdict'), t('Duty'), t('Life'), t('Tightest limit'), t('Not checked')],
    rows: rows.map(({ partNumber, name, place, verdict, standing, notes, duty, life, tightest, unchecked }) => [
      { text: partNumber, notes: [name ?? [], place.label].flat() },
      { text: verdict, standing, notes: notes.map(({ text }) => text) },
      duty.map(({ key, value, origin }) => `${key} ${value}${origin ? ` (${origin})` : ''}`).join(', '),
      life ?? '',
      tightest
        ? {
            text: `${tightest.label}: ${tightest.margin}`,
            usage: tightest.usage,
            standing: tightest.passes ? 'pass' : 'fail',
            notes: [tightest.figures],
          }
        : '',
      unchecked,
    ]),
  };
}

const MOST_NAMED = 10;

function namesOf(parts: string[]): string {
  const named = parts.slice(0, MOST_NAMED).join(', ');
  return parts.length > MOST_NAMED ? t('{0} and {1} more', named, parts.length - MOST_NAMED) : named;
}

function restOf({ items, total }: Some<unknown>): Block[] {
  return textBlocks(
    items.length < total && t('{0} of {1} are shown. The HTML report has them all.', items.length, total),
  );
}

function folded(title: string, head: string[], rows: Some<string[]>): Block[] {
  if (rows.total === 0) return [];
  return [{ kind: 'folded', title, blocks: [{ kind: 'table', head, rows: rows.items }, ...restOf(rows)] }];
}
