import type { Catalog, Part } from '../core/catalog/catalog';
import { withOwnValues } from '../core/design/fields';
import { loadSourceOf, valueAt, withValues, type Design } from '../core/design/schema';
import { startingDesign, type StartingPoint } from '../core/design/starting-points';
import { isDutyKey } from '../core/duty/keys';

/** New values for a design, each by its dotted path. `undefined` takes one out. */
export type Values = Record<string, unknown>;
export type LoadSource = ReturnType<typeof loadSourceOf>;

/** A finding names a field of the duty by its key alone. */
export const pathOf = (field: string): string => (isDutyKey(field) ? `duty.${field}` : field);

/** With nothing in it but perhaps its part and its names, a design opens on the machines. */
export const isBlank = ({ duty, carriage, steps, span }: Design): boolean => !duty && !carriage && !steps && !span;

/** The first value of a list's first item also starts the list. */
export function edited(design: Design, values: Values): Design {
  const lists = Object.keys(values).flatMap((path) => /^(.+?)\.0\b/.exec(path)?.[1] ?? []);
  const absent = lists.filter((list) => valueAt(design, list) === undefined);
  return withOwnValues(withValues(design, Object.fromEntries(absent.map((list) => [list, []]))), values);
}

const withMarks = (design: Design, placeholders: string[]): Design =>
  withValues(design, { placeholders: placeholders.length > 0 ? placeholders : undefined });

/** The marks on made-up values follow the items that move up. */
export function withoutItem(design: Design, path: string): Design {
  const [, list = '', index] = /^(.+)\.(\d+)$/.exec(path) ?? [];
  const marks = (design.placeholders ?? []).flatMap((mark) => {
    const [, itsList, itsIndex, key] = /^(.+)\.(\d+)\.(.+)$/.exec(mark) ?? [];
    if (mark.startsWith(`${path}.`)) return [];
    return itsList === list && Number(itsIndex) > Number(index) ? `${list}.${Number(itsIndex) - 1}.${key}` : mark;
  });
  return withMarks(withValues(design, { [path]: undefined }), marks);
}

/** The design with another's duty, loads and shafts, and that one's marks. Its name, BOM and own keys stay. */
export function withMachine(design: Design, machine: Design): Design {
  const { part = design.part, duty, carriage, steps, span, placeholders } = machine;
  return withValues(design, { part, duty, carriage, steps, span, placeholders });
}

/** Where a carriage or the load steps wait in the file, with their comments, while the load comes from elsewhere. */
const SET_ASIDE = { carriage: 'unusedCarriage', steps: 'unusedSteps' };

/** `first` gives the carriage or the steps for a design that has none set aside. */
export function withLoadSource(design: Design, source: LoadSource, first: () => Design): Design {
  const now = loadSourceOf(design);
  const aside = now === 'given' ? design : withValues(design, { [now]: undefined, [SET_ASIDE[now]]: design[now] });
  if (source === 'given') return aside;
  const kept = design[source] ?? design[SET_ASIDE[source]];
  if (kept) return withValues(aside, { [SET_ASIDE[source]]: undefined, [source]: kept });
  const { placeholders = [], [source]: made } = first();
  const marks = [...(design.placeholders ?? []), ...placeholders.filter((path) => path.startsWith(source))];
  return withMarks(withValues(aside, { [source]: made }), [...new Set(marks)]);
}

/** A machine with the user's part where that suits it, and otherwise with its own. */
export function machineOf(point: StartingPoint, part: Part | undefined, catalog: Catalog): Design {
  const taken = part && point.suits(part) ? part : catalog.find(point.partNumber);
  return taken ? startingDesign(point, taken) : {};
}
