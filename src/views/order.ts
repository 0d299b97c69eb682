import { orderOf, type Order } from '../core/selection/order';
import type { Catalog, Part } from '../core/catalog/catalog';
import { length } from '../core/format';
import { t } from '../core/l10n';
import type { Scenario } from '../core/design/scenario';
import type { Block } from './blocks';
import { partSummary } from './part';

interface OrderLine {
  item: string;
  count: number;
  description: string;
}

export function orderTable(part: Part, scenario: Scenario, catalog: Catalog): Block {
  const rows = orderLines(part, scenario, catalog).map(({ item, count, description }) => [
    item,
    `${count}`,
    description,
  ]);
  return { kind: 'table', head: [t('Part'), t('Quantity'), t('Description')], rows };
}

/** The parts to order for an axis: first its bushes, then shafts, seals and supports. */
export function orderLines(part: Part, scenario: Scenario, catalog: Catalog): OrderLine[] {
  const { bushes, shafts, fit, hardnessHrc, shaftLengthMm, held, seals, supports } = orderOf(part, scenario, catalog);
  const { span, cycle } = scenario;
  const listed = (each: Part, count: number, note?: string): string[] => [
    each.partNumber,
    String(count),
    [`${each.maker} · ${partSummary(each)}`, note].filter(Boolean).join(' · '),
  ];
  const hasSpan = (span?.lengthMm ?? cycle?.carriage.plateMm) !== undefined;
  const shaft = [
    `⌀${length(part.boreMm)} ${fit ?? ''}`.trim(),
    t('{0} HRC or harder', hardnessHrc),
    span?.insideMm && t('hollow, ⌀{0} inside', length(span.insideMm)),
    part.limits.shaftRoughnessRaUm && `Ra ${part.limits.shaftRoughnessRaUm}`,
    shaftLengthMm &&
      (hasSpan ? t('{0} long', length(shaftLengthMm)) : t('at least {0} long', length.atLeast(shaftLengthMm))),
    shaftLengthMm && held.ends && t('with {0} for each end that is held', length(held.seatMm)),
  ];
  const rows = [
    listed(part, bushes),
    [t('Shaft'), String(shafts), shaft.filter(Boolean).join(' · ')],
    ...(seals ? [listed(seals.part, seals.count, t('one at each end of a bush, where there is dust'))] : []),
    supports ? listed(supports.part, supports.count) : holderRow(held, shafts),
  ];
  return rows.map(([item = '', count, description = '']) => ({ item, count: Number(count), description }));
}

/** What holds the shafts, where the catalogue has nothing for it. */
function holderRow({ by, ends }: Order['held'], shafts: number): string[] {
  const count = String(ends * shafts);
  return {
    supports: [t('Shaft support'), count, t('The bundled catalogue has none for this diameter.')],
    bearings: [
      t('Shaft bearing'),
      count,
      t('The shaft is taken to turn, so no clamp is listed. If the bush turns on it instead, clamp its ends.'),
    ],
    plate: [t('Plate'), '1', t('Your own part. The shafts move with it, so they take no supports.')],
    rail: [t('Support rail'), String(shafts), t('As long as the shaft. No rail is in the bundled catalogue.')],
  }[by];
}
