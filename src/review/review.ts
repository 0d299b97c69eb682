import { t } from '../core/l10n';
import { standingOf } from '../documents/reading';
import type { Span } from '../documents/span';
import { Totals } from '../documents/totals';
import { matching, sorted } from './order';
import type { Overview, PartId, Place, PlacedNote, Query, Some } from './protocol';
import { noteOf, type Entry, type Source } from './source';

type Selection = Omit<Query, 'page'>;

/** Every part of some files, as they were when they were read. The page and the report both show this. */
export class Review {
  readonly totals = new Totals();
  private readonly entries: Entry[];
  /** Filtering as one types must not sort again. */
  private order?: { key: string; entries: Promise<Entry[]> };

  /** `isAlone`: it is the review of one file. */
  constructor(
    readonly sources: readonly Source[],
    readonly isAlone: boolean,
  ) {
    this.entries = sources.flatMap(({ entries }) => entries);
    for (const { reading } of sources) this.totals.add(reading);
  }

  get cautions(): number {
    return this.entries.filter(({ mention }) => standingOf(mention) === 'caution').length;
  }

  source(file: string): Source | undefined {
    return this.sources.find((source) => source.file === file);
  }

  /** A click may be on a row from before the last edit, so the nearest part with the number that it showed is meant. */
  entry({ file, index }: PartId, shown?: string): Entry | undefined {
    const entries = this.source(file)?.entries ?? [];
    if (shown === undefined) return entries[index];
    const apart = (entry: Entry): number => Math.abs(entry.index - index);
    return entries.filter(({ mention }) => mention.number.partNumber === shown).sort((a, b) => apart(a) - apart(b))[0];
  }

  async list(selection: Selection = { sort: 'verdict', reversed: false, standings: [], text: '' }): Promise<Entry[]> {
    const key = `${selection.sort} ${selection.reversed}`;
    if (this.order?.key !== key) this.order = { key, entries: sorted(this.entries, selection) };
    return matching(await this.order.entries, selection);
  }

  /** What a list of parts would hide: a file that was not read, and findings that belong to no part. */
  others(most: number): Some<PlacedNote> {
    const unread = this.sources.flatMap(({ file, label, reading: { refusal, cut } }): PlacedNote[] => {
      const text = refusal ?? (cut && t('It has more findings than are kept. Every part is still counted.'));
      return text ? [{ text, standing: 'not-checked', place: { file, start: 0, end: 0, label } }] : [];
    });
    const { items, total } = this.some(
      most,
      (source) => source.findingsOf(),
      (finding, place) => ({ ...noteOf(finding), place, header: finding.unread?.header || undefined }),
    );
    return { items: [...unread, ...items].slice(0, most), total: unread.length + total };
  }

  /** Where not all are shown, those with a column that is not read come first. */
  tables(most: number): Overview['tables'] {
    const { items, total } = this.some(
      Infinity,
      ({ reading }) => reading.tables,
      ({ columns }, place) => ({
        place,
        columns: columns.map(({ header, state, role, unit }) => ({ header, state, role, unit })),
      }),
    );
    if (total <= most) return { items, total };
    const isSettled = ({ columns }: (typeof items)[number]): number =>
      Number(columns.every(({ state }) => state !== 'unread'));
    return { items: items.sort((a, b) => isSettled(a) - isSettled(b)).slice(0, most), total };
  }

  passedOver(most: number): Overview['passedOver'] {
    return this.some(
      most,
      ({ reading }) => reading.passedOver,
      ({ text, reason }, place) => ({ text, reason, place }),
    );
  }

  private some<Found extends Span, Item>(
    most: number,
    find: (source: Source) => readonly Found[] | undefined,
    show: (found: Found, place: Place) => Item,
  ): Some<Item> {
    const some: Some<Item> = { items: [], total: 0 };
    for (const source of this.sources) {
      const all = find(source) ?? [];
      some.total += all.length;
      for (const found of all.slice(0, most - some.items.length))
        some.items.push(show(found, source.placeOf(found, this.isAlone)));
    }
    return some;
  }
}
