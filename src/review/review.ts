import { t } from '../core/l10n';
import { once } from '../core/once';
import { tallyOf, type JoinedDesign, type Span, type Tally } from '../documents';
import { makerCautions } from '../views/part';
import { designsUnder, groupsOf, type PartGroup } from './groups';
import { matching, sorted } from './order';
import type { Overview, PartId, Place, PlacedNote, Query, Some } from './protocol';
import { noteOf, type CountedPart, type ReviewedFile } from './reviewed-file';
import { plainHeader } from './roles';

type Selection = Omit<Query, 'page'>;

/** Every part of some files, as they were when they were read. The page and the report both show this. */
export class Review {
  private readonly groups = once(() => groupsOf(this.files));
  /** Filtering as one types must not sort again. */
  private order?: { key: string; groups: Promise<PartGroup[]> };

  /** `isAlone`: it is the review of one file. */
  constructor(
    readonly files: readonly ReviewedFile[],
    readonly isAlone: boolean,
  ) {}

  /** The rows by their standing. The page, the status bar and the report all show these. */
  get counts(): Tally {
    return tallyOf(this.groups().map(({ standing }) => standing));
  }

  get cautions(): number {
    return this.groups().filter(({ standing }) => standing === 'caution').length;
  }

  /** What holds for many rows, and is said once under them all. */
  get footnotes(): string[] {
    const numbers = this.groups().map(({ places }) => places[0].mention.number);
    const parts = numbers.flatMap((number) => (number.status === 'listed' ? number.part : []));
    return makerCautions([...new Set(parts)]);
  }

  /** One of the files, or a design that has a row under one of them. */
  file(file: string): ReviewedFile | undefined {
    const isIt = (reviewed: ReviewedFile): boolean => reviewed.file === file;
    return this.files.find(isIt) ?? this.groups().find(({ places }) => isIt(places[0].reviewed))?.places[0].reviewed;
  }

  /** Those that are shown under a BOM, whether or not their own files are among these. */
  get designs(): JoinedDesign[] {
    return this.files.flatMap(designsUnder);
  }

  /** A click may be on a row from before the last edit, so the nearest part with the number that it showed is meant. */
  part({ file, index }: PartId, shown?: string): CountedPart | undefined {
    const parts = this.file(file)?.parts ?? [];
    if (shown === undefined) return parts[index];
    const apart = (part: CountedPart): number => Math.abs(part.index - index);
    return parts.filter(({ mention }) => mention.number.partNumber === shown).sort((a, b) => apart(a) - apart(b))[0];
  }

  /** The rows, sorted and filtered. */
  async list(
    selection: Selection = { sort: 'verdict', reversed: false, standings: [], text: '' },
  ): Promise<PartGroup[]> {
    const key = `${selection.sort} ${selection.reversed}`;
    if (this.order?.key !== key) this.order = { key, groups: sorted(this.groups(), selection) };
    return matching(await this.order.groups, selection);
  }

  /** What a list of parts would hide: a file that was not read, and findings that belong to no part. */
  others(most: number): Some<PlacedNote> {
    const unread = this.files.flatMap(({ file, label, reading: { refusal, cut } }): PlacedNote[] => {
      const text = refusal ?? (cut && t('It has more findings than are kept. Every part is still counted.'));
      return text ? [{ text, standing: 'not-checked', place: { file, start: 0, end: 0, label } }] : [];
    });
    const { items, total } = this.some(
      most,
      (reviewed) => reviewed.findingsOf(),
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
        columns: columns.map(({ header, state, role, unit }) => ({
          header,
          label: plainHeader(header),
          state,
          role,
          unit,
        })),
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

  notUsed(most: number): Overview['notUsed'] {
    return this.some(
      most,
      ({ reading }) => reading.notUsed,
      ({ text }, place) => ({ text, place }),
    );
  }

  private some<Found extends Span, Item>(
    most: number,
    find: (reviewed: ReviewedFile) => readonly Found[] | undefined,
    show: (found: Found, place: Place) => Item,
  ): Some<Item> {
    const some: Some<Item> = { items: [], total: 0 };
    for (const reviewed of this.files) {
      const all = find(reviewed) ?? [];
      some.total += all.length;
      for (const found of all.slice(0, most - some.items.length))
        some.items.push(show(found, reviewed.placeOf(found, this.isAlone)));
    }
    return some;
  }
}
