import assert from 'node:assert/strict';
import { scenarioOf } from '../../src/core/design/scenario';
import { readDesign } from '../../src/core/design/schema';

describe('the schema of a design', () => {
  const refused = [
    [{ bushes: 4 }, 'carriage.bushes: expected a value of type array.'],
    [{ bushes: [] }, 'carriage.bushes: expected at least 1.'],
    [{ bushes: Array.from({ length: 17 }, () => ({})) }, 'carriage.bushes: expected at most 16.'],
    [{ torqueHeld: 'no' }, 'carriage.torqueHeld: expected a value of type boolean.'],
    [{ tool: 'T12' }, 'carriage.tool: expected a value of type object.'],
    [{ friction: { source: 'rig' } }, 'carriage.friction: expected a number or text.'],
    [{ moving: 'table' }, 'carriage.moving: expected "carriage" or "shafts".'],
  ];
  for (const [carriage, message] of refused)
    it(`says “${message}”`, () =>
      assert.deepEqual(
        readDesign({ carriage }).problems.map((problem) => problem.message),
        [message],
      ));

  it('leaves the user’s own data under name, bom and quantity alone', () => {
    const design = { name: { en: 'Feed' }, bom: { item: 7 }, quantity: null, duty: { load: 10 } };
    const { name, quantity, problems } = scenarioOf(design);
    assert.deepEqual([readDesign(design).value, name, quantity, problems], [design, undefined, undefined, []]);
  });

  it('reads a choice in any case', () =>
    assert.deepEqual(readDesign({ carriage: { mounting: 'Wall' }, span: { ends: 'FIXED' } }).value, {
      carriage: { mounting: 'wall' },
      span: { ends: 'fixed' },
    }));
});
