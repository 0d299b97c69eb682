import assert from 'node:assert/strict';
import fc from 'fast-check';
import { MOUNTINGS, valueAt, withValues } from '../../src/core/design/schema';
import { orderOf } from '../../src/core/selection/order';
import { placeholdersOf } from '../../src/core/design/fields';
import { useUnits } from '../../src/core/format';
import { FURTHER_EXAMPLES } from '../../src/core/design/presets';
import { scenarioOf } from '../../src/core/design/scenario';
import { adviceFor } from '../../src/core/selection/advice';
import { select } from '../../src/core/selection/select';
import { STARTING_POINTS, startingDesign } from '../../src/core/design/starting-points';
import { assessedDesign, catalog, codes, near, part } from '../support/core';

const advice = (design) => adviceFor(part(design.part), design, { catalog, rules: {}, defaultDuty: {} });
const texts = (design) => advice(design).fixes.map(({ text }) => text);
const passes = (design) => assessedDesign(design).verdict !== 'fail';
const TK25 = { part: 'TK25', duty: { load: 668, stroke: 200, cpm: 35, fw: 1, life: 20000, shaft: '25h6' } };

describe('what would fix a design', () => {
  afterEach(() => useUnits('metric'));

  it('is the least round change in each thing', () => {
    // 10,785 h must grow by 1.854: a load of 668 / ∛1.854 = 543.7 N, a stroke of 107.9 mm or a rate of 18.87 cpm.
    assert.deepEqual(texts({ ...TK25, duty: { ...TK25.duty, stroke: 400, cpm: 17.5 } }), [
      'shafts of 30 mm (TK30)',
      'TKA25WUU on the same shafts',
      'a load of at most 540 N',
      'a stroke of at most 210 mm',
      'a rate of at most 9.4 cpm',
    ]);
  });

  it('brings the shaft in the duty along with the part', () =>
    assert.deepEqual(advice(TK25).fixes[0].values, { part: 'TK30', 'duty.shaft': '30h6' }));

  it('is round in the user’s units', () => {
    useUnits('imperial');
    // 543.7 N is 122.2 lbf.
    assert.deepEqual(advice(TK25).fixes[2], { text: 'a load of at most 120 lbf', values: { 'duty.load': '120 lbf' } });
  });

  it('is another type on other shafts, where nothing else will do', () => {
    // No TOPBALL may turn, no rotary bush of 40 mm takes 450 rpm, and the stroke is too long for a stroke bush.
    const design = { part: 'TK40', duty: { load: 50, stroke: 900, cpm: 20, rpm: 450 } };
    assert.match(texts(design).join(), /^shafts of \d+ mm \(RK\d+GUU\)$/);
  });

  it('finds a narrow window between two faults', () => {
    // The bushes are 45 mm long, and the span leaves room for a spacing of 46 mm.
    const design = {
      part: 'TK20',
      duty: { stroke: 500 },
      carriage: { bushSpacing: 20, shaftSpacing: 200, forces: [{ fz: 100 }] },
      span: { length: 591 },
    };
    assert.ok(texts(design).includes('bush spacing between 45 mm and 46 mm'));
  });

  it('mends a shaft, and never hides a failure behind a part that cannot be checked', () => {
    const duty = { load: 100, stroke: 500, cpm: 30 };
    assert.deepEqual(
      texts({ part: 'TK20', duty: { ...duty, shaft: '20p6' } }).filter((text) => /shaft of|TK/.test(text)),
      ['a shaft of 20 mm h6'],
    );
    assert.deepEqual(texts({ part: 'TK20', duty: { ...duty, shaft: '16h6' } }), [
      'a shaft of 20 mm h6',
      'shafts of 16 mm (TK16)',
    ]);
  });

  it('tries each mass and force, and an open type for a rail', () => {
    const table = (carriage, span) => ({
      part: 'TK20',
      duty: { stroke: 500, cpm: 10, life: 10000 },
      carriage: { bushSpacing: 120, shaftSpacing: 200, ...carriage },
      span,
    });
    assert.match(
      texts(table({ masses: [{ mass: 40 }, { mass: 12, x: 500, y: 200 }] })).join(),
      /mass 2 at x.*mass 2 of at most/,
    );
    // 75 N + 300 N × x / 240 mm may reach 2090 / 1.5 / ∛120 = 282.5 N.
    assert.ok(texts(table({ forces: [{ fz: 300, x: 500 }] })).includes('force 1 at x = 160 mm'));
    assert.deepEqual(texts(table({ forces: [{ fz: 300 }] }, { ends: 'rail' })), ['TK20-OP on the same shafts']);
  });

  const SAGGING = {
    duty: { stroke: 895, cpm: 4, life: 10000 },
    carriage: { bushSpacing: 160, shaftSpacing: 200, acceleration: 0.1, masses: [{ mass: 60, z: 50 }] },
    span: { length: 1200 },
  };

  it('keeps the seals and the form of a part that goes onto rails', () =>
    assert.ok(
      texts({ ...SAGGING, part: 'TKA20WUU', span: { length: 1200, maxDeflection: 1 } }).includes(
        'shafts on rails (TKE20WUU)',
      ),
    ));

  it('offers rails first for an open type, and not at all where nothing bends too much', () => {
    assert.match(texts({ ...SAGGING, part: 'SBR16UU' })[0], /^shafts on rails/);
    const stiff = {
      ...SAGGING,
      carriage: { ...SAGGING.carriage, acceleration: 2 },
      part: 'LMK20UU',
      duty: { stroke: 100, cpm: 60, life: 20000 },
      span: { length: 320 },
    };
    assert.deepEqual(codes(assessedDesign(stiff)), ['short-life']);
    assert.doesNotMatch(texts(stiff).join(), /rails/);
  });

  it('takes out the middle bushes that fight a bent shaft, and never offers fixed ends', () => {
    const bushes = [100, -100].flatMap((y) => [-120, 0, 120].map((x) => ({ x, y })));
    const { fixes } = advice({
      part: 'SM20GUU',
      duty: { stroke: 300, cpm: 20, life: 10000 },
      carriage: { bushes, acceleration: 1, masses: [{ mass: 25 }] },
      span: { length: 600, maxDeflection: 0.7 },
    });
    const outer = fixes.find(({ text }) => text === 'only the two outer bushes on each shaft');
    assert.deepEqual(
      outer.values['carriage.bushes'].map(({ x }) => x),
      [-120, 120, -120, 120],
    );
    assert.ok(fixes.every(({ values }) => values['span.ends'] !== 'fixed'));
  });

  it('keeps a stainless bush stainless, with its seals', () => {
    // SMS12GUU lasts (510 / 1.5 / 150)³ × 50 km at 0.3 km an hour, or 1,941 h. The double, with a C of 813 N, lasts 7,862 h.
    const fixes = (life) => texts({ part: 'SMS12GUU', duty: { load: 150, stroke: 250, cpm: 10, life } }).join();
    assert.match(fixes(7000), /,\w\wSK?12GWUU on the same shafts/);
    assert.doesNotMatch(fixes(20000), /on the same shafts/);
  });

  it('leaves a mass at least half of the arm on which it spins', () => {
    const carriage = {
      mounting: 'vertical',
      shafts: 1,
      bushSpacing: 50,
      acceleration: 2,
      masses: [{ mass: 1, x: 70, z: 80 }],
    };
    const arms = [100, 500, 20000].flatMap(
      (life) =>
        advice({ part: 'SRE12', duty: { stroke: 70, cpm: 30, rpm: 200, life }, carriage }).fixes?.flatMap(
          ({ values }) => values['carriage.masses.0.z'] ?? [],
        ) ?? [],
    );
    assert.ok(arms.length > 0 && arms.every((arm) => parseFloat(arm) >= 40), arms.join());
  });

  it('orders hardened shafts for a bush whose maker names no hardness', () =>
    assert.equal(orderOf(part('LM8UU'), scenarioOf({ duty: { load: 20 } }), catalog).hardnessHrc, 58));

  it('promises no reserve of load while the shafts sag', () =>
    assert.deepEqual(advice({ ...SAGGING, part: 'TK25', span: undefined }), {}));

  it('does not hide a sag, as a short stroke at mid-span would', () => {
    const design = { ...SAGGING, part: 'TK16' };
    assert.deepEqual(codes(assessedDesign(withValues(design, { 'duty.stroke': 19, 'carriage.bushSpacing': 40 }))), [
      'short-stroke',
      'sag',
    ]);
    const { fixes } = advice(design);
    assert.ok(fixes.length > 0);
    for (const { values, text } of fixes) assert.deepEqual(codes(assessedDesign(withValues(design, values))), [], text);
  });

  it('cuts the duty last, and by no more than half', () =>
    // 10,785 h must grow by 2.78: a load of 668 / ∛2.78 = 475 N, but a stroke of only 72 mm.
    assert.deepEqual(
      texts({ ...TK25, duty: { ...TK25.duty, life: 30000 } }).filter((text) => !/TK/.test(text)),
      ['a load of at most 470 N'],
    ));

  it('is a pair of changes, where no one is enough', () => {
    // A TKA20WUU is 104 mm long and 60 mm wide.
    const carriage = { bushSpacing: 30, shaftSpacing: 25, forces: [{ fz: 400 }] };
    assert.deepEqual(texts({ part: 'TKA20WUU', duty: { stroke: 300, cpm: 10 }, carriage }), [
      'bush spacing of 105 mm or more, with shaft spacing of 60 mm or more',
    ]);
    const cramped = { ...SAGGING, part: 'TK20', span: { length: 500, maxDeflection: 1 } };
    const [{ values }] = advice(cramped).fixes;
    assert.ok('span.length' in values && 'part' in values && passes(withValues(cramped, values)));
  });

  it('spreads bushes that are placed one by one', () => {
    // The pair takes 250 N · 200 mm over its spacing, beside 62.5 N, and may carry 2090 / 1.5 / ∛120 = 282.5 N: 227.3 mm.
    const bushes = [{ x: 50, y: 80 }, { x: -50, y: 80 }, { y: -80 }];
    const design = {
      part: 'TK20',
      duty: { stroke: 500, cpm: 10, life: 10000 },
      carriage: { bushes, forces: [{ fz: 250, x: 200 }] },
    };
    assert.deepEqual(
      advice(design).fixes.find(({ text }) => text.startsWith('bush spacing')),
      {
        // Further apart still, they need shafts so long that those bend too much.
        text: 'bush spacing between 230 mm and 730 mm',
        values: { 'carriage.bushes.0.x': 115, 'carriage.bushes.1.x': -115, 'carriage.bushes.2.x': 0 },
      },
    );
  });

  it('says what stops the next size up, when nothing can be selected', () => {
    const design = {
      duty: { stroke: 400, cpm: 10, life: 1e5 },
      carriage: { bushSpacing: 45, shaftSpacing: 200, forces: [{ fz: 900 }] },
    };
    const { advice: said } = select(catalog, scenarioOf(design), { series: ['TK'] });
    assert.match(said.join(' '), /closest is TK20\..*One size up, TK25 fails: .*At 45 mm apart, two TK25 overlap/);
  });

  it('is not offered where a value is wanted instead', () =>
    assert.deepEqual(advice({ part: 'TK20', duty: { load: 1300, stroke: 500, life: 20000 } }), {}));

  it('always passes, and the round value before it does not', () => {
    const between = (min, max) => fc.integer({ min, max });
    const designs = fc.record({
      part: fc.constantFrom('TK12', 'TK20UU', 'TKE20UU', 'SMA25RW', 'SRE30'),
      duty: fc.record({
        stroke: between(200, 700),
        cpm: between(5, 25),
        life: fc.constantFrom(5000, 20000, '1e7 cycles'),
      }),
      carriage: fc.record({
        mounting: fc.constantFrom(...MOUNTINGS),
        bushSpacing: between(40, 200),
        shaftSpacing: between(60, 200),
        acceleration: between(2, 12),
        masses: fc.tuple(fc.record({ mass: between(5, 60), y: between(-80, 80), z: between(0, 200) })),
      }),
      span: fc.record({ length: between(600, 1300), maxDeflection: fc.constantFrom(undefined, 2) }),
    });
    /** One step back toward where the value was: a millimetre for a place, else the last digit of a round figure. */
    function stepBack(path, value, was) {
      const figure = parseFloat(value);
      const way = Math.sign(was - figure);
      const inside = figure + way * 1e-9;
      const decade = 10 ** Math.floor(Math.log10(inside));
      const step = /\.[xyz]$/.test(path) ? 1 : inside / decade < 2 ? decade / 20 : decade / 10;
      return Math.abs(was - figure) > step ? figure + way * step : was;
    }
    let count = 0;
    fc.assert(
      fc.property(designs, (design) => {
        for (const { text, values } of advice(design).fixes ?? []) {
          count++;
          assert.ok(passes(withValues(design, values)), text);
          if (text.includes(', with ')) continue;
          const [[path, value]] = Object.entries(values);
          if (text.startsWith('shafts of')) {
            const [from, to] = [part(design.part), part(value)];
            const between = catalog.parts.filter(
              ({ series, suffix, size }) =>
                series === to.series && suffix === to.suffix && (size - from.size) * (to.size - size) > 0,
            );
            assert.ok(
              between.every(({ partNumber }) => !passes({ ...design, part: partNumber })),
              text,
            );
          } else if (/^-?\d/.test(value)) {
            assert.ok(!passes(withValues(design, { [path]: stepBack(path, value, valueAt(design, path) ?? 0) })), text);
          }
        }
      }),
      { numRuns: 20 },
    );
    assert.ok(count > 25, String(count));
  });
});

describe('a design that passes', () => {
  it('would take more load by the cube root of its spare life', () =>
    near(advice({ ...TK25, duty: { ...TK25.duty, life: 5000 } }).loadReserve, Math.cbrt(10785.4 / 5000), 0.001));

  it('is what each further example is', () => {
    for (const { design } of FURTHER_EXAMPLES) {
      const { standing, life } = assessedDesign(design);
      assert.deepEqual([standing, life.hours < 1e6], ['pass', true]);
    }
  });
});

describe('a starting point', () => {
  for (const point of STARTING_POINTS)
    it(`“${point.title()}” passes on its own part, and on any that suits it`, () => {
      const suited = fc.sample(fc.constantFrom(...catalog.parts.filter(point.suits)), 8);
      for (const each of [part(point.partNumber), ...suited]) {
        const design = startingDesign(point, each);
        assert.equal(assessedDesign({ ...design, placeholders: [] }).standing, 'pass', each.partNumber);
        assert.deepEqual(placeholdersOf(design), point.placeholders);
      }
    });
});

describe('the parts to order', () => {
  const order = (design) => orderOf(part(design.part), scenarioOf(design), catalog);
  const carriage = { bushSpacing: 100, shaftSpacing: 150, forces: [{ fz: 10 }] };

  it('are the bushes, the shafts with their ends in the supports, and the seals', () => {
    const { seals, supports, ...rest } = order({
      part: 'SRE20',
      duty: { stroke: 300 },
      carriage,
      span: { length: 500 },
    });
    // An SHF20 is 20 mm long.
    assert.deepEqual(rest, {
      bushes: 4,
      shafts: 2,
      fit: 'g6',
      hardnessHrc: 58,
      shaftLengthMm: 540,
      held: { by: 'supports', ends: 2, seatMm: 20 },
    });
    assert.deepEqual(
      [seals.part.partNumber, seals.count, supports.part.partNumber, supports.count],
      ['FLM20', 8, 'SHF20', 4],
    );
  });

  it('allow for the supports where the catalogue has none of that size, and for one end of a cantilever', () => {
    // The largest support, SHF60, is 60 mm long.
    const { supports, shaftLengthMm } = order({ part: 'SR80', carriage, span: { length: 500 } });
    assert.deepEqual([supports, shaftLengthMm], [undefined, 500 + 2 * 60]);
    const post = order({ part: 'TK20', carriage, span: { length: 500, ends: 'cantilever' } });
    assert.deepEqual([post.supports.count, post.shaftLengthMm], [2, 520]);
  });

  it('clamp no shaft that turns or moves', () => {
    const turning = order({ part: 'SRE20', duty: { load: 10, rpm: 50 }, span: { length: 500 } });
    const moving = order({
      part: 'TK20',
      duty: { stroke: 300 },
      carriage: { ...carriage, moving: 'shafts', plate: 80 },
    });
    // From the plate to the far end of the far bush at full stroke, and 20 mm in the plate.
    assert.deepEqual(
      [turning.supports, moving.supports, moving.shaftLengthMm],
      [undefined, undefined, 80 + 300 + 50 + 22.5 + 20],
    );
  });

  it('have no end supports on a rail, and the least length with no span', () => {
    const { supports, shaftLengthMm } = order({
      part: 'TK20-OP',
      duty: { stroke: 300 },
      carriage,
      span: { ends: 'rail' },
    });
    assert.deepEqual([supports, shaftLengthMm], [undefined, 300 + 100 + 45]);
  });
});
