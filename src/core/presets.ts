import type { Design } from './axis/design';
import { t } from './l10n';

/** NB's three printed examples. */
export const PRESETS: readonly { title: () => string; design: Design }[] = [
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
      // NB gives no spacings; with the load at the centre they make no difference.
      carriage: { shafts: 2, bushesPerShaft: 2, bushSpacing: 100, shaftSpacing: 150, forces: [{ fz: '668 N' }] },
    },
  },
];
