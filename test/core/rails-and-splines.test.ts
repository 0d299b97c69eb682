import assert from 'node:assert/strict';
import { kindOf, numbersOf } from '../../src/core/catalog/catalog';
import { lookUp, parsePartNumber } from '../../src/core/catalog/part-number';
import { readSeries } from '../../src/core/catalog/schema';
import { select } from '../../src/core/selection/select';
import { catalog, near, part, scenario, series } from '../support/core';

const blocks = catalog.parts.filter(({ form }) => form === 'rail');
const nuts = catalog.parts.filter(({ form }) => form === 'spline');
const numbers = (parts) => parts.map(({ partNumber }) => partNumber);
const STEEL_KG_PER_M_MM2 = 7.85e-3;

/** The parts that have less of a figure than the next smaller size of their type. */
function shrinking(parts, figureOf) {
  return parts.filter((each) => {
    const smaller = parts.findLast(
      (other) => other.series === each.series && other.sizeSuffix === each.sizeSuffix && other.size < each.size,
    );
    return smaller && figureOf(each) <= figureOf(smaller);
  });
}

describe('the figures of Hiwin’s blocks', () => {
  it('grow with the size', () => {
    const figures = [
      ...['dynamicLoadN', 'staticLoadN', 'massG', 'railMassKgPerM'].map((key) => (each) => each[key]),
      ...['roll', 'pitch', 'yaw'].map((key) => (each) => each.staticMomentsNm[key]),
      ...['H', 'W', 'L', 'WR', 'HR'].map((key) => (each) => each.dimensions[key]),
    ];
    assert.deepEqual(numbers(figures.flatMap((figureOf) => shrinking(blocks, figureOf))), []);
  });

  it('make a solid that straddles its rail', () => {
    for (const { partNumber, dimensions: d } of blocks) {
      assert.equal(d.N, (d.W - d.WR) / 2, partNumber);
      assert.ok(d.H1 < d.HR && d.HR < d.H && d.L1 < d.L && d.E < d.P, partNumber);
      assert.ok(!(d.B >= d.W) && !(d.C >= d.L1) && !(d.WB >= d.WR), partNumber);
    }
  });

  it('have moments that are C0 on an arm within the block', () => {
    for (const { partNumber, staticLoadN, staticMomentsNm: moments, dimensions: d } of blocks) {
      const armMm = (moment) => (1000 * moment) / staticLoadN;
      assert.ok(armMm(moments.roll) > d.WR / 4 && armMm(moments.roll) < 0.6 * d.WR, partNumber);
      assert.ok(armMm(moments.pitch) > d.L1 / 12 && armMm(moments.pitch) < d.L1 / 4, partNumber);
      assert.equal(moments.yaw, moments.pitch, partNumber);
    }
  });

  it('weigh less than solid steel and more than a quarter of it, but for the rails of size 5, which are printed heavier', () => {
    const isOff = (kgPerM, areaMm2) =>
      kgPerM > areaMm2 * STEEL_KG_PER_M_MM2 || 4 * kgPerM < areaMm2 * STEEL_KG_PER_M_MM2;
    assert.deepEqual(numbers(blocks.filter(({ massG, dimensions: d }) => isOff(massG / d.L, d.W * (d.H - d.H1)))), []);
    const rails = blocks.filter(({ railMassKgPerM, dimensions: d }) => isOff(railMassKgPerM, d.WR * d.HR));
    assert.deepEqual([...new Set(rails.map(({ railNumber }) => railNumber))], ['MGNR5', 'MGWR5']);
  });

  it('give the blocks of one size and length the same ratings, whatever their outside', () => {
    for (const each of blocks.filter(({ prefix }) => /^(?:HG[LW]|EGW)/.test(prefix))) {
      const square = part(`${each.prefix.slice(0, 2)}H${each.size}${each.sizeSuffix[0]}A`);
      for (const key of ['dynamicLoadN', 'staticLoadN', 'staticMomentsNm']) assert.deepEqual(each[key], square[key]);
    }
  });

  it('name NB’s guide of the same size for every MGN, and no other', () => {
    for (const { prefix, size, interchangesWith } of blocks)
      assert.equal(interchangesWith?.replace(/Y$/, ''), prefix === 'MGN' ? `SEBS${size}B` : undefined);
    assert.deepEqual([part('MGN12C').interchangesWith, part('MGN12H').interchangesWith], ['SEBS12B', 'SEBS12BY']);
  });
});

describe('the figures of NB’s ball splines', () => {
  it('grow with the size', () => {
    const keys = ['dynamicLoadN', 'staticLoadN', 'dynamicTorqueNm', 'staticTorqueNm', 'staticMomentNm'];
    const exceptions = keys.flatMap((key) =>
      numbers(shrinking(nuts, (each) => each[key])).map((each) => `${each} ${key}`),
    );
    // Both editions print these a little under those of the size below.
    assert.deepEqual(exceptions, [
      'SSP30A staticLoadN',
      'SSPF30A staticLoadN',
      'SSP60A staticTorqueNm',
      'SSPF60A staticTorqueNm',
    ]);
    // The catalogue prints one mass for the nuts of SSPF50A and SSPF60A.
    assert.deepEqual(numbers(shrinking(nuts, ({ massG }) => massG)), ['SSPF60A']);
  });

  it('have a shaft a little less than a round bar', () => {
    for (const { boreMm, shaft } of nuts) {
      near(shaft.secondMomentMm4 / ((Math.PI * boreMm ** 4) / 64), 0.94, 0.06);
      near(shaft.massKgPerM / ((STEEL_KG_PER_M_MM2 * Math.PI * boreMm ** 2) / 4), 0.98, 0.05);
    }
  });

  it('have Z = I/r, but for size 80, whose lower printed figure is kept', () => {
    const isOff = ({ boreMm, shaft }) =>
      Math.abs((shaft.sectionModulusMm3 * boreMm) / 2 / shaft.secondMomentMm4 - 1) > 0.01;
    assert.deepEqual(numbers(nuts.filter(isOff)), ['SSP80', 'SSP80L']);
  });

  it('carry a torque that is C0 on an arm within the shaft', () => {
    for (const { partNumber, boreMm, staticLoadN, staticTorqueNm, dynamicTorqueNm } of nuts) {
      const armMm = (1000 * staticTorqueNm) / staticLoadN;
      assert.ok(armMm > boreMm / 8 && armMm < boreMm && dynamicTorqueNm < staticTorqueNm, partNumber);
    }
  });

  it('give every nut the ratings of the SSP, and a double one 1.62 and 2 times those', () => {
    for (const each of nuts) {
      const isDouble = each.sizeSuffix === 'W';
      const plain = part(`SSP${each.size}${isDouble ? '' : (each.sizeSuffix ?? '')}`);
      near(each.dynamicLoadN / plain.dynamicLoadN, isDouble ? 1.62 : 1, isDouble ? 0.01 : 0);
      near(each.staticLoadN / plain.staticLoadN, isDouble ? 2 : 1, isDouble ? 0.02 : 0);
      assert.equal(each.staticMomentNm, isDouble ? plain.pairStaticMomentNm : plain.staticMomentNm);
    }
  });

  it('have nuts that are lighter than solid steel', () => {
    for (const { partNumber, massG, dimensions: d } of nuts.filter((each) => each.massG && each.dimensions.D)) {
      const solidMm3 = (Math.PI / 4) * (d.D ** 2 * d.L + ((d.Df ?? d.D) ** 2 - d.D ** 2) * (d.t ?? 0));
      assert.ok(d.d < d.D && massG < solidMm3 * STEEL_KG_PER_M_MM2, partNumber);
    }
  });
});

describe('the figures of THK’s SL and of KH', () => {
  it('give an SL about 1.6 times the C of its LM, and twice its C0', () => {
    for (const { size, dynamicLoadN, staticLoadN } of series.find((each) => each.series === 'SL').sizes) {
      near(dynamicLoadN / part(`LM${size}UU`).dynamicLoadN, 1.6, 0.06);
      near(staticLoadN / part(`LM${size}UU`).staticLoadN, 2, 0.06);
    }
  });

  it('number a KH by its bore and its length', () => {
    for (const { partNumber, dimensions } of catalog.parts.filter((each) => each.series === 'KH'))
      assert.equal(partNumber, `KH${String(dimensions.dr).padStart(2, '0')}${dimensions.L}`);
  });
});

describe('the numbers of rails and splines', () => {
  const ratingsOf = (typed) => [part(typed).dynamicLoadN, part(typed).staticLoadN];

  it('keep a block’s ratings with any options', () => {
    for (const typed of ['HGW25CAZAH', 'hgw25ca-z0-c', 'HGW25CAEZOUP', 'HGW25CA2R1600EZAPII', 'HGW25CAZBSP+ZZ/E2'])
      assert.deepEqual(ratingsOf(typed), [34_900, 52_820], typed);
  });

  it('take -O for a model of its own, before or after the options', () =>
    assert.deepEqual(
      ['MGN12H', 'MGN12HZO', 'MGN12H-O', 'MGN12HZ1CM-O', 'MGN12H-OZ1C'].map((typed) => part(typed).dynamicLoadN),
      [3720, 3720, 4270, 4270, 4270],
    ));

  it('read a set as so many of one part on a length', () => {
    const setOf = (typed) => [...numbersOf(part(typed)), part(typed).set?.count, part(typed).set?.lengthMm];
    assert.deepEqual(['HGW25CA2R1600ZAP', 'mgn12h-400MM', 'SSPF30-2-T1-436-P', 'SSP10-1-100', 'SSP100'].map(setOf), [
      ['HGW25CAZAP', 2, 1600],
      ['MGN12H', 1, 400],
      ['SSPF30-T1-P', 2, 436],
      ['SSP10', 1, 100],
      ['SSP100', undefined, undefined],
    ]);
  });

  it('do not take the number of a CAD instance for a set', () => {
    for (const typed of ['MGN12H-1', 'MGN12H-12', 'MGN12H001', 'SSP20-2', 'SSP4-0'])
      assert.equal(catalog.find(typed), undefined);
  });

  it('keep the set in every other size', () =>
    assert.deepEqual(numbers(catalog.sizesOf(part('SSPM8-2-300'))), ['SSPM6-2-300', 'SSPM8-2-300', 'SSPM10-2-300']));

  it('tell SSP20 from SSP20A, and give each its true shaft', () =>
    assert.deepEqual(
      ['SSP20', 'SSP20A', 'SSPS20A'].map((typed) => [part(typed).boreMm, part(typed).dynamicLoadN]),
      [
        [18.2, 7840],
        [20, 8900],
        [20, 8900],
      ],
    ));

  it('take 30 % off every rating for a commercial shaft', () => {
    const { dynamicLoadN, staticLoadN, dynamicTorqueNm, staticTorqueNm, staticMomentNm } = part('SSP20AC');
    assert.deepEqual(
      [dynamicLoadN, staticLoadN, dynamicTorqueNm, staticTorqueNm, staticMomentNm],
      [6230, 11_410, 73.5, 135.8, 77],
    );
    assert.equal(part('SSP20A').dynamicLoadN, 8900);
  });

  it('give ZF its clearance, and let an -AJ bush be adjusted', () => {
    assert.deepEqual([part('MGN12HZFC').clearanceUm, part('MGN12HZ0C').clearanceUm], [10, undefined]);
    assert.deepEqual(
      ['LM20UU-AJ', 'SM20GUU-AJ', 'LM20UU'].map((typed) => part(typed).adjustable),
      [true, true, undefined],
    );
  });

  it('call a spline’s size between two wrong, and never a block’s', () => {
    assert.deepEqual(numbers(parsePartNumber('SSP22-1-300', catalog).nearest), ['SSP20-1-300', 'SSP25-1-300']);
    for (const typed of ['MGN10H', 'HGH22CA', 'KH1530', 'SL14UU'])
      assert.equal(parsePartNumber(typed, catalog), undefined);
  });

  it('send the reader from a rail alone to its block', () => {
    for (const typed of ['HGR15', 'EGR15', 'MGNR12', 'MGWR12', 'SBR16', 'HGR20R1000C'])
      assert.match(lookUp(typed, catalog).error, /is a rail alone. The block that runs on it has the ratings/);
    assert.match(lookUp('MGN12', catalog).error, /block is not named/);
  });
});

describe('a selection', () => {
  const chosen = (duty, filter) =>
    select(catalog, scenario(`stroke=300 cpm=10 fw=1 ${duty}`), filter).candidates.map((each) => each.part);
  const kinds = (parts) => [...new Set(parts.map((each) => `${each.maker} ${kindOf(each)}`))];

  it('stays with NB’s bushes unless a form or a torque asks for another kind', () =>
    assert.deepEqual(
      [
        chosen('load=100'),
        chosen('load=100', { form: 'rail' }),
        chosen('load=100', { form: 'spline' }),
        chosen('load=100 torque=5'),
      ].map(kinds),
      [['NB bush'], ['Hiwin rail'], ['NB spline'], ['NB spline']],
    ));

  it('starts with the smallest block that lasts', () =>
    // 50,000 h is 18,000 km, which needs C = 500 N × ∛360 = 3,557 N. MGN9H has 2,550 N, and MGN12C 2,840 N.
    assert.equal(chosen('load=500 life=50000', { series: ['MGN'] })[0], part('MGN12H')));
});

describe('a catalogue of blocks or splines', () => {
  const faults = (name, row, change = {}) => {
    const good = series.find((each) => each.series === name);
    return readSeries({ ...good, sizes: [{ ...good.sizes[0], ...row }], ...change }).problems.map(({ field }) => field);
  };

  it('must give a block its moments, length and width', () =>
    assert.deepEqual(faults('MGN', { staticMomentsNm: undefined, dimensions: { L: 20, W: 'wide' } }), [
      'sizes.0.staticMomentsNm',
      'sizes.0.dimensions.W',
    ]));

  it('must give a nut its torques and its shaft', () =>
    assert.deepEqual(faults('SSP', { staticTorqueNm: undefined, shaft: undefined }), [
      'sizes.0.staticTorqueNm',
      'sizes.0.shaft',
    ]));

  it('must rate them by distance', () =>
    assert.deepEqual(faults('MGN', {}, { ratingBasis: '1e6 rev' }), ['ratingBasis']));
});
