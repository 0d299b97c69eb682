import { orderOf } from '../core/axis/order';
import type { Catalog, Part } from '../core/catalog/catalog';
import { length } from '../core/format';
import { t } from '../core/l10n';
import type { Scenario } from '../core/scenario';
import type { Block } from './blocks';
import { partSummary } from './part';

/** The parts to order for an axis: bushes, shafts, seals and supports. */
export function orderTable(part: Part, scenario: Scenario, catalog: Catalog): Block {
  const { bushes, shafts, fit, hardnessHrc, shaftLengthMm, seals, supports } = orderOf(part, scenario, catalog);
  const { span } = scenario;
  const listed = (each: Part, count: number, note?: string): string[] => [
    each.partNumber,
    String(count),
    [`${each.maker} · ${partSummary(each)}`, note].filter(Boolean).join(' · '),
  ];
  const hasSpan = span !== undefined && span.lengthMm < Infinity;
  const shaft = [
    `⌀${length(part.boreMm)} ${fit ?? ''}`.trim(),
    hardnessHrc && t('{0} HRC or harder', hardnessHrc),
    part.limits.shaftRoughnessRaUm && `Ra ${part.limits.shaftRoughnessRaUm}`,
    shaftLengthMm &&
      (hasSpan ? t('{0} long', length(shaftLengthMm)) : t('at least {0} long', length.atLeast(shaftLengthMm))),
    shaftLengthMm && supports && t('with its ends in the supports'),
  ];
  const rows = [
    listed(part, bushes),
    [t('Shaft'), String(shafts), shaft.filter(Boolean).join(' · ')],
    ...(seals ? [listed(seals.part, seals.count, t('one at each end of a bush, where there is dust'))] : []),
    ...(supports ? [listed(supports.part, supports.count)] : []),
    ...(span?.ends === 'rail'
      ? [[t('Support rail'), String(shafts), t('As long as the shaft. No rail is in the bundled catalogue.')]]
      : []),
  ];
  return { kind: 'table', head: [t('Part'), t('Quantity'), t('Description')], rows };
}
