import { Gauge, LEVEL, NONE, type Datum, type PointLoad } from './gauge';
import {
  fittedPose,
  ORIGIN,
  poseAt,
  type Across,
  type BushLoad,
  type Layout,
  type Point,
  type Pose,
} from '../mechanics/layout';
import type { Shaft } from './shaft';

/** The loads of the carriage on its bushes, and where its tool point is meanwhile. */
export interface Burden {
  bushes: BushLoad[];
  tool?: Point;
  /** It counts for the stress alone. */
  isRare?: boolean;
}

/** Shafts, and the bushes that travel along them. */
export interface Rig {
  shaft: Shaft;
  weightNPerMm: Across;
  layout: Layout;
  drive: Omit<Point, 'x'>;
  /** The places along the stroke: where x = 0 of the layout is on the shafts, and what the bushes carry there. */
  stops: { originMm: number; burdens: Burden[] }[];
}

/** Where a response is largest, and under which loads. */
export interface Worst extends Across {
  size: number;
  atMm: number;
  /** Of the shaft in question. */
  bushesMm: number[];
  loads: PointLoad[];
  /** What the response is measured from: the supports, or with moving shafts the bushes, which stand still. */
  datum: Datum;
}

export interface Swept {
  deflection: Worst;
  slope: Worst;
  /** The slope of a shaft, less the tilt of the carriage. */
  misalignment: Worst;
  moment: Worst;
  /** The largest movement of the tool point, in the design's axes. */
  tool?: { size: number; movement: Point; pose: Pose };
}

const STEPS_ALONG_SHAFT = 40;
/** A moment on one part acts as two opposite forces, this far apart. */
export const COUPLE_MM = 0.2;
const UNLOADED: BushLoad = { radialN: 0, lateralN: 0, pitchNMm: 0, yawNMm: 0 };

export const evenly = (from: number, to: number, steps: number): number[] =>
  from === to ? [from] : Array.from({ length: steps + 1 }, (_, index) => from + ((to - from) * index) / steps);

/** One shaft, with the bushes at one stop. */
class ShaftAtStop {
  readonly bushesMm: number[];
  readonly line: Gauge;
  readonly deflections: Gauge;
  readonly slopes: Gauge;
  readonly moments: Gauge;
  /** Bushes push a shaft that stands still, and hold up one that moves. */
  private readonly sign: number;

  constructor(
    { shaft, weightNPerMm, layout }: Rig,
    readonly bushes: number[],
    originMm: number,
    private readonly hasCouples: boolean,
    alongMm: number[],
  ) {
    this.sign = shaft.ends === 'plate' ? -1 : 1;
    this.bushesMm = bushes.map((bush) => originMm + (layout.bushes[bush]?.x ?? 0));
    const placesMm = this.loadsOf([]).map(({ atMm }) => atMm);
    this.line = new Gauge(shaft, 'deflection', weightNPerMm, placesMm, alongMm);
    this.deflections = new Gauge(shaft, 'deflection', weightNPerMm, placesMm, this.bushesMm);
    this.slopes = new Gauge(shaft, 'slope', weightNPerMm, placesMm, this.bushesMm);
    // Between the loads only the shaft's own weight curves the moment, so fewer stations will do.
    this.moments = new Gauge(shaft, 'moment', weightNPerMm, placesMm, [
      ...placesMm,
      ...alongMm.filter((_, index) => index % 4 === 0),
    ]);
  }

  loadsOf(carried: readonly BushLoad[]): PointLoad[] {
    const { sign } = this;
    const loads: PointLoad[] = [];
    this.bushesMm.forEach((atMm, index) => {
      const { radialN, lateralN, pitchNMm, yawNMm } = carried[this.bushes[index] ?? 0] ?? UNLOADED;
      if (!this.hasCouples) loads.push({ atMm, radialN: sign * radialN, lateralN: sign * lateralN });
      for (const side of this.hasCouples ? [1, -1] : [])
        loads.push({
          atMm: atMm + (side * COUPLE_MM) / 2,
          radialN: sign * (radialN / 2 + (side * pitchNMm) / COUPLE_MM),
          lateralN: sign * (lateralN / 2 + (side * yawNMm) / COUPLE_MM),
        });
    });
    return loads;
  }
}

/** The worst of each response, over every stop and every burden. */
export function sweep(rig: Rig): Swept {
  const { shaft, layout, stops } = rig;
  const nothing = { ...NONE, size: -1, atMm: 0, bushesMm: [], loads: [], datum: LEVEL };
  const swept: Swept = { deflection: nothing, slope: nothing, misalignment: nothing, moment: nothing };
  const alongMm = evenly(0, shaft.lengthMm, STEPS_ALONG_SHAFT);
  for (const { originMm, burdens } of stops) {
    const hasCouples = burdens.some(({ bushes }) => bushes.some(({ pitchNMm, yawNMm }) => pitchNMm || yawNMm));
    const shafts = layout.shafts.map((bushes) => new ShaftAtStop(rig, bushes, originMm, hasCouples, alongMm));
    for (const burden of burdens) measure(swept, rig, shafts, originMm, burden);
  }
  return swept;
}

/** Keeps in `swept` whatever is worse under this burden. */
function measure(
  swept: Swept,
  rig: Rig,
  shafts: ShaftAtStop[],
  originMm: number,
  { bushes, tool, isRare }: Burden,
): void {
  const { shaft, layout } = rig;
  const loaded = shafts.map((each) => ({ each, loads: each.loadsOf(bushes) }));
  for (const { each, loads } of loaded) swept.moment = worseOf(swept.moment, each.moments, each, loads, LEVEL);
  if (isRare) return;

  const [deflections, slopes]: [Across[], Across[]] = [[], []];
  for (const { each, loads } of loaded)
    each.bushes.forEach((bush, index) => {
      deflections[bush] = each.deflections.read(index, loads);
      slopes[bush] = each.slopes.read(index, loads);
    });
  const pose = fittedPose(layout, deflections, slopes);
  const slope = { radial: pose.pitch, lateral: pose.yaw };
  const tilt: Datum = { start: slope, slope: NONE };
  const shaftsMove = shaft.ends === 'plate';
  for (const { each, loads } of loaded) {
    const { y, z } = layout.bushes[each.bushes[0] ?? 0] ?? ORIGIN;
    const datum = shaftsMove ? { start: poseAt(layout, pose, { x: -originMm, y, z }), slope } : LEVEL;
    swept.deflection = worseOf(swept.deflection, each.line, each, loads, datum);
    swept.slope = worseOf(swept.slope, each.slopes, each, loads, shaftsMove ? tilt : LEVEL);
    swept.misalignment = worseOf(swept.misalignment, each.slopes, each, loads, tilt);
  }
  if (!tool) return;
  const movement = movementOf(rig, pose, tool);
  const size = Math.hypot(movement.x, movement.y, movement.z);
  if (size > (swept.tool?.size ?? -1)) swept.tool = { size, movement, pose };
}

/** The drive holds the carriage along x. With moving shafts the pose is of the bushes as the plate sees them, so it is reversed. */
function movementOf({ shaft, layout, drive }: Rig, pose: Pose, tool: Point): Point {
  const sign = shaft.ends === 'plate' ? -1 : 1;
  const { radial, lateral } = poseAt(layout, pose, tool);
  const along = pose.pitch * (tool.z - drive.z) - pose.yaw * (tool.y - drive.y);
  return { x: sign * along, y: sign * lateral, z: -sign * radial };
}

function worseOf(before: Worst, gauge: Gauge, { bushesMm }: ShaftAtStop, loads: PointLoad[], datum: Datum): Worst {
  const { radial, lateral, atMm } = gauge.largest(loads, datum);
  const size = Math.sqrt(radial * radial + lateral * lateral);
  return size > before.size ? { size, radial, lateral, atMm, bushesMm, loads, datum } : before;
}

/** The shaft's line under its largest deflection, as seen in the plane of that deflection. */
export function bentLine({ shaft, weightNPerMm }: Rig, worst: Worst): [atMm: number, deflectionMm: number][] {
  const { loads, datum, size } = worst;
  const placesMm = loads.map(({ atMm }) => atMm);
  const gauge = new Gauge(
    shaft,
    'deflection',
    weightNPerMm,
    placesMm,
    evenly(0, shaft.lengthMm, 2 * STEPS_ALONG_SHAFT),
  );
  return gauge.stationsMm.map((atMm, index) => {
    const { radial, lateral } = gauge.read(index, loads, datum);
    return [atMm, (radial * worst.radial + lateral * worst.lateral) / (size || 1)];
  });
}
