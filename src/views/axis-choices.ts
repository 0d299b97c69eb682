import type { Part } from '../core/catalog/catalog';
import { t } from '../core/l10n';
import { STARTING_POINTS } from '../core/design/starting-points';
import { partSummary } from './part';
import { startingPicture } from './pictures/starting-points';
import { arrow, BLUE, escapeXml, line, picture, THIN, type Picture } from './pictures/svg';

/** The choice of someone who knows the load on one bush, and needs no machine. */
export const ONE_BUSH = 'one-bush';

function oneBushPicture(): Picture {
  return picture(t('I know the load on one bush'), 120, 84, [
    line([14, 48], [106, 48], { 'stroke-width': 2.5, 'stroke-opacity': 0.55, 'stroke-linecap': 'round' }),
    line([46, 48], [74, 48], { stroke: BLUE, 'stroke-width': 14 }),
    arrow([60, 12], [60, 39], { 'stroke-width': 1.5 }),
    arrow([36, 68], [84, 68], THIN),
    arrow([84, 68], [36, 68], THIN),
  ]);
}

/** The body of "Size this axis": a link with a picture for each machine that the part suits. */
export function axisChoicesHtml(part: Part, bomName: string | undefined, hrefOf: (start: string) => string): string {
  const choices = [
    ...STARTING_POINTS.filter(({ suits }) => suits(part)).map((point) => ({ id: point.id, ...startingPicture(point) })),
    { id: ONE_BUSH, ...oneBushPicture() },
  ];
  const links = choices.map(
    ({ id, svg, title }) =>
      `<li><a href="${escapeXml(hrefOf(id))}"><span aria-hidden="true">${svg}</span>${escapeXml(title)}</a></li>`,
  );
  const next = [
    t('It opens in the calculator with example values, for you to replace.'),
    bomName && t('The design is saved beside {0}, which then shows its verdict.', bomName),
  ];
  return `<main class="axis-choices">
<h1>${escapeXml(t('Which is most like your axis?'))}</h1>
<p><strong>${escapeXml(part.partNumber)}</strong> · ${escapeXml(partSummary(part))}</p>
<ul>${links.join('')}</ul>
<p class="note">${escapeXml(next.filter(Boolean).join(' '))}</p>
</main>`;
}
