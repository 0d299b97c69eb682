import assert from 'node:assert/strict';
import { parsePartNumber } from '../../src/core/catalog/part-number';
import { readSeries } from '../../src/core/catalog/schema';
import { deviationUm } from '../../src/core/fits';
import { catalog, near, part, series } from '../support/core';

const partsOf = (pattern) => catalog.parts.filter((each) => pattern.test(each.series));

describe('the bundled catalogue', () => {
  it('has NB’s 22 series of 203 distinct part numbers, and THK’s LM', () => {
    const counts = Object.fromEntries(
      series.map(({ series: name }) => [name, partsOf(new RegExp(`^${name}$`)).length]),
    );
    assert.deepEqual(counts, {
      SR: 14,
      'SR-UU': 13,
      'SR-B': 13,
      'SR-BUU': 7,
      SRE: 10,
      SREK: 9,
      'SMA-R': 10,
      'SMA-RW': 10,
      'AK-R': 9,
      'AK-RW': 9,
      'SMP-R': 6,
      RK: 10,
      TK: 14,
      'TK-OP': 12,
      TKA: 6,
      'TKA-W': 6,
      TKE: 6,
      'TKE-W': 6,
      TKD: 6,
      'TKD-W': 6,
      FLM: 10,
      SHF: 11,
      LM: 32,
    });
    assert.equal(new Set(catalog.parts.map(({ partNumber }) => partNumber)).size, 203 + 32);
  });

  it('grows with the size, so that no row has slipped', () => {
    for (const { series: name, sizes } of series) {
      sizes.slice(1).forEach((row, index) => {
        const before = sizes[index];
        for (const key of ['size', 'dynamicLoadN', 'staticLoadN'])
          // THK rates LM3 and LM4 alike.
          assert.ok(!row[key] || row[key] > before[key] || row[key] === 88.2, `${name}${row.size} ${key}`);
        assert.ok(!row.massG || row.massG >= before.massG, `${name}${row.size} mass`);
        assert.ok(!row.maxRpm || row.maxRpm <= before.maxRpm, `${name}${row.size} rpm`);
        for (const key of ['D', 'L', 'W', 'Df', 'F'])
          assert.ok(!(row.dimensions[key] < before.dimensions[key]), `${name}${row.size} ${key}`);
      });
    }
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
    for (const { partNumber, boreMm, dimensions: d, form } of catalog.parts) {
      if (form === 'block' || form === 'pillow')
        assert.ok(d.E === d.W / 2 && !(d.B >= d.W) && !(d.C >= d.L) && (d.h ?? d.H) + boreMm / 2 < d.F, partNumber);
      else if (form === 'flange')
        assert.ok(boreMm < d.D && d.D < d.PCD && d.PCD + d.Y <= d.Df && d.K < d.Df, partNumber);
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
    for (const { series: name, symbols, sizes, ratingBasis } of series) {
      for (const symbol of Object.keys(symbols)) assert.ok(symbol in sizes[0].dimensions, `${name} ${symbol}`);
      assert.ok(!ratingBasis || symbols.dr, name);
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

  it('never calls an unbundled NB series wrong', () => {
    for (const typed of ['SMA20GUU', 'AK20GWUU', 'SMP25', 'SM20UU', 'KB16', 'SMK12GUU', 'TW8', 'SEB9A', 'SSP20']) {
      assert.equal(parsePartNumber(typed, catalog).status, 'unbundled', typed);
    }
  });
});
