import { GRAVITY_M_S2 } from '../duty/units';
import { BentLine, twistPerNMm, type Beam } from './beam';
import { LATERAL, ORIGIN, RADIAL, type Across, type Point } from './layout';
import type { Frame } from './loads';
import { inverse, type Matrix, type Vector } from './matrix';

// The carriage has five freedoms, q = (w, v, θr, θp, θy): it sinks, shifts sideways, rolls, pitches and yaws about the
// centre of its bearings. A *row* holds the factors by which q moves one spring, or one point in one direction.

/** How one bearing gives. */
export interface Springs {
  stiffnessNPerMm: number;
  /**
   * Against a tilt that the positions of the bearings leave free, it is two springs of half that stiffness, this far on
   * either side. With no arm for the roll, something else must stop the carriage from turning about a single shaft.
   */
  armsMm: { roll?: number; pitch: number; yaw: number };
}

/** A rigid carriage on its bearings and their shafts. */
export interface Machine extends Frame {
  springs: Springs;
  /** Each of the shafts. Absent where they do not bend. */
  beam?: Beam;
  /** The shafts travel with the carriage, and the bearings stand still. */
  shaftsMove: boolean;
  /** Where the first bearing is on its shaft at the start of the stroke. */
  startMm: number;
  strokeMm: number;
}

/** A spring between one bearing and its shaft, and the part of that bearing's reaction which each N or N·mm in it makes. */
export interface Spring {
  bush: number;
  kind: 'force' | 'tilt' | 'roll';
  atMm: number;
  stiffness: number;
  row: Vector;
}

/** Springs that load one shaft in one plane, or twist it. The shaft couples them to each other, and to no other spring. */
export interface Member {
  shaft: number;
  plane: Across;
  springs: Spring[];
  /** F: how far the shaft gives at each spring for a unit load in each. */
  flexibility: Matrix;
  /** A = (F + I/k)⁻¹: the loads in the springs for a unit movement of the carriage at each. */
  stiffness: Matrix;
  /** u: how far the shaft's own weight takes it away from the carriage at each spring. */
  sag: Vector;
}

export const ROLL = 2;

/** The row of a point's movement in a direction across the shafts: radial = w + θr·y + θp·x, lateral = v + θr·z + θy·x. */
export function rowAcross({ layout: { centre } }: Frame, { x, y, z }: Point, { radial, lateral }: Across): Vector {
  const arm = x - centre.x;
  return [radial, lateral, radial * (y - centre.y) + lateral * (z - centre.z), radial * arm, lateral * arm];
}

/** The rows of a point's movement along x, y and z. The drive holds the carriage along the travel. */
export function rowsOf(frame: Frame, point: Point): Matrix {
  const along = [0, 0, 0, point.z - frame.drive.z, frame.drive.y - point.y];
  return [along, rowAcross(frame, point, LATERAL), rowAcross(frame, point, { radial: -1, lateral: 0 })];
}

/** Where a bearing is after some travel: on its shaft, and as the carriage sees it. A carriage leaves fixed bearings behind. */
export function placeOf(machine: Machine, bush: number, travelMm: number): { atMm: number; point: Point } {
  const { layout, shaftsMove, startMm } = machine;
  const point = layout.bushes[bush] ?? ORIGIN;
  const atStartMm = startMm + point.x - layout.fromMm;
  return shaftsMove
    ? { atMm: atStartMm - travelMm, point: { x: point.x - travelMm, y: point.y, z: point.z } }
    : { atMm: atStartMm + travelMm, point };
}

export function weightNPerMm({ massKgPerMm }: Beam, down: Point, { radial, lateral }: Across): number {
  return massKgPerMm * GRAVITY_M_S2 * (down.z * radial + down.y * lateral);
}

/** All the springs of a machine after some travel. A round shaft bends alike in any two planes at right angles. */
export function membersOf(machine: Machine, travelMm: number): Member[] {
  const { shafts, freePlanes } = machine.layout;
  const [first = RADIAL] = freePlanes;
  const planes = [first, { radial: -first.lateral, lateral: first.radial }];
  const members: Member[] = [];
  shafts.forEach((_, shaft) =>
    planes.forEach((plane, index) => {
      const springs = springsOf(machine, shaft, travelMm, plane, index < freePlanes.length);
      // Most machines have their bearings at the same places on every shaft, and one F serves all.
      const { flexibility, stiffness } =
        members.find((other) => areAlike(other.springs, springs)) ?? inBending(machine, springs);
      members.push({ shaft, plane, springs, flexibility, stiffness, sag: sagOf(machine, springs, plane) });
    }),
  );
  const { roll } = machine.springs.armsMm;
  if (shafts.length === 1 && roll) members.push(twistingMember(machine, travelMm, roll));
  return members;
}

function springsOf(machine: Machine, shaft: number, travelMm: number, plane: Across, tilts: boolean): Spring[] {
  const { stiffnessNPerMm, armsMm } = machine.springs;
  const springs: Spring[] = [];
  for (const bush of machine.layout.shafts[shaft] ?? []) {
    const { atMm, point } = placeOf(machine, bush, travelMm);
    springs.push({ bush, kind: 'force', atMm, stiffness: stiffnessNPerMm, row: rowAcross(machine, point, plane) });
    if (!tilts) continue;
    const stiffness = stiffnessNPerMm * ((plane.radial * armsMm.pitch) ** 2 + (plane.lateral * armsMm.yaw) ** 2);
    springs.push({ bush, kind: 'tilt', atMm, stiffness, row: [0, 0, 0, plane.radial, plane.lateral] });
  }
  return springs;
}

const areAlike = (a: Spring[], b: Spring[]): boolean =>
  a.length === b.length &&
  a.every(({ atMm, stiffness }, index) => atMm === b[index]?.atMm && stiffness === b[index].stiffness);

/** How far a bent shaft moves each spring. */
const movedBy = (line: BentLine | undefined, springs: Spring[]): Vector =>
  springs.map(({ kind, atMm }) => (!line ? 0 : kind === 'tilt' ? line.slope(atMm) : line.deflectionMm(atMm)));

function inBending({ beam }: Machine, springs: Spring[]): Pick<Member, 'flexibility' | 'stiffness'> {
  const flexibility = springs.map(({ kind, atMm }) => {
    const load = { atMm, forceN: Number(kind === 'force'), coupleNMm: Number(kind === 'tilt') };
    return movedBy(beam && new BentLine(beam, [load]), springs);
  });
  return { flexibility, stiffness: inSeries(flexibility, springs) };
}

function inSeries(flexibility: Matrix, springs: Spring[]): Matrix {
  return inverse(
    flexibility.map((row, i) => row.map((value, j) => (i === j ? value + 1 / (springs[i]?.stiffness ?? 1) : value))),
  );
}

/** A fixed shaft sags away from its bearings. A moving one hangs from the carriage, and sags into them. */
function sagOf({ beam, down, shaftsMove }: Machine, springs: Spring[], plane: Across): Vector {
  const weight = beam ? (shaftsMove ? -1 : 1) * weightNPerMm(beam, down, plane) : 0;
  return movedBy(beam && weight ? new BentLine(beam, [], weight) : undefined, springs);
}

/** The bearings share a torque equally, so the shaft is taken to twist as one, up to their centre. */
function twistingMember(machine: Machine, travelMm: number, armMm: number): Member {
  const { layout, beam } = machine;
  const atMm = placeOf(machine, 0, travelMm).atMm + layout.centre.x - (layout.bushes[0]?.x ?? 0);
  const stiffness = machine.springs.stiffnessNPerMm * armMm ** 2;
  const springs = layout.bushes.map((_, bush): Spring => ({
    bush,
    kind: 'roll',
    atMm,
    stiffness,
    row: [0, 0, 1, 0, 0],
  }));
  const twist = beam ? twistPerNMm(beam, atMm) : 0;
  const flexibility = springs.map(() => springs.map(() => twist));
  return {
    shaft: 0,
    plane: RADIAL,
    springs,
    flexibility,
    stiffness: inSeries(flexibility, springs),
    sag: springs.map(() => 0),
  };
}
