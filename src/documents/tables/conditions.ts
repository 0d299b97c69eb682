import { isDutyKey, type DutyKey } from '../../core/duty/keys';
import type { Chapter, Value } from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { figuresIn } from './figures';
import { amountsAlong } from './pairs';
import { headsOtherAmounts, namesOtherOwner, titleIn } from './surroundings';

/** An amount of a duty that a file states apart from all its parts. */
export type Condition = Value & { key: DutyKey };

const HEADS_CONDITIONS =
  /\b(?:conditions?|duty|duties|requirements|assumptions|inputs?|front matter)\b|bedingungen|betriebsdaten|条件|工况/i;

/** Those of a sheet or section such as "Operating conditions". One that names a part speaks for that part alone. */
export function conditionsIn(chapter: Chapter, parts: readonly Span[], columns: Columns): Condition[] {
  const titles = chapter.titles.filter((title) => title.text.length < 40 && HEADS_CONDITIONS.test(title.text));
  if (titles.length === 0 || chapter.titles.some(headsOtherAmounts) || touchesAny(parts, chapter)) return [];
  const rows = chapter.rows();
  const other = rows.findIndex((values) => headsOtherAmounts(titleIn(values)));
  const own = other < 0 ? rows : rows.slice(0, other);
  // A label may stand over its value, as well as before it.
  const downward = own.flatMap((labels, row) =>
    labels.length < 2 || labels.some(({ text }) => /^\d/.test(text))
      ? []
      : labels.map((label, column) => [label, ...(own[row + 1]?.slice(column, column + 1) ?? [])]),
  );
  return [...own, ...downward].flatMap((values) => conditionsAlong(values, columns));
}

function conditionsAlong(values: readonly Value[], columns: Columns): Condition[] {
  const prose = titleIn(values);
  if (prose) return figuresIn(prose.text).map(({ key }) => ({ ...prose, key }));
  if (namesOtherOwner(values)) return [];
  return amountsAlong(values, columns).flatMap(({ column, ...value }) => {
    const key = column?.role ?? '';
    return isDutyKey(key) ? { ...value, key, text: `${column?.header} ${value.text}` } : [];
  });
}
