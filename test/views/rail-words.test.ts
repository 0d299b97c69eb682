import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { withLabels } from '../../src/core/design/fields';
import { scenarioOf } from '../../src/core/design/scenario';
import { select } from '../../src/core/selection/select';
import { toPlainText } from '../../src/views/blocks';
import { cardOf } from '../../src/views/card';
import { orderTable } from '../../src/views/order';
import { partPage } from '../../src/views/part';
import { answerBlocks } from '../../src/views/result';
import { selectionBlocks } from '../../src/views/selection';
import { catalog, part } from '../support/core';

const OF_SHAFTS = /shaft(?!-bend)|bush(?!es, the highest)|hardness|\bsag|\bbore|housing|\b[gh]6\b/i;

describe('what is said of a rail', () => {
  const duty = { stroke: 300, cpm: 20, life: 50000 };
  const masses = [{ mass: 30, y: 80, z: 60 }];
  const designs = {
    'a duty that lacks its load': { duty },
    'one block under too much load': { duty: { ...duty, load: 3000 } },
    'a layout that lacks its spacings': { duty, carriage: { shafts: 2, bushesPerShaft: 2, masses } },
    'a head that moves too far': {
      duty,
      carriage: { shafts: 1, bushesPerShaft: 1, masses, minFrequency: 900, tool: { z: 100, maxDeflection: 0.001 } },
    },
  };
  const block = part('MGN12HZFC');

  it('has nothing of shafts on its page', () => assert.doesNotMatch(toPlainText(partPage(block, catalog)), OF_SHAFTS));

  for (const [name, design] of Object.entries(designs)) {
    it(`has nothing of shafts on the card or in the order, for ${name}`, () =>
      withLabels(() => {
        const scenario = scenarioOf(design);
        const assessment = assess(block, scenario);
        const card = cardOf(block, { ink: '', result: { scenario, assessment } }).replace(/\(data:[^)]*\)/, '');
        const order = toPlainText([orderTable(block, scenario, catalog)]);
        assert.doesNotMatch([card, order, ...assessment.assumptions].join('\n'), OF_SHAFTS);
        assert.match(card, /block/);
      }));
  }

  it('has nothing of shafts in an answer or a selection', () => {
    const scenario = scenarioOf(designs['one block under too much load']);
    const selection = selectionBlocks(select(catalog, scenario, { form: 'rail' }), scenario, false);
    assert.doesNotMatch(toPlainText([...answerBlocks(assess(block, scenario), scenario, {}), ...selection]), OF_SHAFTS);
  });
});
