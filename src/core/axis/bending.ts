import { DOWN, type Acting } from '../design/carriage';
import { casesAt, type Cycle } from './cycle';
import { placeAt, rareSetsOf } from './forces';
import { ORIGIN, type Layout, type Point } from '../mechanics/layout';
import { weightNPerMm, type Shaft } from './shaft';
import { COUPLE_MM, evenly, sweep, type Burden, type Rig, type Swept } from './sweep';

export interface Bending {
  deflectionMm: number;
  /** At a bush. */
  slopeArcmin: number;
  /** Between a bush and its shaft. Absent for a lone bush with no carriage, as its housing is not known. */
  misalignmentArcmin?: number;
  toolDeflectionMm?: number;
  stressMPa: number;
  /** Absent on a rail, where nothing bends. */
  sweep?: Swept & { rig: Rig; travelMm: number };
}

/** What bends the shafts: a carriage over its cycle, and the duty's own highest load on every bush at once. */
export interface Traffic {
  layout: Layout;
  cycle?: Cycle;
  peakN: number;
  strokeMm: number;
}

const STEPS_OF_TRAVEL = 20;
export const ARCMIN_PER_RADIAN = (180 * 60) / Math.PI;

export function onRails({ cycle }: Pick<Traffic, 'cycle'>): Bending {
  const toolDeflectionMm = cycle?.carriage.tool && 0;
  return { deflectionMm: 0, slopeArcmin: 0, misalignmentArcmin: 0, toolDeflectionMm, stressMPa: 0 };
}

/**
 * The worst bending as the bushes sweep a stroke that is centred in the span. The loads of every phase are tried at
 * every place, as an axis may brake anywhere. Nothing if the bushes are wider apart than the span.
 */
export function bendingOf(shaft: Shaft, traffic: Traffic): Bending | undefined {
  const { layout, cycle, strokeMm } = traffic;
  const roomMm = shaft.lengthMm - Math.max(layout.toMm - layout.fromMm, COUPLE_MM);
  if (roomMm <= 0) return undefined;
  const travelMm = Math.min(strokeMm, roomMm);
  const { down = DOWN.horizontal, drive = ORIGIN } = cycle?.carriage ?? {};
  const rig: Rig = {
    shaft,
    weightNPerMm: { radial: weightNPerMm(shaft) * down.z, lateral: weightNPerMm(shaft) * down.y },
    layout,
    drive,
    stops: shaft.ends === 'plate' ? stopsOfShafts(traffic) : stopsOfCarriage(traffic, shaft.lengthMm, travelMm),
  };
  const swept = sweep(rig);
  return {
    deflectionMm: swept.deflection.size,
    slopeArcmin: swept.slope.size * ARCMIN_PER_RADIAN,
    misalignmentArcmin: cycle || layout.bushes.length > 1 ? swept.misalignment.size * ARCMIN_PER_RADIAN : undefined,
    toolDeflectionMm: swept.tool?.size,
    stressMPa: (swept.moment.size * shaft.diameterMm) / 2 / shaft.secondMomentMm4,
    sweep: { ...swept, rig, travelMm },
  };
}

function stopsOfCarriage(traffic: Traffic, lengthMm: number, travelMm: number): Rig['stops'] {
  const { fromMm, toMm } = traffic.layout;
  const burdens = burdensAt(traffic, 0);
  const middles = evenly((lengthMm - travelMm) / 2, (lengthMm + travelMm) / 2, STEPS_OF_TRAVEL);
  return middles.map((middleMm) => ({ originMm: middleMm - (fromMm + toMm) / 2, burdens }));
}

/** At full stroke, the far bush has come to the end of its shaft. */
function stopsOfShafts(traffic: Traffic): Rig['stops'] {
  const { layout, strokeMm } = traffic;
  return evenly(0, strokeMm, STEPS_OF_TRAVEL).map((extensionMm) => ({
    originMm: strokeMm - extensionMm - layout.fromMm,
    burdens: burdensAt(traffic, extensionMm),
  }));
}

function burdensAt({ layout, cycle, peakN }: Traffic, extensionMm: number): Burden[] {
  const carriage = cycle?.carriage;
  // The tool point turns if any mass does.
  const toolAt = (turnRad: number): Point | undefined =>
    carriage?.tool && placeAt(carriage, carriage.tool, extensionMm, turnRad);
  const ofCycle = (rareSets: Acting[][]): Burden[] =>
    (cycle ? casesAt(cycle, extensionMm, rareSets) : []).map(({ bushes, instant: { turnRad, rare } }) => ({
      bushes,
      tool: toolAt(turnRad),
      isRare: rare.length > 0,
    }));
  // The duty's peak presses the way that the weight does, or onto the shafts if they are vertical.
  const { y, z } = DOWN[carriage?.mounting ?? 'horizontal'];
  const peak = { radialN: y ? 0 : peakN * (z || 1), lateralN: peakN * y, pitchNMm: 0, yawNMm: 0 };
  return [
    ...ofCycle([[], ...(carriage ? rareSetsOf(carriage) : [])]),
    ...(peakN ? [{ bushes: layout.bushes.map(() => peak), tool: toolAt(0) }] : []),
  ];
}
