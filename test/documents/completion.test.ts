import assert from 'node:assert/strict';
import { expectationInAnnotation, expectsPart } from '../../src/documents/completion';
import { environment } from '../support/documents';

describe('completion', () => {
  const places = [
    [true, 'a.csv', 'Qty,Part\n2,SR▮'],
    [true, 'a.csv', 'Part,Qty\n▮'],
    [false, 'a.csv', 'Part,Notes\nSRE20,SR▮'],
    [true, 'a.md', '| Part | Qty |\n|-|-|\n| T▮ | 2 |'],
    [true, 'a.yaml', '- part: S▮'],
    [true, 'a.nb.json', '{ "part": "▮" }'],
    [false, 'package.json', '{ "name": "s▮" }'],
    [true, 'a.py', 'bush = "S▮"'],
    [true, 'a.scad', 'linear_bearing("▮");'],
    [true, 'a.py', 'x = "▮"  # nb: load=5'],
    [false, 'a.py', 'name = "S▮"'],
    [false, 'a.py', 'bush = s▮'],
  ];
  for (const [expected, name, text] of places) {
    it(`${expected ? 'expects a' : 'expects no'} part in ${name}: ${JSON.stringify(text)}`, () => {
      assert.equal(expectsPart(name, text.replace('▮', ''), text.indexOf('▮'), environment()), expected);
    });
  }

  it('expects keys and values in an annotation, but not in prose', () => {
    assert.deepEqual(expectationInAnnotation('x  # nb: load=5 st'), { kind: 'key', typed: 'st', used: ['load'] });
    assert.deepEqual(expectationInAnnotation('// nb: load=5k'), { kind: 'value', typed: '5k', key: 'load' });
    for (const line of ['# nb: this is ', '# NB: ', 'nb: number', 'f(a, nb: ', '/* nb: load=5 */ '])
      assert.equal(expectationInAnnotation(line), undefined, line);
  });
});
