import { judge } from '../assess';
import type { Design } from './schema';
import { isBush } from '../catalog/bearing';
import type { Part } from '../catalog/catalog';
import { t } from '../l10n';
import { plateMm, roundUp, shafts, sizeOf, travel, type PartSize } from './proportions';
import { scenarioOf } from './scenario';

/** A made-up machine to start a design from. Its figures are placeholders, in proportion to the part. */
export interface StartingPoint {
  /** Commands and links name it by this, so it never changes. */
  id: 'table' | 'printer' | 'bed' | 'cylinder' | 'spindle' | 'die-set' | 'head' | 'rails' | 'arm';
  title: () => string;
  /** The part that it opens with, when the user has none that suits it. */
  partNumber: string;
  /** Whether such a machine can be built with this part. */
  suits: (part: Part) => boolean;
  /** The paths of the values to replace first. */
  placeholders: readonly string[];
  machine: (size: PartSize, massKg: number) => Pick<Design, 'duty' | 'carriage' | 'span'>;
}

const isRated = (part: Part): boolean => isBush(part) && part.dynamicLoadN !== undefined;
const isClosed = (part: Part): boolean => isRated(part) && !part.open;
const isRail = ({ form }: Part): boolean => form === 'rail';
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
  {
    id: 'head',
    title: () => t('A head on one block'),
    partNumber: 'MGN12H',
    suits: isRail,
    placeholders: [MASS, 'carriage.masses.0.z', ...TRAVEL, 'carriage.acceleration', TOOL_LIMIT],
    machine(size, massKg) {
      const { boreMm, lengthMm } = size;
      const duty = travel(size, 25 * boreMm);
      const z = roundUp(2.5 * boreMm);
      return {
        duty,
        carriage: {
          mounting: 'wall',
          shafts: 1,
          bushesPerShaft: 1,
          acceleration: 10,
          masses: [{ mass: `${massKg} kg`, y: roundUp(1.5 * boreMm), z }],
          tool: { y: roundUp(5 * boreMm), z, maxDeflection: roundUp(boreMm, 5) / 1000 },
        },
        span: { length: roundUp(duty.stroke + lengthMm + 10, 50) },
      };
    },
  },
  {
    id: 'rails',
    title: () => t('A table on two rails'),
    partNumber: 'HGH20CA',
    suits: isRail,
    placeholders: [
      MASS,
      'carriage.forces.0.fy',
      ...TRAVEL,
      'carriage.bushSpacing',
      'carriage.shaftSpacing',
      TOOL_LIMIT,
    ],
    machine(size, massKg) {
      const { boreMm, widthMm, spacingMm } = size;
      const duty = travel(size, 25 * boreMm);
      const z = roundUp(8 * boreMm);
      return {
        duty,
        carriage: {
          bushSpacing: spacingMm,
          shaftSpacing: roundUp(Math.max(12 * boreMm, 2 * widthMm)),
          acceleration: 2,
          masses: [{ mass: `${massKg} kg`, z: z / 2 }],
          // The side thrust of a cut, on the way out.
          forces: [{ fy: `${5 * massKg} N`, z, during: 'out' }],
          tool: { z, maxDeflection: 0.005 },
        },
        span: shafts(size, duty.stroke),
      };
    },
  },
  {
    id: 'arm',
    title: () => t('An arm on a spline'),
    partNumber: 'SSP20A',
    suits: ({ form }) => form === 'spline',
    placeholders: [MASS, 'carriage.masses.0.y', ...TRAVEL, 'carriage.bushSpacing', 'carriage.plate', TOOL_LIMIT],
    machine(size, massKg) {
      const { boreMm, spacingMm } = size;
      const [x, y] = [plateMm(size), roundUp(5 * boreMm)];
      return {
        duty: travel(size, 5 * boreMm),
        carriage: {
          moving: 'shafts',
          plate: x,
          shafts: 1,
          bushSpacing: spacingMm,
          acceleration: 5,
          masses: [{ mass: `${massKg} kg`, x, y }],
          tool: { x, y: 1.5 * y, maxDeflection: roundUp(x + y, 100) / 500 },
        },
      };
    },
  },
];

const ROUND_MASSES_KG = [1000, 500, 200, 100, 50, 20, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02, 0.01, 0.005, 0.002];

/** The machine on this part, with the largest round mass of which it could carry half as much again. */
export function startingDesign({ machine, placeholders }: StartingPoint, part: Part): Design {
  const size = sizeOf(part);
  const carries = (massKg: number): boolean => judge(part, scenarioOf(machine(size, massKg)), {}).standing === 'pass';
  const massKg = ROUND_MASSES_KG.find((each) => carries(1.5 * each)) ?? 1;
  return { part: part.partNumber, ...machine(size, massKg), placeholders: [...placeholders] };
}
