import type { Part } from '../core/catalog/catalog';
import { t } from '../core/l10n';
import { STARTING_POINTS } from '../core/design/starting-points';
import { partSummary } from './part';
import { oneBushPicture, startingPicture } from './pictures/starting-points';
import { escapeXml } from './pictures/svg';

/** The choice of someone who knows the load on one bush, and needs no machine. */
export const ONE_BUSH = 'one-bush';

/** The body of "Size this axis": a link with a picture for each machine that the part suits. */
export function axisChoicesHtml(part: Part, bomName: string | undefined, hrefOf: (start: string) => string): string {
  const choices = [
    ...STARTING_POINTS.filter(({ suits }) => suits(part)).map((point) => ({ id: point.id, ...startingPicture(point) })),
    { id: ONE_BUSH, ...oneBushPicture(part) },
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
