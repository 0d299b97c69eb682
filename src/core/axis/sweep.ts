import type { Beam } from './beam';

/** A load on the shaft, `x` mm from the middle of the carriage. */
export interface PointLoad {
  x: number;
  radialN: number;
  lateralN: number;
}

/** Where and under which loads a response is largest. Places are in mm from one end of the span. */
export interface Worst {
  /** As `BEAMS` gives it. */
  size: number;
  atMm: number;
  carriageMm: number;
  loads: PointLoad[];
}

/** The figures kept for each station: the carriage's place, its own, and its response to 1 N/mm and to 1 N at each load. */
const FIGURES = 5;

/** One response of a beam, at stations along it, for each place of a carriage that has one or two loads. */
export class Sweep {
  private readonly stations: number[] = [];

  constructor(
    { point, uniform }: Beam,
    lengthMm: number,
    private readonly cases: readonly PointLoad[][],
    places: readonly number[],
    stationsFor: (carriageMm: number) => number[],
  ) {
    const [first = 0, second = first] = (cases[0] ?? []).map(({ x }) => x);
    for (const place of places) {
      for (const atMm of stationsFor(place))
        this.stations.push(
          place,
          atMm,
          uniform(lengthMm, atMm),
          point(lengthMm, place + first, atMm),
          point(lengthMm, place + second, atMm),
        );
    }
  }

  /** The largest of them under any case, with the beam's own weight in N/mm. */
  worst(radialWeight: number, lateralWeight: number): Worst {
    const { stations } = this;
    let [highest, found, loads] = [-1, 0, this.cases[0] ?? []];
    for (const each of this.cases) {
      const { radialN: radial1 = 0, lateralN: lateral1 = 0 } = each[0] ?? {};
      const { radialN: radial2 = 0, lateralN: lateral2 = 0 } = each[1] ?? {};
      for (let at = 0; at < stations.length; at += FIGURES) {
        const own = stations[at + 2] ?? 0;
        const byFirst = stations[at + 3] ?? 0;
        const bySecond = stations[at + 4] ?? 0;
        const radial = own * radialWeight + byFirst * radial1 + bySecond * radial2;
        const lateral = own * lateralWeight + byFirst * lateral1 + bySecond * lateral2;
        const square = radial * radial + lateral * lateral;
        if (square <= highest) continue;
        highest = square;
        found = at;
        loads = each;
      }
    }
    return { size: Math.sqrt(highest), carriageMm: stations[found] ?? 0, atMm: stations[found + 1] ?? 0, loads };
  }
}
