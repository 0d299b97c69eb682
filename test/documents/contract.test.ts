import assert from 'node:assert/strict';
import fc from 'fast-check';
import { writeDuty } from '../../src/documents/edits/duty';
import { applied, dutyText, read, readBytes } from '../support/documents';
import { folderWith, nb } from '../support/terminal';
import { workbookOfSheets } from '../support/workbooks';

const HEADER = ['Item', 'Part', 'Description', 'Qty', 'Load', 'Stroke', 'rpm', 'Temp'];

const orEmpty = (value) => fc.option(value, { nil: '', freq: 3 });
const amounts = [
  orEmpty(fc.integer({ min: 1, max: 9000 })),
  orEmpty(fc.integer({ min: 5, max: 900 })),
  orEmpty(fc.integer({ min: 0, max: 900 })),
  orEmpty(fc.integer({ min: 0, max: 200 })),
];
const bushes = fc.array(fc.tuple(fc.constantFrom('TK20UU', 'SRE20', 'LM8UU', 'SM12GUU', 'SR20UU'), ...amounts), {
  minLength: 1,
  maxLength: 3,
});
const sentence = fc
  .tuple(
    fc.constantFrom('The bush', 'The shaft', 'Inside the chamber it', 'The motor', 'Every bearing', 'The end stop'),
    fc.constantFrom('runs at', 'carries', 'must stand', 'has loads up to'),
    fc.integer({ min: 1, max: 9000 }),
    fc.constantFrom('N', 'kN', 'rpm', '°C', 'm/s', 'h'),
  )
  .map((words) => `${words.join(' ')}.`);
/** An item has a number, a part number or a quantity, and may have any amounts. */
const otherItem = fc
  .tuple(
    fc.subarray([0, 1, 3], { minLength: 1 }),
    fc.constantFrom('End stop', 'Emergency stop', 'Shaft', 'Motor', 'Peak', 'Axis assembly'),
    ...amounts,
  )
  .map(([has, name, ...values]) => [
    ...[90, 'P-17', name, 2].map((cell, at) => (at === 2 || has.includes(at) ? cell : '')),
    ...values,
  ]);

const recordOf = (row) => Object.fromEntries(HEADER.flatMap((key, at) => (row[at] === '' ? [] : [[key, row[at]]])));
const barred = (row) => `| ${row.join(' | ')} |`;
const tagged = (row) => `<tr>${row.map((cell) => `<td>${cell}`).join('')}`;

/** Each writes the rows, with `before` and `after` as sentences around them. */
const WRITERS = {
  'a.csv': (rows, before, after) => [...before, HEADER, ...rows, ...after].join('\n'),
  'a.md': (rows, before, after) =>
    [...before, '', ...[HEADER, HEADER.map(() => '---'), ...rows].map(barred), '', ...after].join('\n'),
  'a.html': (rows, before, after) =>
    [...before, `<table>${[HEADER, ...rows].map(tagged).join('')}</table>`, ...after].join('\n<p>'),
  'a.json': (rows, before, after) => JSON.stringify({ before, items: rows.map(recordOf), after }, undefined, 1),
  'a.yaml': (rows, before, after) =>
    [
      ...before.map((text) => `# ${text}`),
      ...rows.map((row) => `- ${JSON.stringify(recordOf(row))}`),
      ...after.map((text) => `# ${text}`),
    ].join('\n'),
};

const verdicts = ({ mentions }) => mentions.map((each) => `${each.text} ${each.standing} ${dutyText(each)}`);
const rowsOf = (parts) => parts.map(([part, ...values], index) => [index + 1, part, 'Bush', 4, ...values]);
const additions = [
  bushes,
  fc.array(sentence, { maxLength: 2 }),
  fc.array(sentence, { maxLength: 2 }),
  otherItem,
  fc.nat(3),
];

describe('a part’s verdict and duty', () => {
  for (const [name, write] of Object.entries(WRITERS)) {
    it(`are not changed by a sentence or another item in ${name}`, () => {
      const property = fc.property(...additions, (parts, before, after, item, at) => {
        const rows = rowsOf(parts);
        const alone = verdicts(read(name, write(rows, [], [])));
        assert.equal(alone.length, parts.length);
        assert.deepEqual(verdicts(read(name, write(rows.toSpliced(at, 0, item), before, after))), alone);
      });
      fc.assert(property, { numRuns: 150 });
    });
  }

  it('are not changed by comments around an annotated statement', () => {
    const statements = fc.constantFrom(
      'bush = "SM20GUU"  # nb: load=100 stroke=300 cpm=10',
      '# nb: load=30 stroke=200 cpm=10\nbush("SRE20")',
    );
    const property = fc.property(statements, sentence, sentence, (statement, before, after) =>
      assert.deepEqual(
        verdicts(read('a.py', `# ${before}\n${statement}\n# ${after}`)),
        verdicts(read('a.py', statement)),
      ),
    );
    fc.assert(property, { numRuns: 150 });
  });

  it('are not changed by another sheet', () => {
    const names = fc.constantFrom('Machine', 'Duty', 'Requirements', 'Motor', 'Inputs');
    const property = fc.asyncProperty(bushes, names, sentence, otherItem, async (parts, name, text, item) => {
      const BOM = [HEADER, ...rowsOf(parts)];
      const other = [[text], ['Temperature', 150, '°C'], ['Shaft speed', 900, 'rpm'], [], HEADER, item];
      const readSheets = async (sheets) => verdicts(await readBytes('a.xlsx', workbookOfSheets(sheets)));
      assert.deepEqual(await readSheets({ [name]: other, BOM, Later: other }), await readSheets({ BOM }));
    });
    return fc.assert(property, { numRuns: 30 });
  });
});

describe('what was read', () => {
  const text = 'Part,Load (kgf),Stroke (in),cpm\nTK25UU,10,8,12\n\nConditions\nLife,9000 h\n\nCure the paint at 180 °C';
  const files = { 'bom.csv': text, '.vscode/settings.json': '{ "nb.defaultDuty": { "fw": 2 } }' };

  it('is in the JSON, in N and mm, with where each value is from and the lines that were not used', () => {
    const [{ mentions, notUsed }] = nb('check bom.csv --json', { cwd: folderWith(files) }).json.files;
    const { loadN, strokeMm } = mentions[0].duty;
    assert.deepEqual([loadN.toFixed(4), strokeMm.toFixed(1)], ['98.0665', '203.2']);
    assert.deepEqual(mentions[0].dutyFrom, { life: 'conditions', fw: 'default' });
    assert.deepEqual(notUsed, [{ line: 7, text: 'Cure the paint at 180 °C' }]);
  });

  it('is printed by --verbose', () => {
    const [part, notUsed] = nb('check bom.csv --verbose', { cwd: folderWith(files) }).stdout.split('\n');
    assert.match(
      part,
      /^bom.csv:2:1: TK25UU: Pass .* load=10 kgf, .*life=9000 h \(from Conditions\), fw=2 \(default\)$/,
    );
    assert.equal(notUsed, 'bom.csv:7:23: Not used: Cure the paint at 180 °C');
  });

  it('counts a part with only the file’s conditions under No duty, unless they fail it', () => {
    const { tally } = read('a.csv', 'Part,Load\nSM16UU,\nSM16GUU,\nSM20UU,10\n\nConditions\nTemperature,100 °C');
    assert.deepEqual(tally, { passed: 1, failed: 1, notChecked: 0, noDuty: 1 });
  });

  it('lists at most 100 lines as not used, and none in a file with no part', () => {
    const lines = 'Bake at 190 °C.\n'.repeat(150);
    assert.deepEqual([read('a.md', `${lines}4x TK20UU`).notUsed.length, read('a.md', lines).notUsed], [100, []]);
  });

  it('gives a part a value of its own, and leaves the Conditions block as it is', () => {
    const before = 'Part,Load,Temp\nTK25UU,10,\n\nConditions\nTemperature,40';
    const reading = read('a.csv', before);
    assert.equal(
      applied(before, writeDuty(reading, reading.mentions[0], { temp: '60 °C' })),
      before.replace('10,', '10,60'),
    );
  });
});
