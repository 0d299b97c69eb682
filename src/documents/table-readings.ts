import { isDuty, type Guess } from './headers/meaning';
import type { CheckedMention, ColumnReading, TableReading } from './reading';
import { type Column, type Table } from './tables/cells/row';

/** How the tables that hold these mentions were understood, for showing. */
export function tableReadingsOf(mentions: readonly CheckedMention[]): TableReading[] {
  const tables = new Set(
    mentions.flatMap(({ row, confidence }) => (row && confidence === 'certain' ? [row.table] : [])),
  );
  const guesses = new Map<Column | undefined, Guess>();
  for (const { written, confidence } of mentions)
    for (const { column, guess } of (confidence === 'certain' && written?.unread) || [])
      if (!guesses.has(column)) guesses.set(column, guess);
  return [...tables]
    .filter(({ syntax, columns }) => syntax !== 'step' && columns.length > 0)
    .map((table) => {
      const { start, end, layout, label, columns } = table;
      // A header that is merged across columns heads only the first.
      const own = columns.filter(
        ({ header, start: at }, index) =>
          header && (columns[index - 1]?.start !== at || columns[index - 1]?.header !== header),
      );
      return {
        start,
        end,
        layout,
        label,
        columns: own.map((column) => columnReadingOf(column, table, guesses.get(column))),
      };
    })
    .sort((a, b) => a.start - b.start);
}

/** `unread` is what the column seems to hold, if a part has a value under it that is not read. */
function columnReadingOf(column: Column, { survey }: Table, unread: Guess | undefined): ColumnReading {
  const { header, start, end, role, unit, other } = column;
  const place = { header, start, end };
  if (unread) return { ...place, state: 'unread', role: unread.key, unit: unread.unit };
  if (other || role === 'ignore' || (isDuty(column) && survey.hasRefuted(column)))
    return { ...place, state: 'ignored' };
  return role ? { ...place, state: 'known', role, unit } : { ...place, state: 'unknown' };
}
