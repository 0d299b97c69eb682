import { BEAMS, type Response } from './beam';
import type { Across } from './layout';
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
    return { radial: this.radialAt(station, loads, datum), lateral: this.lateralAt(station, loads, datum) };
  }

  /** The station with the largest response. A sweep spends its time here, so it makes no objects. */
  largest(loads: readonly PointLoad[], datum: Datum): number {
    let [found, highest] = [0, -1];
    for (let station = 0; station < this.stationsMm.length; station++) {
      const square = this.radialAt(station, loads, datum) ** 2 + this.lateralAt(station, loads, datum) ** 2;
      if (square <= highest) continue;
      highest = square;
      found = station;
    }
    return found;
  }

  private radialAt(station: number, loads: readonly PointLoad[], { start, slope }: Datum): number {
    const first = station * (loads.length + 1);
    let sum = (this.influences[first] ?? 0) * this.weightNPerMm.radial;
    for (let load = 0; load < loads.length; load++)
      sum += (this.influences[first + 1 + load] ?? 0) * (loads[load]?.radialN ?? 0);
    return sum - start.radial - slope.radial * (this.stationsMm[station] ?? 0);
  }

  private lateralAt(station: number, loads: readonly PointLoad[], { start, slope }: Datum): number {
    const first = station * (loads.length + 1);
    let sum = (this.influences[first] ?? 0) * this.weightNPerMm.lateral;
    for (let load = 0; load < loads.length; load++)
      sum += (this.influences[first + 1 + load] ?? 0) * (loads[load]?.lateralN ?? 0);
    return sum - start.lateral - slope.lateral * (this.stationsMm[station] ?? 0);
  }
}
