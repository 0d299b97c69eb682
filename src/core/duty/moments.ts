import { FORCE, LENGTH, type Unit } from './units';

/** A force times a length, in N·m, written with any of the usual signs between the two. */
function momentUnit(force: Unit, length: Unit): Unit {
  // With pounds, the length often comes first: in-lb.
  const pounds = force === FORCE.lbf ? ['lbf', 'lb', 'lbs'] : [];
  const pairs = [
    [force.symbol, length.symbol],
    ...pounds.flatMap((pound) => [
      [pound, length.symbol],
      [length.symbol, pound],
    ]),
  ];
  const spellings = pairs.flatMap((pair) =>
    ['', '.', '*', '-', '·', '⋅', '・'].map((sign) => pair.join(sign).toLowerCase()),
  );
  return {
    symbol: `${force.symbol}·${length.symbol}`,
    factor: (force.factor * length.factor) / 1000,
    aliases: spellings,
  };
}

/** In N·m. */
export const MOMENT_UNITS = [
  momentUnit(FORCE.N, LENGTH.m),
  momentUnit(FORCE.N, LENGTH.mm),
  momentUnit(FORCE.kgf, LENGTH.m),
  momentUnit(FORCE.kgf, LENGTH.cm),
  momentUnit(FORCE.lbf, LENGTH.in),
  momentUnit(FORCE.lbf, LENGTH.ft),
];
