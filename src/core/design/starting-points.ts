import { judge } from '../assess';
import type { Design } from './schema';
import { isBush } from '../catalog/bearing';
import { dimensionMm, widthMm, type Part } from '../catalog/catalog';
import { t } from '../l10n';
import { scenarioOf } from './scenario';

/** A made-up machine to start a design from. Its figures are placeholders, in proportion to the part. */
export interface StartingPoint {
  /** Commands and links name it by this, so it never changes. */
  id: 'table' | 'printer' | 'bed' | 'cylinder' | 'spindle' | 'die-set';
  title: () => string;
  /** The part that it opens with, when the user has none that suits it. */
  partNumber: string;
  /** Whether such a machine can be built with this part. */
  suits: (part: Part) => boolean;
  /** The paths of the values to replace first. */
  placeholders: readonly string[];
  machine: (size: PartSize, massKg: number) => Pick<Design, 'duty' | 'carriage' | 'span'>;
}

/** The measures of a part that a machine is drawn around. */
interface PartSize {
  boreMm: number;
  lengthMm: number;
  widthMm: number;
  /** Two bushes on a shaft are at least two lengths apart, from where they carry a moment as a plain couple. */
  spacingMm: number;
  maxStrokeMm?: number;
  isOpen: boolean;
}

const roundUp = (mm: number, stepMm = 10): number => Math.ceil(mm / stepMm) * stepMm;

/** A stroke near the one wanted, in the range that the part is made for, at a mean speed of up to 12 m/min. */
function travel({ lengthMm, maxStrokeMm }: PartSize, wantedMm: number): { stroke: number; cpm: number; life: string } {
  const stroke = maxStrokeMm ? Math.floor(0.75 * maxStrokeMm) : roundUp(Math.max(wantedMm, 2.1 * lengthMm));
  return { stroke, cpm: Math.max(1, Math.min(30, Math.floor(6000 / stroke))), life: '10000 h' };
}

/** Shafts with room for the stroke and the bushes. An open bush runs on a rail. They get no made-up limit, so a sag is noted. */
function shafts({ lengthMm, spacingMm, isOpen }: PartSize, strokeMm: number): Design['span'] {
  const length = roundUp(strokeMm + spacingMm + lengthMm + 10);
  return isOpen ? { length, ends: 'rail' } : { length };
}

/** Where a plate on the ends of moving shafts stands when they are drawn in: just clear of the near bush. */
const plateMm = ({ spacingMm, lengthMm, boreMm }: PartSize): number => roundUp((spacingMm + lengthMm + boreMm) / 2);

const isRated = (part: Part): boolean => isBush(part) && part.dynamicLoadN !== undefined;
const isClosed = (part: Part): boolean => isRated(part) && !part.open;
const MASS = 'carriage.masses.0.mass';
const TOOL_LIMIT = 'carriage.tool.maxDeflection';
const TRAVEL = ['duty.stroke', 'duty.cpm'];

export const STARTING_POINTS: readonly StartingPoint[] = [
  {
    id: 'table',
    title: () => t('A table on four bushes'),
    partNumber: 'TKA20UU',
    suits: isRated,
    placeholders: [MASS, ...TRAVEL, 'span.length', 'carriage.bushSpacing', 'carriage.shaftSpacing'],
    machine(size, massKg) {
      const { boreMm, widthMm, spacingMm } = size;
      const duty = travel(size, 15 * boreMm);
      return {
        duty,
        carriage: {
          bushSpacing: spacingMm,
          shaftSpacing: roundUp(Math.max(8 * boreMm, 2 * widthMm)),
          acceleration: 2,
          masses: [{ mass: `${massKg} kg`, z: roundUp(4 * boreMm) }],
        },
        span: shafts(size, duty.stroke),
      };
    },
  },
  {
    id: 'printer',
    title: () => t('A three-bush printer axis'),
    partNumber: 'LM8UU',
    suits: isRated,
    placeholders: [MASS, ...TRAVEL, 'span.length'],
    machine(size, massKg) {
      const { boreMm, widthMm, spacingMm } = size;
      const duty = travel(size, Math.min(30 * boreMm, 600));
      const y = roundUp(Math.max(4 * boreMm, widthMm));
      return {
        duty,
        carriage: {
          bushes: [
            { x: spacingMm / 2, y },
            { x: -spacingMm / 2, y },
            { x: 0, y: -y },
          ],
          acceleration: 3,
          masses: [{ mass: `${massKg} kg`, z: roundUp(3 * boreMm) }],
        },
        span: shafts(size, duty.stroke),
      };
    },
  },
  {
    id: 'bed',
    title: () => t('An overhung bed'),
    partNumber: 'TK12UU',
    suits: isClosed,
    placeholders: [MASS, 'carriage.masses.0.z', ...TRAVEL, 'span.length', 'carriage.tool.z', TOOL_LIMIT],
    machine(size, massKg) {
      const { boreMm, widthMm, spacingMm } = size;
      const duty = travel(size, 20 * boreMm);
      const reachMm = roundUp(20 * boreMm, 20);
      return {
        duty: { ...duty, cpm: 2 },
        carriage: {
          mounting: 'vertical',
          bushSpacing: spacingMm,
          shaftSpacing: roundUp(Math.max(12 * boreMm, 2 * widthMm)),
          acceleration: 0.5,
          masses: [{ mass: `${massKg} kg`, x: spacingMm / 2, z: reachMm / 2 }],
          tool: { x: spacingMm / 2, z: reachMm, maxDeflection: roundUp(reachMm, 100) / 1000 },
        },
        span: shafts(size, duty.stroke),
      };
    },
  },
  {
    id: 'cylinder',
    title: () => t('A guided cylinder'),
    partNumber: 'TK16UU',
    suits: isClosed,
    placeholders: [MASS, 'carriage.masses.0.x', ...TRAVEL, 'carriage.bushSpacing', 'carriage.plate', TOOL_LIMIT],
    machine(size, massKg) {
      const { boreMm, widthMm, spacingMm } = size;
      const plate = plateMm(size);
      const x = plate + roundUp(2 * boreMm);
      return {
        duty: travel(size, 6 * boreMm),
        carriage: {
          moving: 'shafts',
          plate,
          bushSpacing: spacingMm,
          shaftSpacing: roundUp(Math.max(5 * boreMm, 2 * widthMm)),
          acceleration: 5,
          masses: [{ mass: `${massKg} kg`, x }],
          tool: { x: x + roundUp(2 * boreMm), maxDeflection: roundUp(x, 100) / 1000 },
        },
      };
    },
  },
  {
    id: 'spindle',
    title: () => t('A spindle that slides and turns'),
    partNumber: 'SRE20',
    suits: (part) => isClosed(part) && part.maxRpm !== undefined,
    placeholders: [MASS, 'carriage.masses.0.z', ...TRAVEL, 'duty.rpm', 'carriage.bushSpacing', TOOL_LIMIT],
    machine(size, massKg) {
      const { boreMm, spacingMm } = size;
      const plate = plateMm(size);
      const z = roundUp(3 * boreMm);
      return {
        duty: { ...travel(size, 5 * boreMm), rpm: 30 },
        carriage: {
          mounting: 'vertical',
          moving: 'shafts',
          plate,
          shafts: 1,
          bushSpacing: spacingMm,
          acceleration: 2,
          masses: [{ mass: `${massKg} kg`, x: plate, z }],
          tool: { x: plate, z: 2 * z, maxDeflection: roundUp(plate, 50) / 500 },
        },
      };
    },
  },
  {
    id: 'die-set',
    title: () => t('A four-post die set'),
    partNumber: 'SR25',
    suits: isClosed,
    placeholders: [
      MASS,
      'carriage.forces.0.fy',
      'carriage.forces.1.fy',
      ...TRAVEL,
      'span.length',
      'span.maxDeflection',
    ],
    machine(size, massKg) {
      const { boreMm, lengthMm, widthMm } = size;
      const duty = travel(size, 2 * boreMm);
      const [y, z] = [roundUp(Math.max(5 * boreMm, widthMm)), roundUp(Math.max(3 * boreMm, widthMm))];
      const length = roundUp(duty.stroke + lengthMm + 10);
      return {
        duty: { ...duty, running: 'impact' },
        carriage: {
          mounting: 'vertical',
          bushes: [y, -y].flatMap((each) => [z, -z].map((height) => ({ x: 0, y: each, z: height }))),
          acceleration: 5,
          masses: [{ mass: `${massKg} kg` }],
          // The side thrust of the cut, on the way down, and that of a misfeed.
          forces: [
            { fy: `${10 * massKg} N`, during: 'back' },
            { fy: `${30 * massKg} N`, during: 'rarely' },
          ],
        },
        span: { length, ends: 'cantilever', maxDeflection: roundUp(length, 50) / 5000 },
      };
    },
  },
];

const ROUND_MASSES_KG = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002];

/** The machine on this part, with the largest round mass of which it could carry half as much again. */
export function startingDesign({ machine, placeholders }: StartingPoint, part: Part): Design {
  const { boreMm, maxStrokeMm } = part;
  const lengthMm = dimensionMm(part, 'L') ?? 2 * boreMm;
  const size: PartSize = {
    boreMm,
    lengthMm,
    widthMm: widthMm(part) ?? 2 * boreMm,
    spacingMm: roundUp(Math.max(6 * boreMm, 2 * lengthMm)),
    maxStrokeMm,
    isOpen: Boolean(part.open),
  };
  const carries = (massKg: number): boolean => judge(part, scenarioOf(machine(size, massKg)), {}).standing === 'pass';
  const massKg = ROUND_MASSES_KG.find((each) => carries(1.5 * each)) ?? 1;
  return { part: part.partNumber, ...machine(size, massKg), placeholders: [...placeholders] };
}
