import type { Duty } from '../duty/keys';
import { roundSection, type Section } from '../mechanics/beam';
import { lengthOf } from '../mechanics/layout';
import type { Reaction } from '../mechanics/solve';
import type { Springs } from '../mechanics/structure';
import { remembered } from '../once';
import { dimensionMm, kindOf, type Part } from './catalog';
import { momentFactorPerMm, openLoadRatio } from './estimates';

export type Rating = 'dynamic' | 'static';

/** What the model needs of a part. A new kind of bearing is one more of these, and the mechanics stay as they are. */
export interface Bearing {
  kind: 'bush' | 'block' | 'nut';
  /** The parts of a duty that mean nothing for it. */
  ignores: readonly (keyof Duty)[];
  /** What it runs on, with a hole of `insideMm` where the designer buys that apart. A guide with no section does not bend. */
  guide: (insideMm: number) => { section?: Section; massKgPerMm: number };
  /** The load at which its stiffness is taken, where the makers' formula puts at most `rigidN` on it. */
  stiffnessLoadN: (rigidN: number) => number;
  armsMm: Springs['armsMm'];
  /** It has a figure for a pitch or a yaw that it must carry by itself. */
  carriesTilt: boolean;
  /** The one load that counts as much against C, or against C0, as all of a reaction does. */
  equivalentN: (reaction: Reaction, rating: Rating) => number;
  /** The figures that `equivalentN` goes by. Two bearings of one kind with the same figures count every reaction alike. */
  figures: (number | undefined)[];
}

export function bearingOf(part: Part): Bearing {
  return remembered(part, 'bearing', () => ({ bush, rail: block, spline: nut })[kindOf(part)](part));
}

/** It runs on a plain shaft that is bought apart, so the shaft's hardness and fit are the designer's choice. */
export const isBush = (part: Part): boolean => kindOf(part) === 'bush';

export const forceOn = ({ radialN, lateralN }: Reaction): number => lengthOf(radialN, lateralN);
export const tiltOn = ({ pitchNMm, yawNMm }: Reaction): number => lengthOf(pitchNMm, yawNMm);

/** No stiffness is worked out at less than this load. */
const leastLoadN = ({ staticLoadN = 0 }: Part): number => staticLoadN / 100;
const bending = (section: Section): ReturnType<Bearing['guide']> => ({ section, massKgPerMm: section.massKgPerMm });

/** √(radial² + lateral²) + K·M. An open type counts a pull toward its opening as radial/ratio, and its moment in proportion. */
function bush(part: Part): Bearing {
  const perMm = momentFactorPerMm(part)?.value ?? 0;
  const ratio = part.open ? openLoadRatio(part).value : 1;
  const armMm = (dimensionMm(part, 'L') ?? part.boreMm) / 4;
  return {
    kind: 'bush',
    ignores: ['torqueNm'],
    guide: (insideMm) => bending(roundSection(part.boreMm, insideMm < part.boreMm ? insideMm : 0)),
    stiffnessLoadN: (rigidN) => Math.max(rigidN, leastLoadN(part)),
    armsMm: { pitch: armMm, yaw: armMm },
    carriesTilt: perMm > 0,
    figures: [perMm, ratio],
    equivalentN(reaction) {
      const forceN = forceOn(reaction);
      const carriedN = forceN + perMm * tiltOn(reaction);
      return ratio < 1 && isPulled(reaction)
        ? (carriedN * lengthOf(reaction.lateralN, reaction.radialN / ratio)) / forceN
        : carriedN;
    },
  };
}

/** The margin keeps a radial load that is zero but for rounding from counting. */
export const isPulled = ({ radialN }: Reaction): boolean => radialN < -1e-6;

/** The maker's rule for the two forces, and IKO's for the moments: C0·(Mr/MR + Mp/MP + My/MY). */
function block(part: Part): Bearing {
  const { staticLoadN = 1, staticMomentsNm: { roll = 1, pitch = 1, yaw = 1 } = {}, loadRule } = part;
  const armOf = (ratingNm: number): number => (1000 * ratingNm) / staticLoadN;
  const armsMm = { roll: armOf(roll), pitch: armOf(pitch), yaw: armOf(yaw) };
  const lesserShare = loadRule === 'greater-and-half' ? 0.5 : 1;
  return {
    kind: 'block',
    // A rail comes hardened and matched to its blocks, and blocks that stand close together lose nothing.
    ignores: ['torqueNm', 'hardnessHrc', 'contact', 'shaft', 'housing'],
    guide: () => ({ massKgPerMm: (part.railMassKgPerM ?? 0) / 1000 }),
    // At its least load, our estimate agrees with the stiffness that Hiwin prints.
    stiffnessLoadN: () => leastLoadN(part),
    armsMm,
    carriesTilt: true,
    figures: [lesserShare, ...Object.values(armsMm)],
    equivalentN({ radialN, lateralN, rollNMm, pitchNMm, yawNMm }) {
      const [radial, lateral] = [Math.abs(radialN), Math.abs(lateralN)];
      const forceN = Math.max(radial, lateral) + lesserShare * Math.min(radial, lateral);
      return (
        forceN + Math.abs(rollNMm) / armsMm.roll + Math.abs(pitchNMm) / armsMm.pitch + Math.abs(yawNMm) / armsMm.yaw
      );
    },
  };
}

/** √(radial² + lateral²) + K·M + T·C/CT for the life, and with T·C0/C0T for the static check. */
function nut(part: Part): Bearing {
  const { dynamicLoadN = 1, staticLoadN = 1, dynamicTorqueNm = 1, staticTorqueNm = 1, shaft } = part;
  const perMm = momentFactorPerMm(part)?.value;
  const torqueArmMm = {
    dynamic: (1000 * dynamicTorqueNm) / dynamicLoadN,
    static: (1000 * staticTorqueNm) / staticLoadN,
  };
  const armMm = perMm ? 1 / perMm : part.boreMm / 4;
  return {
    kind: 'nut',
    ignores: [],
    guide: () => bending(shaft ? { ...shaft, massKgPerMm: shaft.massKgPerM / 1000 } : roundSection(part.boreMm)),
    stiffnessLoadN: (rigidN) => Math.max(rigidN, leastLoadN(part)),
    armsMm: { roll: torqueArmMm.static, pitch: armMm, yaw: armMm },
    carriesTilt: perMm !== undefined,
    figures: [perMm, ...Object.values(torqueArmMm)],
    equivalentN: (reaction, rating) =>
      forceOn(reaction) + (perMm ?? 0) * tiltOn(reaction) + Math.abs(reaction.rollNMm) / torqueArmMm[rating],
  };
}
