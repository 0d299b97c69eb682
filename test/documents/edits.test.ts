import assert from 'node:assert/strict';
import fc from 'fast-check';
import { parse } from 'jsonc-parser';
import { writeDesign } from '../../src/documents/edits/design';
import { fixesFor, ignoreEdits } from '../../src/documents/edits/fixes';
import { jsonEdit } from '../../src/documents/edits/json';
import { applied, environment, read } from '../support/documents';

function fixes(name, text) {
  const reading = read(name, text);
  return fixesFor(reading.findings[0], reading, environment()).map(({ title, edits }) => [title, applied(text, edits)]);
}

describe('quick fixes', () => {
  it('offer the nearest parts', () => {
    assert.deepEqual(fixes('a.py', '"SR21UU"'), [
      ['Change to SR20UU', '"SR20UU"'],
      ['Change to SR25UU', '"SR25UU"'],
    ]);
  });

  it('keep the tags that split a number', () => {
    assert.deepEqual(fixes('a.html', '<b>SR21</b>UU')[0], ['Change to SR20UU', '<b>SR20UU</b>']);
  });

  it('offer a part that passes, and say what else changes', () => {
    // (3780 / 1.5 / 167)³ × 50 km at 1.8 km an hour
    const [[title, text]] = fixes('a.csv', 'Part,Load,Speed,fw,Life,Shaft\nTK20UU,167,30,1.5,20000,20');
    assert.equal(title, 'Change to TK25UU: 95,444 h (shaft becomes 25 mm, housing becomes 40 mm)');
    assert.match(text, /\nTK25UU,167/);
  });

  const oil = [
    ['a.py', 'SR60  # nb: rpm=5000', 'SR60  # nb: rpm=5000 lube=oil'],
    ['a.c', 'SR60 /* nb: lube=grease rpm=5000 */', 'SR60 /* nb: lube=oil rpm=5000 */'],
    ['a.csv', 'Part,RPM,Lube\nSR60,5000,', 'Part,RPM,Lube\nSR60,5000,oil'],
    ['a.csv', 'Part,RPM,Qty,Lube\nSR60,5000', 'Part,RPM,Qty,Lube,Notes\nSR60,5000,,,nb: lube=oil'],
    ['a.csv', 'Part;RPM;Notes\nSR60;5000;"a;b"', 'Part;RPM;Notes\nSR60;5000;"a;b nb: lube=oil"'],
    ['a.csv', 'Part,RPM\nSR60,5000\n', 'Part,RPM,Notes\nSR60,5000,nb: lube=oil\n'],
    ['a.md', '|Part|RPM|\n|-|-|\n|SR60|5000|', '|Part|RPM|\n|-|-|\n|SR60 <!-- nb: lube=oil -->|5000|'],
    ['a.json', '{"part":"SR60","rpm":5000}', '{"part":"SR60", "lube": "oil","rpm":5000}'],
    ['a.yaml', '- part: SR60 # x\r\n  rpm: 5000', '- part: SR60 # x\r\n  lube: oil\r\n  rpm: 5000'],
    ['a.yaml', 'part: SR60\nduty: { rpm: 5000 }', 'part: SR60\nduty: { rpm: 5000, lube: oil }'],
    [
      'a.nb.json',
      '{ "part": "SR60", "duty": { "rpm": 5000 } }',
      '{ "part": "SR60", "duty": { "rpm": 5000, "lube": "oil" } }',
    ],
  ];
  for (const [name, before, after] of oil) {
    it(`put oil into ${name}: ${JSON.stringify(before)}`, () => {
      assert.deepEqual(fixes(name, before)[0], ['Lubricate with oil', after]);
      assert.deepEqual(read(name, after).findings, []);
    });
  }

  it('offer oil only where oil would pass', () =>
    assert.ok(!fixes('a.py', 'SR100  # nb: rpm=5000 stroke=10 cpm=1000').some(([title]) => /oil/.test(title))));

  it('stay out of text that they would break, and of values that other parts share', () => {
    const fence = '`'.repeat(3);
    for (const [name, text] of [
      ['a.step', "'SR21UU'"],
      ['a.py', '"""\nSR21UU\n"""'],
      ['a.yaml', 'a: |\n  SR21UU\n  b'],
      ['a.md', `${fence}\nSR21UU\n${fence}`],
    ]) {
      const reading = read(name, text);
      assert.equal(ignoreEdits(reading.findings[0], reading), undefined, name);
    }
    assert.notEqual(fixes('a.yaml', 'part: SR60\nrpm: 5000\nlube: &l grease')[0][0], 'Lubricate with oil');
  });

  it('change only their target and remove their finding', () => {
    const row = fc.record({
      part: fc.constantFrom('SR60', 'SR21UU', 'sre20', 'TK20UU', 'SR20BUU', 'SR 20 UU'),
      rpm: fc.constantFrom(0, 400, 5000),
      load: fc.constantFrom(10, 1500),
    });
    const writers = {
      'a.csv': (rows) => ['Part,RPM,Load', ...rows.map((each) => Object.values(each).join(','))].join('\r\n'),
      'a.tsv': (rows) => ['Part\tRPM\tLoad\tNotes', ...rows.map((each) => Object.values(each).join('\t'))].join('\n'),
      'a.md': (rows) =>
        ['|Part|RPM|Load|', '|-|-|-|', ...rows.map((each) => `| ${Object.values(each).join(' | ')} |`)].join('\n'),
      'a.jsonl': (rows) => rows.map((each) => JSON.stringify(each)).join('\n'),
      'a.yaml': (rows) =>
        rows.map(({ part, rpm, load }) => `- part: ${part}\n  rpm: ${rpm}\n  load: ${load}`).join('\n'),
      'a.scad': (rows) =>
        rows.map(({ part, rpm, load }) => `bush("${part}"); // nb: rpm=${rpm} load=${load}`).join('\n'),
    };
    const codesByRow = ({ mentions, findings }) =>
      mentions.map((mention) => findings.filter((each) => each.mention === mention).map(({ code }) => code));
    fc.assert(
      fc.property(
        fc.array(row, { minLength: 1, maxLength: 3 }),
        fc.constantFrom(...Object.keys(writers)),
        (rows, name) => {
          const text = writers[name](rows);
          const reading = read(name, text);
          for (const finding of reading.findings) {
            const target = reading.mentions.indexOf(finding.mention);
            for (const edits of [
              ...fixesFor(finding, reading, environment()).map((fix) => fix.edits),
              ignoreEdits(finding, reading),
            ]) {
              const after = read(name, applied(text, edits));
              assert.ok(
                !codesByRow(after)[target].includes(finding.code) && !codesByRow(after)[target].includes('bad-value'),
              );
              assert.deepEqual(codesByRow(after).toSpliced(target, 1), codesByRow(reading).toSpliced(target, 1));
              assert.deepEqual(
                after.mentions.map(({ duty }) => [duty.duty.rpm, duty.duty.loadN]),
                rows.map(({ rpm, load }) => [rpm, load]),
              );
            }
          }
        },
      ),
      { numRuns: 150 },
    );
  });
});

describe('writing a design back', () => {
  const written = (name, text, design) => {
    const reading = read(name, text);
    return applied(text, writeDesign(reading, reading.mentions[0], design));
  };

  it('keeps to each column’s unit and the file’s decimal mark', () => {
    const design = { part: 'TK30', duty: { load: '0.75 kN', stroke: '300 mm', cpm: 35, life: '9000 h' } };
    assert.equal(
      written('a.csv', 'Part;Load (kN);Stroke (m);cpm;fw;Notes\nTK25;0,668;0,2;35;1;', design),
      'Part;Load (kN);Stroke (m);cpm;fw;Notes\nTK30;0,75;300 mm;35;;nb: life=9000h',
    );
  });

  it('never writes a number that has two readings', () => {
    assert.equal(
      written('a.csv', 'Part;Load (kN)\nTK25;1', { part: 'TK25', duty: { load: '1.234 kN' } }),
      'Part;Load (kN)\nTK25;1.2340',
    );
  });

  it('changes, removes and adds pairs of an annotation', () => {
    assert.equal(
      written('a.py', '"TK25"  # nb: load=5 cpm=35 fw=1', {
        part: 'TK25',
        duty: { load: '2 kgf', speed: '3 m/s', fw: 1 },
      }),
      '"TK25"  # nb: load=2kgf fw=1 speed=3m/s',
    );
  });

  it('writes the loads that a carriage gives', () => {
    const carriage = { bushSpacing: 100, shaftSpacing: 100, forces: [{ fz: 668 }] };
    assert.equal(
      written('a.json', '{"part": "TK25", "load": 1}', { part: 'TK25', carriage }),
      '{"part": "TK25", "peak": "167 N", "load": 167}',
    );
  });

  it('does not change a YAML anchor that other parts share', () => {
    assert.throws(
      () => written('a.yaml', 'd: &d { rpm: 5 }\nx: { part: SRE20, duty: *d }', { part: 'SRE20', duty: { rpm: 6 } }),
      /no place/,
    );
  });

  it('writes nothing while a value is unread', () =>
    assert.throws(() => written('a.py', '"TK25UU"', { duty: { load: 'x' } }), /not a number/));
});

describe('editing JSON', () => {
  const TEXT = '{\n  // head\n  "a": 1, // one\n  "b": { "c": 2 /* two */ },\n  "list": [1, 2, 3] // end\n}\n';
  const edited = (text, wanted) => applied(text, [jsonEdit(text, wanted) ?? []].flat());

  it('keeps comments and layout', () => {
    assert.equal(
      edited(TEXT, { a: 1, list: [1, 3], d: 'x' }),
      '{\n  // head\n  "a": 1, // one\n  "list": [1, 3], // end\n  "d": "x"\n}\n',
    );
    assert.equal(edited(TEXT, { a: 5, b: { c: 2 }, list: [1, 2, 3] }), TEXT.replace('"a": 1', '"a": 5'));
  });

  it('reaches any value and loses no top-level comment', () => {
    const { value } = fc.letrec((tie) => ({
      value: fc.oneof(
        { maxDepth: 2 },
        fc.nat(3),
        fc.constant('x"y'),
        fc.array(tie('value'), { maxLength: 3 }),
        fc.dictionary(fc.constantFrom('c', 'e'), tie('value')),
      ),
    }));
    const object = fc.dictionary(fc.constantFrom('a', 'b', 'list', 'd'), value, { noNullPrototype: true });
    fc.assert(
      fc.property(object, object, (first, second) => {
        const text = edited(edited(TEXT, first), second);
        const errors = [];
        assert.deepEqual(JSON.parse(JSON.stringify(parse(text, errors))), JSON.parse(JSON.stringify(second)), text);
        assert.deepEqual(errors, [], text);
        for (const comment of ['// head', '// one', '// end']) assert.ok(text.includes(comment), text);
      }),
    );
  });
});
