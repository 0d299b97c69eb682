/** A value in this unit is `value · factor + offset` in the default unit of its kind. */
export interface Unit {
  symbol: string;
  factor: number;
  offset?: number;
  /** Other spellings, in lower case without spaces. */
  aliases: readonly string[];
}

/** Standard gravity, which also defines the kgf and the lbf. */
export const GRAVITY_M_S2 = 9.80665;
const POUND_KG = 0.45359237;

type Definition = [factor: number, aliases?: string, offset?: number];

function units<Symbols extends string>(table: Record<Symbols, Definition>): Record<Symbols, Unit> {
  const entries = Object.entries<Definition>(table).map(([symbol, [factor, aliases = '', offset]]) => [
    symbol,
    { symbol, factor, offset, aliases: [symbol.toLowerCase(), ...aliases.split(' ').filter(Boolean)] },
  ]);
  return Object.fromEntries(entries) as Record<Symbols, Unit>;
}

// The first unit of each kind is its default. A load in kg or lb is the weight of that mass.
export const FORCE = units({
  N: [1, 'newton newtons 牛'],
  kN: [1000, '千牛'],
  kgf: [GRAVITY_M_S2, 'kg kp 公斤'],
  lbf: [POUND_KG * GRAVITY_M_S2, 'lb lbs'],
  daN: [10],
  tf: [1000 * GRAVITY_M_S2, 't tonne tonnes'],
});
export const LENGTH = units({ mm: [1, '毫米'], cm: [10], m: [1000], in: [25.4, '" ” ′′ inch inches'] });
export const CYCLES = units({ cpm: [1, 'cycles/min c/min spm 回/分 往復/分 次/分 次/分钟'], Hz: [60, 'cps'] });
export const SPEED = units({
  'm/min': [1, 'mpm m/分 米/分'],
  'mm/s': [0.06, 'mm/sec mm/秒'],
  'm/s': [60, 'm/sec m/秒'],
  'mm/min': [0.001],
  'in/s': [1.524, 'ips'],
});
export const ROTATION = units({ rpm: [1, 'r/min rev/min u/min upm tr/min r.p.m. 回転/分 转/分 转/分钟'] });
/** Counts either revolutions or round trips, as its key says. */
export const PER_MINUTE = units({ '1/min': [1, '/min min-1 min^-1 回/分'] });
export const TIME = units({ h: [1, 'hr hrs hour hours std heures 時間 小时'] });
export const DISTANCE = units({ km: [1, '公里'] });
export const TEMPERATURE = units({ '°C': [1, 'c degc oc 度'], '°F': [5 / 9, 'f degf of', -160 / 9] });
export const HARDNESS = units({ HRC: [1] });
export const PERCENT = units({ '%': [1, 'percent pct'] });
export const MASS = units({ kg: [1], g: [0.001], lb: [POUND_KG, 'lbs'] });
export const ACCELERATION = units({
  'm/s2': [1, 'm/s^2'],
  'mm/s2': [0.001, 'mm/s^2'],
  'in/s2': [0.0254, 'in/s^2'],
  g: [GRAVITY_M_S2],
});

export function findUnit<Found extends Unit>(typed: string, among: readonly Found[]): Found | undefined {
  const exact = among.find((unit) => unit.symbol === typed);
  if (exact) return exact;
  const alias = typed.normalize('NFKC').toLowerCase().replace(/\s/g, '').replace('−', '-');
  return among.find((unit) => unit.aliases.includes(alias));
}
