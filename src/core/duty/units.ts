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
  kN: [1000, 'kilonewton kilonewtons 千牛'],
  kgf: [GRAVITY_M_S2, 'kg kgs kilo kilos kilogram kilograms kp キロ 公斤'],
  lbf: [POUND_KG * GRAVITY_M_S2, 'lb lbs lb-f # pound pounds'],
  daN: [10],
  tf: [1000 * GRAVITY_M_S2, 't tonne tonnes'],
});
export const LENGTH = units({
  mm: [1, 'millimetre millimetres millimeter millimeters ミリ 毫米'],
  cm: [10, 'centimetre centimetres centimeter centimeters'],
  m: [1000, 'metre metres meter meters'],
  in: [25.4, '" ” ′′ inch inches zoll pouces インチ 英寸'],
  ft: [304.8, 'foot feet'],
});
export const CYCLES = units({
  cpm: [1, 'cycles/min cycle/min cyc/min c/min strokes/min spm hübe/min dh/min 回/分 往復/分 次/分 次/分钟'],
  Hz: [60, 'cps cycles/s'],
  'cycles/h': [1 / 60, 'cph cycles/hr cycles/hour 回/時'],
});
export const SPEED = units({
  'm/min': [1, 'mpm m/分 米/分'],
  'mm/s': [0.06, 'mm/sec mm/秒'],
  'm/s': [60, 'm/sec m/秒'],
  'mm/min': [0.001],
  'in/s': [1.524, 'ips in/sec'],
  'cm/s': [0.6, 'cm/sec'],
  'in/min': [0.0254, 'ipm'],
  'ft/min': [0.3048, 'fpm'],
  'ft/s': [18.288, 'fps ft/sec'],
});
export const ROTATION = units({
  rpm: [1, 'rpms r/min rev/min revs/min u/min upm tr/min tr/mn r.p.m 回転 转 回転/分 转/分 转/分钟'],
  'rev/s': [60, 'rps r/s rev/sec'],
  'rad/s': [30 / Math.PI, 'rad/sec'],
});
/** Counts either revolutions or round trips, as its key says. */
export const PER_MINUTE = units({ '1/min': [1, '/min min-1 min^-1 回/分'] });
export const TIME = units({ h: [1, 'hr hrs hour hours std stunden heures 時間 小时'] });
/** Not metres: "5 M" is five million. */
export const DISTANCE = units({
  km: [1, '公里'],
  in: [25.4e-6, 'inch inches'],
  ft: [304.8e-6, 'foot feet'],
  mi: [1.609344, 'mile miles'],
});
export const ROUND_TRIPS = units({ cycles: [1, 'cycle cyc zyklen doppelhübe サイクル 往復 回 次'] });
export const YEARS = units({ y: [1, 'yr yrs year years jahr jahre an ans 年'] });
export const YEARLY_USE = units({
  'h/y': [1, 'h hr hrs hours h/yr h/year hours/year hrs/yr h/a h/jahr h/an 時間 時間/年 h/年 小时/年'],
});
export const TEMPERATURE = units({
  '°C': [1, 'c degc oc celsius 度'],
  '°F': [5 / 9, 'f degf of fahrenheit', -160 / 9],
});
export const HARDNESS = units({ HRC: [1] });
export const PERCENT = units({ '%': [1, 'percent pct'] });
export const MASS = units({ kg: [1, 'kgs'], g: [0.001], lb: [POUND_KG, 'lbs'] });
export const ACCELERATION = units({
  'm/s2': [1, 'm/s^2'],
  'mm/s2': [0.001, 'mm/s^2'],
  'in/s2': [0.0254, 'in/s^2'],
  g: [GRAVITY_M_S2],
});

export const STRESS = units({ MPa: [1, 'n/mm2 n/mm^2'], psi: [(POUND_KG * GRAVITY_M_S2) / 25.4 ** 2] });

export function findUnit<Found extends Unit>(typed: string, among: readonly Found[]): Found | undefined {
  const exact = among.find((unit) => unit.symbol === typed);
  if (exact) return exact;
  const alias = typed
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s+per\s+/, '/')
    .replace(/\s|(?<=.)\.$/g, '')
    .replace('−', '-');
  return among.find((unit) => unit.aliases.includes(alias));
}
