import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { searchParts } from '../../src/core/catalog/search';
import { KINDS } from '../../src/core/design/kinds';
import { scenarioOf } from '../../src/core/design/scenario';
import { KEYS } from '../../src/core/duty/keys';
import { edited, withLoadSource, withMachine, withoutItem } from '../../src/webview/edits';
import { converted, scalesOf, splitUnit, written } from '../../src/webview/form/amounts';
import { catalog } from '../support/core';

const unit = (key, symbol) => KEYS[key].units.find((each) => each.symbol === symbol);
const convert = (key, amount, from, to, duty = {}) =>
  converted(amount, unit(key, from), unit(key, to), { scales: scalesOf(scenarioOf({ duty })) });

describe('the unit of a field', () => {
  it('is the one that the text ends in, however that is spelt', () => {
    for (const [units, text, amount, symbol] of [
      [KEYS.load.units, '40 lb', '40', 'lbf'],
      [KEYS.load.units, '４０ｋｇ', '４０', 'kgf'],
      [KEYS.stroke.units, '1 1/2"', '1 1/2', 'in'],
      [KEYS.life.units, '2 million cycles', '2 million', 'cycles'],
      [KEYS.life.units, '50e6 cycles', '50e6', 'cycles'],
      [KEYS.temp.units, '-10..60 °F', '-10..60', '°F'],
      [KINDS.acceleration.units, '2 m/s²', '2', 'm/s2'],
      [KEYS.load.units, '5 mm', '5 mm', undefined],
    ]) {
      const split = splitUnit(text, units);
      assert.deepEqual([split.amount, split.unit?.symbol], [amount, symbol], text);
    }
  });

  it('goes with a typed number, unless that has its own', () => {
    const typed = ['45', '45.', '2k', '45 N', '45 x', ''].map((text) =>
      written(text, unit('load', 'lbf'), KEYS.load.units),
    );
    assert.deepEqual(typed, ['45 lbf', '45. lbf', '2k lbf', '45 N', '45 x', '']);
  });

  it('converts, and comes back to the same number', () => {
    assert.equal(convert('stroke', '900', 'mm', 'in'), '35.433');
    assert.equal(convert('stroke', '35.433', 'in', 'mm'), '900');
    assert.equal(convert('temp', '0..100', '°C', '°F'), '32..212');
    assert.equal(convert('temp', '32', '°F', '°C'), '0');
  });

  it('converts a life by the motion, and not at all without one', () => {
    // 500 mm out and back, 10 times a minute, is 0.6 km and 600 cycles an hour.
    const duty = { stroke: 500, cpm: 10, use: 2000 };
    const lives = ['km', 'cycles', 'y'].map((to) => convert('life', '10000', 'h', to, duty));
    assert.deepEqual(lives, ['6000', '6000000', '5']);
    assert.equal(convert('life', '10000', 'h', 'y'), undefined);
    assert.equal(convert('life', '10000', 'h', 'km'), undefined);
  });
});

describe('the marks on made-up values', () => {
  const design = {
    name: 'X',
    carriage: { masses: [{ mass: 1 }, { mass: 2 }, { mass: 2 }] },
    duty: { stroke: 100 },
    placeholders: ['carriage.masses.0.mass', 'carriage.masses.2.mass', 'duty.stroke'],
  };

  it('follow their item when one before it is removed', () =>
    assert.deepEqual(withoutItem(design, 'carriage.masses.0').placeholders, ['carriage.masses.1.mass', 'duty.stroke']));

  it('are those of the machine that was picked last', () =>
    assert.deepEqual(withMachine(design, { duty: { stroke: 5 }, placeholders: ['duty.stroke'] }), {
      name: 'X',
      duty: { stroke: 5 },
      placeholders: ['duty.stroke'],
    }));

  it('come back with a carriage that was set aside', () => {
    const aside = edited(withLoadSource(design, 'given', assert.fail), { 'duty.stroke': 50 });
    assert.equal(aside.carriage, undefined);
    assert.deepEqual(withLoadSource(aside, 'carriage', assert.fail), {
      ...design,
      duty: { stroke: 50 },
      placeholders: design.placeholders.slice(0, 2),
    });
  });
});

describe('the search for a part', () => {
  const bores = (query) => [...new Set(searchParts(catalog, query).map(({ boreMm }) => boreMm))];

  it('takes a size as the bore, in mm or in inches', () => {
    for (const query of ['1/2 inch', '1/2"', '0.5 in', 'bush 1/2']) assert.deepEqual(bores(query), [12.7], query);
    for (const query of ['bore 8', '8', '8mm', 'Ø8 flange']) assert.deepEqual(bores(query), [8], query);
    assert.deepEqual(bores('1 1/4 inch'), [31.75]);
  });
});

describe('the page’s figures', () => {
  it('have three digits where they are computed, and all of them where they are given or worked with', () => {
    // The page's rounding cannot be switched off again, so it gets a process of its own.
    const script = `const { inFull, number, useThreeDigits } = require('./src/core/format');
      useThreeDigits();
      const shown = [56958.3, 169.64, 0.37463, 1225, 31.75].map((value) => number(value));
      console.log(...shown, inFull(() => number(56958.3)));`;
    const printed = execFileSync(process.execPath, ['-r', 'tsx/cjs', '-e', script], { encoding: 'utf8' });
    assert.equal(printed.trim(), '57,000 170 0.375 1,225 31.75 56,958');
  });
});
