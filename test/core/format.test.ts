import assert from 'node:assert/strict';
import { force, length, number, temperature, useUnits } from '../../src/core/format';

describe('formatting', () => {
  afterEach(() => useUnits('metric'));

  it('keeps four digits, and every whole unit', () => {
    const values = [0, 0.668, 196.133, 999.96, 2039.9, 56957.6, -15, 1.5e13];
    assert.deepEqual(
      values.map((value) => number(value)),
      ['0', '0.668', '196.1', '1,000', '2,040', '56,958', '−15', '1.5×10¹³'],
    );
  });

  it('follows the chosen units', () => {
    useUnits('kgf');
    assert.deepEqual([force(196.133), length(25.4)], ['20 kgf', '25.4 mm']);
    useUnits('imperial');
    assert.deepEqual([force(444.822), length(25.4), temperature(110)], ['100 lbf', '1 in', '230 °F']);
  });
});
