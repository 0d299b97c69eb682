import { BEAMS, type Response } from '../mechanics/beam';
import type { Across } from '../mechanics/layout';
import { STEEL_MODULUS_N_MM2, type Shaft } from './shaft';

/** A load on a shaft, `atMm` from its −x end. */
export interface PointLoad {
  atMm: number;
  radialN: number;
  lateralN: number;
}

/** A straight line along a shaft, from which a response is measured: its value at the −x end, and its slope. */
export interface Datum {
  start: Across;
  slope: Across;
}

export const NONE: Across = { radial: 0, lateral: 0 };
export const LEVEL: Datum = { start: NONE, slope: NONE };

/**
 * Reads one response of a shaft at some stations: its deflection in mm, its slope in radians or its moment in N·mm.
 * Many sets of loads stand at the same places, so the beam formulas are worked out once.
 */
export class Gauge {
  /** For each station, its response to 1 N/mm, and then to 1 N at each place. */
  private readonly influences: number[] = [];

  constructor(
    { lengthMm, ends, secondMomentMm4 }: Shaft,
    response: Response,
    private readonly weightNPerMm: Across,
    placesMm: readonly number[],
    readonly stationsMm: readonly number[],
  ) {
    const { point, uniform } = BEAMS[ends][response];
    const stiffness = response === 'moment' ? 1 : STEEL_MODULUS_N_MM2 * secondMomentMm4;
    for (const atMm of stationsMm) {
      this.influences.push(uniform(lengthMm, atMm) / stiffness);
      for (const placeMm of placesMm) this.influences.push(point(lengthMm, placeMm, atMm) / stiffness);
    }
  }

  /** Under the shaft's own weight, and one load for each place. */
  read(station: number, loads: readonly PointLoad[], datum = LEVEL): Across {
    return this.largest(loads, datum, station, station + 1);
  }

  /** The largest response among the stations from `first` up to `past`. A sweep spends its time in this loop. */
  largest(
    loads: readonly PointLoad[],
    { start, slope }: Datum,
    first = 0,
    past = this.stationsMm.length,
  ): Across & { atMm: number } {
    const { influences, weightNPerMm, stationsMm } = this;
    const found = { radial: 0, lateral: 0, atMm: 0 };
    let highest = -1;
    for (let station = first, next = first * (loads.length + 1); station < past; station++) {
      const atMm = stationsMm[station] ?? 0;
      const ofWeight = influences[next++] ?? 0;
      let radial = ofWeight * weightNPerMm.radial;
      let lateral = ofWeight * weightNPerMm.lateral;
      for (const { radialN, lateralN } of loads) {
        const ofLoad = influences[next++] ?? 0;
        radial += ofLoad * radialN;
        lateral += ofLoad * lateralN;
      }
      radial -= start.radial + slope.radial * atMm;
      lateral -= start.lateral + slope.lateral * atMm;
      if (radial * radial + lateral * lateral <= highest) continue;
      highest = radial * radial + lateral * lateral;
      found.radial = radial;
      found.lateral = lateral;
      found.atMm = atMm;
    }
    return found;
  }
}
