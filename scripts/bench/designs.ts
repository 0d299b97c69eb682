import { Catalog } from '../../src/core/catalog/catalog';
import type { Series } from '../../src/core/catalog/schema';
import { scenarioOf } from '../../src/core/design/scenario';
import type { Design } from '../../src/core/design/schema';
import { adviceFor } from '../../src/core/selection/advice';
import { select } from '../../src/core/selection/select';
import { timeOf } from './time';

const FRAME_MS = 1000 / 60;

/** A carriage that nearly every part can bear, on the shortest shafts that fit each. */
const LIGHT: Design = {
  duty: { stroke: 6, cpm: 30, life: 100 },
  carriage: { bushSpacing: 100, shaftSpacing: 150, acceleration: 20, masses: [{ mass: 2, z: 50 }] },
};
const duty = { stroke: 300, cpm: 20, life: 20_000 };
const TABLE: Design = {
  duty,
  carriage: { bushSpacing: 160, shaftSpacing: 200, acceleration: 2, masses: [{ mass: 40, y: 20, z: 80 }] },
  span: { length: 650 },
};
const SIXTEEN_BUSHES: Design = {
  duty,
  carriage: {
    bushes: [-150, -50, 50, 150].flatMap((y) => [-150, -50, 50, 150].map((x) => ({ x, y }))),
    acceleration: 2,
    masses: [{ mass: 150, x: 20, y: 30, z: 80 }],
  },
  span: { length: 700, maxDeflection: 0.7 },
};
const THOUSAND_MASSES: Design = {
  duty,
  carriage: {
    bushSpacing: 120,
    shaftSpacing: 160,
    acceleration: 2,
    masses: Array.from({ length: 1000 }, (_, index) => ({ mass: 0.08, x: (index % 40) - 20, y: index % 25, z: 60 })),
  },
  span: { length: 600 },
};

/** What the calculator does once the pointer rests, each beside the time that it may take. */
export function designs(series: Series[]): string {
  const context = { catalog: new Catalog(series), rules: {}, defaultDuty: {} };
  const fixes = (design: Design) => (): void => {
    const part = context.catalog.find('SM20GUU');
    if (!part || !adviceFor(part, design, context).fixes?.length) throw new Error('The design has no fixes to time.');
  };
  const row = (name: string, ms: number, beside: string, besideMs: number): string =>
    `| ${name} | ${Number(ms.toPrecision(3))} ms | ${beside} | ${(ms / besideMs).toFixed(2)} |`;
  const selection = (design: Design): number => timeOf(() => select(context.catalog, scenarioOf(design)));
  return [
    '### Selection and fixes',
    '',
    '| | Ours | Beside | Ratio |',
    '| --- | --- | --- | --- |',
    row('Selection for a light slide', selection(LIGHT), 'One frame of 16.7 ms', FRAME_MS),
    row('Selection for a table', selection(TABLE), 'One frame of 16.7 ms', FRAME_MS),
    row('Fixes, with 16 bushes', timeOf(fixes(SIXTEEN_BUSHES), 5), 'One second', 1000),
    row('Fixes, with 1,000 masses', timeOf(fixes(THOUSAND_MASSES), 5), 'One second', 1000),
  ].join('\n');
}
