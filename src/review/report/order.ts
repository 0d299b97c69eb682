import { t } from '../../core/l10n';
import { keyOfPart, linesByPart, piecesIn, scenarioOfMention, type CheckedMention } from '../../documents';
import { group, section, type Block } from '../../views/blocks';
import { orderDescription, orderLines } from '../../views/order';
import type { PartGroup } from '../groups';
import type { ReviewedFile } from '../reviewed-file';
import type { Axis } from './axes';
import { namesOf, restOf } from './file-notes';

interface Item {
  item: string;
  description: string;
  count: number;
  /** The BOM or the axis that asks for it. */
  source: string;
}

/** One list for the machine: the bearings as its BOMs count them, and what else its axes need. */
export function orderBlocks(groups: readonly PartGroup[], axes: readonly Axis[], most: number): Block[] {
  const files = new Set(groups.map(({ under }) => under).filter(({ parts }) => !parts[0]?.mention.design));
  const sums = new Map<string, Item[]>();
  for (const each of [...[...files].flatMap(listedIn), ...axes.flatMap(neededBy)]) {
    const key = `${each.item} ${each.description}`;
    if (!sums.get(key)?.push(each)) sums.set(key, [each]);
  }
  // The shafts of all the axes stand together, and so do their supports.
  const names = [...new Set([...sums.values()].map(([first]) => first?.item))];
  const rank = ([first]: Item[]): number => names.indexOf(first?.item);
  const rows = [...sums.values()]
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, most)
    .map((same) => [
      same[0]?.item ?? '',
      String(same.reduce((sum, { count }) => sum + count, 0)),
      same[0]?.description ?? '',
      namesOf(same.map(({ source, count }) => (same.length > 1 ? `${source} (${count})` : source))),
    ]);
  const table: Block = { kind: 'table', head: [t('Part'), t('Quantity'), t('Description'), t('For')], rows };
  return group('order', ...section(t('Parts to order'), table, ...restOf({ items: rows, total: sums.size })));
}

/** A file that gives no quantity, as CAD code does not, adds nothing to an order. */
function listedIn({ reading, label }: ReviewedFile): Item[] {
  // Sets of one block are ordered apart, as their rails differ.
  const bySet = (lines: CheckedMention[]): CheckedMention[][] =>
    [...new Set(lines.map(setNumberOf))].map((set) => lines.filter((line) => setNumberOf(line) === set));
  return [...linesByPart(reading).values()].flatMap(bySet).flatMap((lines) => {
    const [number, pieces] = [lines[0]?.number, piecesIn(lines)];
    if (!number || !pieces) return [];
    const part = number.status === 'listed' ? number.part : undefined;
    const count = pieces / (part?.set?.count ?? 1);
    return { item: number.partNumber, description: part ? orderDescription(part) : '', count, source: label };
  });
}

const setNumberOf = ({ number }: CheckedMention): string | undefined =>
  number.status === 'listed' && number.part.set ? number.partNumber : undefined;

/** What the axis's BOM counts already is not ordered twice. A design that answers for two such axes needs twice the shafts. */
function neededBy({ part: { mention, reviewed }, line, groups }: Axis): Item[] {
  const scenario = scenarioOfMention(mention);
  if (!scenario || mention.number.status !== 'listed') return [];
  const { catalog } = reviewed.environment;
  const boms = groups.map(({ under }) => under).filter(({ file }) => file !== reviewed.file);
  // A rail alone is no part of the catalogue, and is listed under its own number.
  const linesOf = (item: string): CheckedMention[][] => {
    const part = catalog.find(item);
    return boms.map(({ reading }) => linesByPart(reading).get(part ? keyOfPart(part) : item) ?? []);
  };
  const comesInSets = linesOf(mention.number.partNumber).flat().some(setNumberOf);
  const [bearings, ...others] = orderLines(mention.number.part, scenario, catalog);
  if (!bearings) return [];
  const count = line.count ?? bearings.count;
  const copies = scenario.cycle ? Math.ceil(count / bearings.count) : 1;
  return [{ ...bearings, count }, ...others.map((each) => ({ ...each, count: each.count * copies }))]
    .filter((each) => each.count > 0 && !linesOf(each.item).some(piecesIn) && !(each.isGuide && comesInSets))
    .map((each) => ({ ...each, source: line.name }));
}
