import type { Chapter } from '../formats/shapes';
import { touchesAny, type Span } from '../span';
import type { Columns } from './columns';
import { figuresIn } from './figures';
import { amountsAlong, amountsDown } from './pairs';
import { asCondition, type Condition } from './row';
import { headsOtherAmounts, namesOtherOwner, titleIn } from './surroundings';

const HEADS_CONDITIONS =
  /\b(?:conditions?|duty|duties|requirements|assumptions|inputs?|front matter)\b|bedingungen|betriebsdaten|条件|工况/i;

/** The amounts in a sheet or section such as "Operating conditions". One that names a part speaks for that part alone. */
export function conditionsIn(chapter: Chapter, parts: readonly Span[], columns: Columns): Condition[] {
  const { titles } = chapter;
  const holdsConditions = titles.some(({ text }) => text.length < 40 && HEADS_CONDITIONS.test(text));
  if (!holdsConditions || titles.some(headsOtherAmounts) || touchesAny(parts, chapter)) return [];
  const rows = chapter.rows();
  const other = rows.findIndex((values) => headsOtherAmounts(titleIn(values)));
  const own = (other < 0 ? rows : rows.slice(0, other)).filter((values) => titleIn(values) ?? !namesOtherOwner(values));
  const along = own.flatMap((values) => {
    const prose = titleIn(values);
    if (prose) return figuresIn(prose.text).map(({ key }) => ({ ...prose, key }));
    return amountsAlong(values, columns).flatMap(asCondition);
  });
  return [...along, ...amountsDown(own, columns).flatMap(asCondition)];
}
