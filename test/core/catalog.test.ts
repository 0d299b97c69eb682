import assert from 'node:assert/strict';
import momentFactors from '../../catalog/common/moment-factors.json';
import { kindOf } from '../../src/core/catalog/catalog';
import { parsePartNumber } from '../../src/core/catalog/part-number';
import { readSeries } from '../../src/core/catalog/schema';
import { searchParts } from '../../src/core/catalog/search';
import { deviationUm } from '../../src/core/rating/fits';
import { catalog, near, part, series } from '../support/core';

const isBush = (each) => kindOf(each) === 'bush';
const partsOf = (pattern) => catalog.parts.filter((each) => pattern.test(each.series));

describe('the bundled catalogue', () => {
  it('has each part number once', () =>
    assert.equal(new Set(catalog.parts.map(({ partNumber }) => partNumber)).size, catalog.parts.length));

  it('has the 203 numbers of NB’s stroke, slide rotary and metric TOPBALL catalogues', () =>
    assert.equal(catalog.parts.filter(({ maker, distributor }) => maker === 'NB' && !distributor).length, 203));

  it('grows with the size, so that no row has slipped', () => {
    const exceptions = new Set();
    for (const { series: name, sizes: all } of series) {
      // The short size 8 is shorter than size 6.
      const sizes = all.filter(({ sizeSuffix }) => !sizeSuffix);
      sizes.slice(1).forEach((row, index) => {
        const before = sizes[index];
        const at = `${name}${row.size}`;
        for (const key of ['dynamicLoadN', 'staticLoadN']) {
          assert.ok(!(row[key] < before[key]), `${at} ${key}`);
          if (row[key] && row[key] === before[key]) exceptions.add(`${name.slice(0, 2)}${row.size}`);
        }
        assert.ok(!(row.massG < before.massG), `${at} mass`);
        assert.ok(!(row.maxRpm > before.maxRpm), `${at} rpm`);
        for (const key of ['D', 'L', 'W', 'Df', 'F'])
          assert.ok(!(row.dimensions[key] < before.dimensions[key]), `${at} ${key}`);
      });
    }
    // NBS gives KH12 and KH14 one C, as THK does LM3 and LM4, and NB rates SM12 and SM13 alike in every form.
    assert.deepEqual([...exceptions], ['KH14', 'LM4', 'SM13']);
  });

  /** Pairs each row of the named series with the row of the same size in another. */
  const rowsBeside = (others) =>
    Object.entries(others).flatMap(([name, otherName]) => {
      const sizesOf = (wanted) => series.find((each) => each.series === wanted).sizes;
      return sizesOf(name).map((row) => ({
        name: `${name} ${row.size}`,
        row,
        other: sizesOf(otherName).find(({ size, sizeSuffix }) => size === row.size && sizeSuffix === row.sizeSuffix),
      }));
    });

  it('gives a flanged bush the ratings and body of its plain one', () => {
    const plainOf = {
      ...{ SMF: 'SM', SMK: 'SM', SMT: 'SM', 'SMK-E': 'SM', KBF: 'KB', KBK: 'KB', LMF: 'LM', LMK: 'LM', LMH: 'LM' },
      ...{ 'SMF-W': 'SM-W', 'SMK-W': 'SM-W', 'SMK-W-E': 'SM-W', SMKC: 'SM-W', 'KBK-W': 'KB-W' },
      ...{ 'LMF-L': 'LM-L', 'LMK-L': 'LM-L', 'LMH-L': 'LM-L' },
    };
    const figures = ({ dynamicLoadN, staticLoadN, dimensions: { dr, D, L } }) =>
      [dynamicLoadN, staticLoadN, dr, D, L].join();
    const unlike = rowsBeside(plainOf).filter(({ row, other }) => figures(row) !== figures(other));
    assert.deepEqual(
      unlike.map(({ name, row, other }) => `${name}: ${figures(row)} / ${figures(other)}`),
      [],
    );
  });

  it('gives a double bush about 1.6 times the C of a single one, and twice its C0', () => {
    const unlike = rowsBeside({ 'SM-W': 'SM', 'KB-W': 'KB', 'SW-W': 'SW', 'LM-L': 'LM' }).filter(
      ({ row, other }) =>
        Math.abs(row.dynamicLoadN / other.dynamicLoadN - 1.6) > 0.06 ||
        Math.abs(row.staticLoadN / other.staticLoadN - 2) > 0.06,
    );
    assert.deepEqual(
      unlike.map(
        ({ name, row, other }) =>
          `${name}: ${row.dynamicLoadN / other.dynamicLoadN} ${row.staticLoadN / other.staticLoadN}`,
      ),
      [],
    );
  });

  it('estimates the K of a double unit as the C0 of SM-W over its static moment', () => {
    for (const { size, staticLoadN, staticMomentNm } of series.find((each) => each.series === 'SM-W').sizes)
      near(momentFactors.double.byBoreMm[size], staticLoadN / staticMomentNm / 1000, 0.0001);
  });

  it('gives sealed stroke bushes the body and ratings of the open ones, and less stroke', () => {
    for (const sealed of partsOf(/^SR-B?UU$/)) {
      const open = part(sealed.partNumber.replace('UU', ''));
      for (const key of ['dynamicLoadN', 'staticLoadN', 'massG']) assert.equal(sealed[key], open[key]);
      assert.deepEqual({ ...sealed.dimensions, f: 0 }, { ...open.dimensions, f: 0 });
      assert.ok(sealed.maxStrokeMm < open.maxStrokeMm);
      near(open.dimensions.f - sealed.dimensions.f, 7, 2.3);
    }
  });

  it('gives a unit the ratings of its bush, and a double unit 1.62 and 2 times those', () => {
    for (const unit of partsOf(/^(SREK|SMA|AK|SMP|TK.)/)) {
      const bush = part(`${unit.prefix.startsWith('TK') ? 'TK' : 'SRE'}${unit.size}`);
      const double = unit.bushesPerUnit === 2;
      near(unit.dynamicLoadN / bush.dynamicLoadN, double ? 1.62 : 1, double ? 0.006 : 0);
      near(unit.staticLoadN / bush.staticLoadN, double ? 2 : 1, double ? 0.008 : 0);
      assert.equal(unit.maxRpm, bush.maxRpm);
      assert.equal(unit.bushLengthMm ?? unit.dimensions.L, bush.dimensions.L);
    }
  });

  it('has dimensions that make a solid', () => {
    for (const { partNumber, boreMm, dimensions: d, form } of catalog.parts.filter(isBush)) {
      if (form === 'block' || form === 'pillow')
        assert.ok(
          (d.E ?? d.W / 2) === d.W / 2 && !(d.B >= d.W) && !(d.C >= d.L) && (d.h ?? d.H) + boreMm / 2 < d.F,
          partNumber,
        );
      else if (form === 'flange')
        assert.ok(
          boreMm < d.D && d.D < d.Df && !(d.D >= d.PCD || d.PCD + (d.Y ?? 0) > d.Df || d.K >= d.Df),
          partNumber,
        );
      else if (form !== 'support')
        assert.ok(boreMm < d.D && !(d.D1 >= d.D) && !(d.B >= d.L) && !(d.f >= d.L), partNumber);
      if (/^SMA/.test(partNumber)) assert.equal(d.K, (d.W - d.B) / 2, partNumber);
    }
  });

  it('has outside tolerances that are ISO h6 on SR and SRE', () => {
    for (const { partNumber, dimensions, tolerancesUm } of partsOf(/^(SR|SR-.*|SRE)$/)) {
      const { min, max } = deviationUm('h6', dimensions.D);
      assert.deepEqual(tolerancesUm.D, [min, max], partNumber);
    }
  });

  it('gives LM the body of SRE in every size that both have', () => {
    for (const { size, dimensions } of partsOf(/^SRE$/))
      assert.deepEqual(part(`LM${size}UU`).dimensions, { dr: size, D: dimensions.D, L: dimensions.L });
  });

  it('explains only symbols that the series has, and always the bore', () => {
    for (const { series: name, symbols, sizes, ratingBasis, form } of series) {
      for (const symbol of Object.keys(symbols))
        assert.ok(
          sizes.some(({ dimensions }) => symbol in dimensions),
          `${name} ${symbol}`,
        );
      assert.ok(!ratingBasis || symbols[{ rail: 'WR', spline: 'd' }[form] ?? 'dr'], name);
    }
  });

  it('pairs each felt seal with its bush', () => {
    for (const bush of partsOf(/^SRE$/)) {
      assert.equal(part(bush.seal).dimensions.D, bush.dimensions.D);
      assert.equal(part(bush.seal).sealFor, bush.partNumber);
    }
  });

  it('takes the right side of each misprint and edition difference', () => {
    assert.deepEqual(
      ['SR10UU', 'SR12UU', 'SR16UU'].map((each) => part(each).dimensions.f),
      [15.5, 17.1, 21.1],
    );
    assert.equal(part('SR16UU').dimensions.T, 1.5);
    assert.deepEqual(
      ['SR6', 'SR20UU', 'SR40UU', 'SR50BUU'].map((each) => [part(each).maxStrokeMm, part(each).olderMaxStrokeMm]),
      [
        [19, 20],
        [36, 32],
        [91, undefined],
        [66, 70],
      ],
    );
    assert.deepEqual([part('SRE20').massG, part('TK10').loadRatio], [133, 1.463]);
  });

  it('refuses a repeated size, half a rating and an unknown key', () => {
    const [good] = series;
    const faults = (change) => readSeries({ ...good, ...change }).problems.map(({ field }) => field);
    assert.deepEqual(faults({ sizes: [good.sizes[0], good.sizes[0]] }), ['sizes.1']);
    assert.deepEqual(faults({ sizes: [{ size: 6, dynamicLoadN: 5 }] }), ['sizes.0']);
    assert.deepEqual(faults({ sizes: [{ ...good.sizes[0], maxRPM: 5 }] }), ['sizes.0.maxRPM']);
  });
});

describe('part numbers', () => {
  it('reads each listed number as itself', () => {
    for (const each of catalog.parts) assert.equal(parsePartNumber(each.partNumber, catalog).part, each);
  });

  const spellings = {
    'SR 20 UU': 'SR20UU',
    'TK20-UU-OP': 'TK20UU-OP',
    TK20OPUU: 'TK20UU-OP',
    ＳＲＥ２０: 'SRE20',
    sr30uub: 'SR30BUU',
    SRE08: 'SRE8',
    'RK 25 G UU OH': 'RK25GUU-OH',
  };
  for (const [typed, meant] of Object.entries(spellings)) {
    it(`reads ${typed} as ${meant}`, () => assert.equal(parsePartNumber(typed, catalog).part.partNumber, meant));
  }

  const unlisted = [
    ['SR21UU', 'unknown-size', 'distinctive', 'SR20UU SR25UU'],
    ['SM21GUU', 'unknown-size', 'distinctive', 'SM20GUU SM25GUU'],
    ['SREK21', 'unknown-size', 'distinctive', 'SREK20 SREK25'],
    ['SMA24R', 'unknown-size', 'distinctive', 'SMA25R SMA20R'],
    ['AK21R', 'unknown-size', 'distinctive', 'AK20R AK25R'],
    ['SRE50', 'unknown-size', 'bare', 'SRE40'],
    ['SR21B', 'unknown-size', 'bare', 'SR20B SR25B'],
    ['SR20BUU', 'unknown-option', 'distinctive', 'SR20B SR20UU SR30BUU'],
    ['TK10-OP', 'unknown-option', 'distinctive', 'TK10 TK10UU TK12-OP'],
    ['SRE20UU', 'unknown-option', 'distinctive', 'SRE20'],
    ['RK25', 'unknown-option', 'bare', 'RK25GUU RK25GUU-OH'],
  ];
  for (const [typed, ...expected] of unlisted) {
    it(`offers the nearest parts for ${typed}`, () => {
      const { status, shape, nearest } = parsePartNumber(typed, catalog);
      assert.deepEqual([status, shape, nearest.map(({ partNumber }) => partNumber).join(' ')], expected);
    });
  }

  it('reads the options of a number piece by piece', () =>
    assert.deepEqual(part('SMS12GWUU').pieces, ['SM', 'S', '12', 'G', 'W', 'UU']));

  it('takes the limit of temperature from the retainer, the steel and the seals', () =>
    assert.deepEqual(
      ['SM12GUU', 'SMS12G', 'SM12UU', 'SMS12UU', 'SMS12'].map((each) => part(each).limits.temperatureC[1]),
      [80, 80, 110, 120, 140],
    ));

  it('searches by a whole number, by its beginning, and by words and a bore', () => {
    const found = (query) => searchParts(catalog, query).map(({ partNumber }) => partNumber);
    assert.deepEqual(
      [found('sms12gwuu-sk'), found('SR20').slice(0, 2), found('FLM')],
      [['SMS12GWUU-SK'], ['SR20', 'SR20B'], []],
    );
    assert.deepEqual(found('thk flats long 12'), ['LMH12L', 'LMH12LUU']);
  });

  it('never calls a family or an option that is not bundled wrong', () => {
    for (const typed of ['SMA20GUU', 'AK20GWUU', 'SMP25', 'SM20GUU-XY', 'SWF8GUU', 'KBT16UU', 'SEB9A', 'SPR20']) {
      assert.equal(parsePartNumber(typed, catalog).status, 'unbundled', typed);
    }
  });
});
