import type { Design } from './schema';
import { t } from '../l10n';

export interface Preset {
  title: () => string;
  design: Design;
}

/** NB's three printed examples. */
export const PRESETS: readonly Preset[] = [
  {
    title: () => t('SRE20 that slides and turns'),
    design: { part: 'SRE20', duty: { load: '30 N', stroke: '200 mm', cpm: '10 cpm', rpm: '15 rpm', fw: 1.5 } },
  },
  {
    title: () => t('Life of a TK25'),
    design: { part: 'TK25', duty: { load: '668 N', stroke: '200 mm', cpm: '35 cpm', fw: 1 } },
  },
  {
    title: () => t('Sizing a four-bush carriage'),
    design: {
      part: 'TK20',
      duty: { stroke: '900 mm', speed: '30 m/min', life: '15000 h', fw: 1.5 },
      // NB gives no spacings. With the load at the centre they do not change the life.
      carriage: { shafts: 2, bushesPerShaft: 2, bushSpacing: 50, shaftSpacing: 150, forces: [{ fz: '668 N' }] },
    },
  },
];

/** Made-up machines whose load is carried one way only. */
export const FURTHER_EXAMPLES: readonly Preset[] = [
  {
    title: () => t('A vertical lift'),
    design: {
      part: 'TKA20UU',
      duty: { stroke: 500, cpm: 4, life: '20000 h' },
      carriage: {
        mounting: 'vertical',
        bushSpacing: 150,
        shaftSpacing: 180,
        acceleration: 1.5,
        topSpeed: '0.25 m/s',
        masses: [
          { mass: 8, z: 50 },
          { mass: 20, x: 60, z: 180, during: 'out' },
        ],
      },
      span: { length: 750, maxDeflection: 1 },
    },
  },
  {
    title: () => t('A pick-and-place slide'),
    design: {
      part: 'TK20UU',
      duty: { stroke: 300, cpm: 40, life: '50e6 cycles' },
      carriage: {
        mounting: 'wall',
        bushSpacing: 80,
        shaftSpacing: 80,
        acceleration: 15,
        topSpeed: '1.5 m/s',
        masses: [
          { mass: 5, z: 40 },
          { mass: 1.5, y: 110, z: 50, during: 'out' },
        ],
      },
      span: { length: 450, maxDeflection: 0.2 },
    },
  },
];
