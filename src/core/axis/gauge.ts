import { BEAMS, type Response } from './beam';
import type { Across } from './layout';
import { STEEL_MODULUS_N_MM2, type Shaft } from './shaft';

/** A load on a shaft, `atMm` from its −x end. */
export interface PointLoad {
  atMm: number;
  radialN: number;
  lateralN: number;
}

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
  read(station: number, loads: readonly PointLoad[]): Across {
    let index = station * (loads.length + 1);
    const own = this.influences[index] ?? 0;
    let radial = own * this.weightNPerMm.radial;
    let lateral = own * this.weightNPerMm.lateral;
    for (const { radialN, lateralN } of loads) {
      const influence = this.influences[++index] ?? 0;
      radial += influence * radialN;
      lateral += influence * lateralN;
    }
    return { radial, lateral };
  }
}
