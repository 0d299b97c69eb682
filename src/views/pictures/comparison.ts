import type { Assessment } from '../../core/assess';
import type { Part } from '../../core/catalog/catalog';
import { isTooLongToShow, lifeText } from '../../core/format';
import { t } from '../../core/l10n';
import { standingText } from '../verdict';
import { endView, outlineOf } from './outline';
import { BLUE, GREEN, label, picture, rect, RED, tint, type Picture } from './svg';

export const MAX_COMPARED = 4;
const [SLOT, SIZE] = [104, 76];
const COLOURS = { pass: GREEN, caution: BLUE, fail: RED, 'not-checked': undefined, 'no-duty': undefined };

/** A life where only a few characters fit. */
export function shortLifeText(life: Assessment['life']): string {
  if (!life) return '–';
  return isTooLongToShow(life.hours) ? '> 10⁶ h' : lifeText(life);
}

/** Parts side by side to one scale, with their lives. Only hours compare: the ratings have different bases. */
export function comparisonPicture(compared: readonly { part: Part; assessment: Assessment }[]): Picture {
  const outlines = compared.map(({ part }) => outlineOf(part));
  const scale =
    SIZE / Math.max(1, ...outlines.flatMap((outline) => (outline ? [outline.width[1], outline.height[1]] : [])));
  const barOf = (life: Assessment['life']): number => Math.min(life?.hours ?? 0, 1e6);
  const longest = Math.max(...compared.map(({ assessment }) => barOf(assessment.life)));
  const shapes = compared.flatMap(({ part, assessment: { life, standing } }, index) => {
    const x = SLOT * (index + 0.5);
    const outline = outlines[index];
    return [
      label([x, 13], part.partNumber, 'middle', { 'font-weight': 600 }),
      outline ? endView(outline, [x, 64 + (outline.height[1] / 2 - outline.axis[1]) * scale], scale) : '',
      rect([x - SIZE / 2, 114], SIZE, 9, { 'stroke-opacity': 0.3 }),
      life?.hours
        ? rect([x - SIZE / 2, 114], Math.max(1, (SIZE * barOf(life)) / longest), 9, tint(COLOURS[standing], 0.7))
        : '',
      label([x, 138], shortLifeText(life)),
      label([x, 152], standingText(standing)),
    ];
  });
  return picture(t('The parts to one scale, with their lives under this duty'), SLOT * compared.length, 160, shapes);
}
