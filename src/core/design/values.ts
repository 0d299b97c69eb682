import { isBlank, outOfBounds, readQuantity, type Bounds } from '../duty/numbers';
import { ACCELERATION, FORCE, LENGTH, MASS, SPEED, STRESS, type Unit } from '../duty/units';
import { oneOf, t } from '../l10n';
import type { Problem } from '../validation';

interface Kind extends Bounds {
  units: Unit[];
}

const unit = (symbol: string, factor: number, aliases = ''): Unit => ({
  symbol,
  factor,
  aliases: [symbol.toLowerCase(), ...aliases.split(' ').filter(Boolean)],
});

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
  return unit(`${force.symbol}·${length.symbol}`, (force.factor * length.factor) / 1000, spellings.join(' '));
}

const MOMENT_UNITS = [
  momentUnit(FORCE.N, LENGTH.m),
  momentUnit(FORCE.N, LENGTH.mm),
  momentUnit(FORCE.kgf, LENGTH.m),
  momentUnit(FORCE.kgf, LENGTH.cm),
  momentUnit(FORCE.lbf, LENGTH.in),
  momentUnit(FORCE.lbf, LENGTH.ft),
];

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
  stress: { units: Object.values(STRESS), min: 0.001, max: 1e5 },
} satisfies Record<string, Kind>;

export type KindName = keyof typeof KINDS;

function textOf(written: unknown): string {
  return typeof written === 'string' ? written : (JSON.stringify(written) ?? '');
}

export const isGiven = (written: unknown): boolean => !isBlank(textOf(written));

/** Reads the values of a design into default units, and collects what is wrong with them. */
export class ValueReader {
  readonly problems: Problem[] = [];

  /** Zero when not given. */
  optional(field: string, written: unknown, kindName: KindName): number {
    const text = textOf(written);
    if (isBlank(text)) return 0;
    const kind: Kind = KINDS[kindName];
    const read = readQuantity(text, kind.units);
    if (read.error !== undefined) return this.complain(field, read.error);
    const error = outOfBounds(text, read.value, kind, kind.units[0]?.symbol ?? '');
    return error ? this.complain(field, error) : read.value;
  }

  required(field: string, written: unknown, kindName: KindName): number {
    return isBlank(textOf(written))
      ? this.complain(field, t('this value is required.'))
      : this.optional(field, written, kindName);
  }

  /** The first choice when not given. */
  choice<Choice extends string>(field: string, written: unknown, choices: readonly [Choice, ...Choice[]]): Choice {
    const found = choices.find((choice) => choice === written);
    if (!found && !isBlank(textOf(written)))
      this.complain(field, t('“{0}” is not known. Use {1}.', textOf(written), oneOf(choices)));
    return found ?? choices[0];
  }

  /** Nothing when not given. */
  flag(field: string, written: unknown): boolean | undefined {
    if (typeof written === 'boolean') return written;
    if (isGiven(written)) this.complain(field, t('expected {0}.', oneOf(['true', 'false'])));
    return undefined;
  }

  complain(field: string, error: string): 0 {
    this.problems.push({ field, message: `${field.split('.').at(-1)}: ${error}` });
    return 0;
  }
}
