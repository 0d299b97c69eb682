import { kindOf, type Catalog, type Part } from '../catalog/catalog';
import { highestTemperatureC } from '../catalog/estimates';
import type { Duty } from '../duty/keys';

/** A rated bush whose number is its maker's own. Many makers sell an LM8UU, so it is proposed only to those who ask. */
const isProposable = (part: Part): boolean =>
  part.dynamicLoadN !== undefined && !part.commonNumber && kindOf(part) === 'bush';

/**
 * Leaves one number for each rated size of a series with options: the most usual one that stands the temperature.
 * Failing that it is the last, whose failure then says so.
 */
export function oneNumberASize(parts: readonly Part[], { tempC = -Infinity }: Duty): Part[] {
  const chosen = new Map<string, Part>();
  for (const part of parts) {
    const size = part.pieces ? `${part.series} ${part.size}${part.sizeSuffix}` : part.partNumber;
    const earlier = chosen.get(size);
    if (!earlier || highestTemperatureC(earlier).value < tempC) chosen.set(size, part);
  }
  return [...chosen.values()];
}

const isStainless = ({ materials }: Part): boolean => materials?.['outer cylinder'] === 'stainless steel';

/**
 * The parts that may take the place of one: its own kind, metric for metric, inch for inch and stainless for stainless, with its seals where
 * they are made.
 */
export function substitutesFor(part: Part, catalog: Catalog, duty: Duty): Part[] {
  const sealsDiffer = ({ sealed }: Part): number => Number(sealed !== part.sealed);
  const alike = catalog.parts.filter((other) =>
    kindOf(part) === 'bush' ? isProposable(other) && other.inch === part.inch : other.form === part.form,
  );
  // The usual stainless numbers have no seals, so each usual number is also tried with the prefix of its stainless form.
  const others = isStainless(part)
    ? alike
        .filter(isStainless)
        .flatMap(({ series, prefix, size, sizeSuffix }) =>
          alike
            .filter((other) => other.series === series && other.size === size && other.sizeSuffix === sizeSuffix)
            .flatMap(({ suffix }) => catalog.find(`${prefix}${size}${sizeSuffix ?? ''}${suffix}`) ?? []),
        )
    : alike;
  return oneNumberASize(
    others.sort((a, b) => sealsDiffer(a) - sealsDiffer(b)),
    duty,
  );
}

/** The shape of what a part is bolted or pressed into. */
export function mountingOf({ form, open, twoFlats, dimensions }: Part): string {
  const flange = twoFlats ? 'two flats' : dimensions.K ? 'square' : 'round';
  const shape = form === 'flange' ? `${flange} flange${dimensions['ℓ'] ? ', set back' : ''}` : form;
  return open ? `open ${shape}` : shape;
}

/** How unlike a part is to one that it would replace. Lost seals count most, then its form, then its length. */
export function unlikeness(other: Part, part: Part): number {
  return (
    16 * Number(part.sealed && !other.sealed) +
    8 * Number(other.form !== part.form) +
    4 * Number(mountingOf(other) !== mountingOf(part)) +
    2 * Number((other.bushesPerUnit ?? 1) !== (part.bushesPerUnit ?? 1)) +
    Number(other.sealed !== part.sealed)
  );
}
