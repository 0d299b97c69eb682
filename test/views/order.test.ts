import assert from 'node:assert/strict';
import { scenarioOf } from '../../src/core/design/scenario';
import { useUnits } from '../../src/core/format';
import { orderLines } from '../../src/views/order';
import { catalog, part } from '../support/core';

const carriage = { shafts: 2, bushesPerShaft: 2, bushSpacing: 100, shaftSpacing: 150, masses: [{ mass: 2 }] };

function order(partNumber, design = {}) {
  const scenario = scenarioOf({ duty: { stroke: 300, cpm: 10 }, carriage, ...design });
  return orderLines(part(partNumber), scenario, catalog).map(
    ({ count, item, description }) => `${count} ${item}: ${description}`,
  );
}

describe('the parts to order', () => {
  afterEach(() => useUnits('metric'));

  it('are blocks and rails for a rail, whose length is whole pitches and two ends', () =>
    // 300 + 100 + 45.4 mm needs 18 pitches of 25 mm, with 10 mm at each end.
    assert.deepEqual(order('MGN12H'), [
      '4 MGN12H: Hiwin · Miniature block on a rail, 13 × 27 × 45.4 mm',
      '2 MGNR12: Hiwin · Rail of size 12 · at least 470 mm long',
    ]));

  it('keep the length of a set', () =>
    assert.deepEqual(
      order('HGH20CA2R1000Z0C').map((line) => line.replace(/:.* · /, ': ')),
      ['4 HGH20CAZ0C: Square block on a rail, 30 × 44 × 77.5 mm', '2 HGR20: 1,000 mm long'],
    ));

  it('give a spline its own shaft, with no fit, hardness or catalogue support', () => {
    const [nuts, shaft, supports] = order('SSP20A', {
      carriage: { ...carriage, shafts: 1, shaftSpacing: undefined },
      span: { length: 500 },
    });
    assert.match(nuts, /^2 SSP20A/);
    // 500 mm, and 20 mm at each end.
    assert.match(shaft, /^1 Spline shaft: NB · ⌀20 mm · 540 mm long/);
    assert.match(supports, /^2 Shaft support: Your own part/);
  });

  it('are in the unit in which each is sold, whatever the units of the page', () => {
    // 400 + 31.75 mm and two ends of 13 mm make 18.02 in.
    assert.match(order('SW8GUU')[1], /⌀0.5 in .* at least 19 in long/);
    useUnits('imperial');
    // 400 + 42 mm and two ends of 20 mm make 482 mm.
    assert.match(order('SM20GUU').join(), /20 × 32 × 42 mm.*⌀20 mm .* at least 490 mm long/);
  });
});
