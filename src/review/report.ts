import { t } from '../core/l10n';
import { standingOf } from '../documents/reading';
import { section, textBlocks, type Block, type RichCell } from '../views/blocks';
import { toDocument } from '../views/document';
import { designLine } from './designs';
import type { PartRow, Some } from './protocol';
import type { Review } from './review';
import { meaningText } from './roles';
import { filledColumns, labelledAssessmentOf, rowOf } from './row';

/** GitHub drops a summary of more than 1 MiB. HTML holds everything. */
const MOST_IN_MARKDOWN = 200;

/** The review as a file of its own: HTML that prints, or Markdown for a CI summary. */
export async function reviewReport(review: Review, subject: string, format: 'html' | 'markdown'): Promise<string> {
  const most = format === 'html' ? Infinity : MOST_IN_MARKDOWN;
  const groups = await review.list();
  const assumed = new Map<string, Set<string>>();
  const rows = groups.slice(0, most).map((group) => {
    const [first] = group.places;
    const assessment = standingOf(first.mention) === 'no-duty' ? undefined : labelledAssessmentOf(first);
    const row = rowOf(group, { isAlone: review.isAlone, mostPlaces: most / 10, assessment });
    for (const sentence of assessment?.assumptions ?? [])
      assumed.set(sentence, (assumed.get(sentence) ?? new Set<string>()).add(`${row.partNumber} (${whereOf(row)})`));
    return row;
  });
  const [others, tables, passedOver] = [review.others(most), review.tables(most / 10), review.passedOver(most)];
  const notUsed = review.notUsed(most);
  const title = t('Bearing review: {0}', subject);
  const blocks: Block[] = [
    { kind: 'heading', level: 1, text: title },
    { kind: 'text', strong: true, text: rows.length > 0 ? review.totals.standings : t('No bearings were found.') },
    ...textBlocks(review.designed > 0 && t('Of those with no duty, sized in a design: {0}.', review.designed)),
    ...section(
      t('Not read'),
      { kind: 'list', items: others.items.map(({ place, text }) => `${place.label}: ${text}`) },
      ...restOf(others),
    ),
    ...section(
      t('Parts'),
      // Parts with no duty have other columns to fill, so they have a table of their own.
      partTable(rows.filter(({ about }) => about.length === 0)),
      partTable(rows.filter(({ about }) => about.length > 0)),
      ...restOf({ items: rows, total: groups.length }),
      ...textBlocks(...review.footnotes),
    ),
    ...folded(t('Places'), ...placeTable(rows.filter(({ places }) => places.total > 1))),
    ...folded(t('Lines not used'), [t('Where'), t('Force, speed or temperature that no verdict uses')], {
      ...notUsed,
      items: notUsed.items.map(({ place, text }) => [place.label, text]),
    }),
    ...folded(t('Assumptions'), [t('Assumption'), t('Parts')], {
      items: [...assumed].map(([sentence, parts]) => [sentence, namesOf([...parts])]),
      total: assumed.size,
    }),
    ...folded(t('Columns'), [t('Where'), t('How each column was read')], {
      ...tables,
      items: tables.items.map(({ place, columns }) => [
        place.label,
        columns.map((column) => `${column.label} → ${meaningText(column)}`).join('; '),
      ]),
    }),
    ...folded(t('Passed over'), [t('Text'), t('Where'), t('Why it is not checked')], {
      ...passedOver,
      items: passedOver.items.map(({ text, place, reason }) => [text, place.label, reason]),
    }),
  ];
  return toDocument(title, blocks, format, 'landscape');
}

const whereOf = ({ places: { items, total } }: PartRow): string =>
  total > 1 ? t('{0} places', total) : (items[0]?.label ?? '');

function partTable(rows: PartRow[]): Block {
  const has = filledColumns(rows);
  const columns: [isShown: boolean, head: string, cell: (row: PartRow) => string | RichCell][] = [
    [true, t('Part'), (row) => ({ text: row.partNumber, notes: [...row.names, whereOf(row)] })],
    [has.quantity, t('Quantity'), ({ quantities }) => quantities],
    [true, t('Verdict'), verdictCell],
    [has.duty, t('Duty'), dutyCell],
    [has.life, t('Life'), ({ life = '' }) => life],
    [has.limit, t('Tightest limit'), limitCell],
    [has.about, t('Size and ratings'), ({ about }) => linesCell(about)],
  ];
  const shown = columns.filter(([isShown]) => isShown);
  return {
    kind: 'table',
    head: shown.map(([, head]) => head),
    rows: rows.map((row) => shown.map(([, , cell]) => cell(row))),
  };
}

function verdictCell({ verdict, standing, designs, notes }: PartRow): RichCell {
  const ofDesigns = designs.map((design) => [designLine(design), design.detail].filter(Boolean).join('. '));
  return { text: verdict, standing, notes: [...ofDesigns, ...notes.map((note) => note.text)] };
}

function dutyCell({ duty }: PartRow): RichCell {
  return linesCell(duty.map(({ label, value, origin }) => `${label} ${value}${origin ? ` (${origin})` : ''}`));
}

const linesCell = ([text = '', ...notes]: string[]): RichCell => ({ text, notes });

function limitCell({ tightest }: PartRow): string | RichCell {
  if (!tightest) return '';
  const { label, margin, usage, passes, figures } = tightest;
  return { text: `${label}: ${margin}`, usage, standing: passes ? 'pass' : 'fail', notes: [figures] };
}

/** The places of the rows that have several, each with its quantity and its name. */
function placeTable(rows: PartRow[]): [head: string[], rows: Some<string[]>] {
  const places = rows.flatMap(({ partNumber, places }) => places.items.map((place) => ({ partNumber, ...place })));
  const heads = { partNumber: t('Part'), label: t('Where'), quantity: t('Quantity'), name: t('Description') };
  const keys = (Object.keys(heads) as (keyof typeof heads)[]).filter((key) => places.some((place) => place[key]));
  const total = rows.reduce((sum, row) => sum + row.places.total, 0);
  return [keys.map((key) => heads[key]), { items: places.map((place) => keys.map((key) => place[key] ?? '')), total }];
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
