/** Euler–Bernoulli formulas for a beam of length l, with x and a measured from the same end, all in mm. */
export interface Beam {
  /** Under 1 N at `a`. */
  point: (l: number, a: number, x: number) => number;
  /** Under 1 N/mm. */
  uniform: (l: number, x: number) => number;
}

/** E·I times the deflection, E·I times the slope, and the bending moment. */
export type Response = 'deflection' | 'slope' | 'moment';

/** The handbook forms hold up to the load. Beyond it the beam is seen from its other end, which turns a slope over. */
function mirrored(upToLoad: (l: number, a: number, b: number, x: number) => number, sign = 1): Beam['point'] {
  return (l, a, x) => (x <= a ? upToLoad(l, a, l - a, x) : sign * upToLoad(l, l - a, a, l - x));
}

/** Clamped at x = 0. */
const CANTILEVER: Record<Response, Beam> = {
  deflection: {
    point: (_, a, x) => (x <= a ? x * x * (3 * a - x) : a * a * (3 * x - a)) / 6,
    uniform: (l, x) => (x * x * (6 * l * l - 4 * l * x + x * x)) / 24,
  },
  slope: {
    point: (_, a, x) => (x <= a ? x * (2 * a - x) : a * a) / 2,
    uniform: (l, x) => (x * (3 * l * l - 3 * l * x + x * x)) / 6,
  },
  moment: {
    point: (_, a, x) => Math.min(0, x - a),
    uniform: (l, x) => (-(l - x) * (l - x)) / 2,
  },
};

function endForEnd({ point, uniform }: Beam, sign = 1): Beam {
  return { point: (l, a, x) => sign * point(l, l - a, l - x), uniform: (l, x) => sign * uniform(l, l - x) };
}

/** How a shaft is held. A moving shaft is a cantilever from the `plate` at its +x end. */
export type Ends = 'supported' | 'fixed' | 'cantilever' | 'plate';

export const BEAMS: Record<Ends, Record<Response, Beam>> = {
  cantilever: CANTILEVER,
  plate: {
    deflection: endForEnd(CANTILEVER.deflection),
    slope: endForEnd(CANTILEVER.slope, -1),
    moment: endForEnd(CANTILEVER.moment),
  },
  supported: {
    deflection: {
      point: mirrored((l, _, b, x) => (b * x * (l * l - b * b - x * x)) / (6 * l)),
      uniform: (l, x) => (x * (l * l * l - 2 * l * x * x + x * x * x)) / 24,
    },
    slope: {
      point: mirrored((l, _, b, x) => (b * (l * l - b * b - 3 * x * x)) / (6 * l), -1),
      uniform: (l, x) => (l * l * l - 6 * l * x * x + 4 * x * x * x) / 24,
    },
    moment: {
      point: mirrored((l, _, b, x) => (b * x) / l),
      uniform: (l, x) => (x * (l - x)) / 2,
    },
  },
  fixed: {
    deflection: {
      point: mirrored((l, a, b, x) => (b * b * x * x * (3 * a * l - (3 * a + b) * x)) / (6 * l * l * l)),
      uniform: (l, x) => (x * x * (l - x) * (l - x)) / 24,
    },
    slope: {
      point: mirrored((l, a, b, x) => (b * b * x * (2 * a * l - (3 * a + b) * x)) / (2 * l * l * l), -1),
      uniform: (l, x) => (x * (l - x) * (l - 2 * x)) / 12,
    },
    moment: {
      point: mirrored((l, a, b, x) => (b * b * ((3 * a + b) * x - a * l)) / (l * l * l)),
      uniform: (l, x) => (6 * l * x - l * l - 6 * x * x) / 12,
    },
  },
};
