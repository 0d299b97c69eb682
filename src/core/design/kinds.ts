import { MOMENT_UNITS } from '../duty/moments';
import type { Bounds } from '../duty/numbers';
import { ACCELERATION, FORCE, LENGTH, MASS, SPEED, STRESS, type Unit } from '../duty/units';

export interface Kind extends Bounds {
  units: Unit[];
}

const unit = (symbol: string, factor: number, aliases = ''): Unit => ({
  symbol,
  factor,
  aliases: [symbol.toLowerCase(), ...aliases.split(' ').filter(Boolean)],
});

/** The kinds of value in a design, beside its duty. */
export const KINDS = {
  position: { units: Object.values(LENGTH), min: -1e6, max: 1e6 },
  distance: { units: Object.values(LENGTH), min: 0.001, max: 1e6 },
  deflection: { units: [...Object.values(LENGTH), unit('µm', 0.001, 'μm um')], min: 0.0001, max: 1e6 },
  size: { units: Object.values(LENGTH), min: 0.001, max: 1e6, zero: true },
  angle: { units: [unit('°', 1, 'deg degree degrees 度')], min: -90, max: 90 },
  moment: { units: MOMENT_UNITS, min: -1e7, max: 1e7 },
  force: { units: Object.values(FORCE), min: -1e7, max: 1e7 },
  load: { units: Object.values(FORCE), min: 0.001, max: 1e7, zero: true },
  mass: { units: Object.values(MASS), min: 1e-6, max: 1e6 },
  acceleration: { units: Object.values(ACCELERATION), min: 1e-6, max: 1e4, zero: true },
  // In m/s, as a top speed is thought of, where a duty's mean speed is in m/min.
  speed: {
    units: [...new Set([SPEED['m/s'], ...Object.values(SPEED)])].map((each) => ({ ...each, factor: each.factor / 60 })),
    min: 1e-6,
    max: 1e3,
  },
  coefficient: { units: [{ symbol: '', factor: 1, aliases: [] }], min: 1e-6, max: 1, zero: true },
  frequency: { units: [unit('Hz', 1), unit('kHz', 1000)], min: 0.001, max: 1e6 },
  count: { units: [{ symbol: '', factor: 1, aliases: [] }], min: 1, max: 1e6 },
  stress: { units: Object.values(STRESS), min: 0.001, max: 1e5 },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;
