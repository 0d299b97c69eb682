import assert from 'node:assert/strict';
import { dump } from 'js-yaml';
import { withOwnCatalogs } from '../../src/documents/catalog-file';
import { mappingsFor } from '../../src/documents/edits/fixes';
import { readDocument } from '../../src/documents/read';
import { assessmentOf, standingOf } from '../../src/documents/reading';
import { series } from '../support/core';
import { dutyText, environment, read } from '../support/documents';
import { OWN_SERIES } from '../support/samples';

const briefly = (name, text, settings?) => readDocument(name, text, environment(settings), { findingsOnly: true });

describe('the tally', () => {
  const rows = {
    'SRE20,100,,,': 'pass',
    'SRE20,100,,68,': 'not-checked',
    'SRE20,400,,,': 'fail',
    'SR21UU,,,,': 'fail',
    'TK25,,20000,,': 'not-checked',
    'TK25,,,68,': 'not-checked',
    'SRE20,400,,,nb-ignore': 'not-checked',
    'SR21UU,,,,nb-ignore': 'not-checked',
    'SRE20,,,,': 'no-duty',
    'NB SMA20GUU,,,,': 'no-duty',
  };
  const text = ['Part,rpm,Life (h),Kennwert (kgf),Notes', ...Object.keys(rows)].join('\n');

  it('counts each part by its standing, with or without its mentions', () => {
    assert.deepEqual(read('a.csv', text).mentions.map(standingOf), Object.values(rows));
    for (const { tally, partCount } of [read('a.csv', text), briefly('a.csv', text)])
      assert.deepEqual([tally, partCount], [{ passed: 1, failed: 2, notChecked: 5, noDuty: 2 }, 10]);
  });

  it('counts a repeated row each time, and a name that its row repeats once', () => {
    const { tally } = briefly('a.csv', `Part,Description,rpm\n${'SRE20,SRE20 bush,100\n'.repeat(3)}`);
    assert.deepEqual(tally, { passed: 3, failed: 0, notChecked: 0, noDuty: 0 });
  });

  it('counts the part of a design file', () => {
    const standing = (rest) => standingOf(read('a.nb.json', `{ "part": "SRE20", ${rest}\n}`).mentions[0]);
    const designs = [
      '"duty": { "rpm": 100 }',
      '"duty": { "rpm": 400 }',
      '"duty": { "rpm": 400 } // nb-ignore',
      '"duty": {}',
    ];
    assert.deepEqual(designs.map(standing), ['pass', 'fail', 'not-checked', 'no-duty']);
  });
});

describe('a flood of findings', () => {
  it('is cut at 10,000, and notes crowd out no warning', () => {
    const { findings, cut, tally } = briefly('a.csv', `Part\n${'sre20\n'.repeat(10_500)}SR21UU`);
    assert.deepEqual(
      [findings.length, cut, findings.at(-1).code, tally.noDuty],
      [10_000, true, 'unknown-size', 10_500],
    );
  });

  it('is not cut at exactly 10,000, and is still counted past it', () => {
    assert.equal(briefly('a.csv', `Part\n${'SR21UU\n'.repeat(10_000)}`).cut, false);
    const { findings, cut, tally } = briefly('a.csv', `Part\n${'SR21UU\n'.repeat(10_005)}`);
    assert.deepEqual([findings.length, cut, tally.failed], [10_000, true, 10_005]);
  });
});

describe('a labelled amount far from its part', () => {
  const steps = (count, lead = '') => Array.from({ length: count }, (_, index) => `${lead}Step ${index},1\n`).join('');
  const outcome = (text) => {
    const { findings, mentions } = read('a.csv', text);
    return [findings.map(({ code }) => code), mentions.map(standingOf)];
  };
  const layouts = {
    'under a calculation': `Bearing,SRE20\nLoad (N),30\n${steps(45)}Speed (rpm),400`,
    'over a calculation': `Speed (rpm),400\n${steps(45)}Bearing,SRE20\nLoad (N),30`,
    'under a title': `Calculation for SRE20\nLoad (N),30\n${steps(45)}Speed (rpm),400`,
  };

  for (const [name, text] of Object.entries(layouts))
    it(`is read ${name}`, () => assert.deepEqual(outcome(text), [['over-rpm'], ['fail']]));

  it('is unread past the limit of a table of parameters', () => {
    const text = `Part,Parameter,Value,Unit\nSRE20,Load,30,N\n${steps(1005, ',')},Speed,400,rpm`;
    assert.deepEqual(outcome(text), [['unread'], ['not-checked']]);
  });

  it('is no duty if it is a result, or another part’s', () => {
    const first = `Bearing,SRE20\nLoad (N),30\n${steps(45)}`;
    assert.deepEqual(outcome(`${first}Results\nLife (h),400`), [[], ['pass']]);
    assert.deepEqual(outcome(`${first}Bearing,SRE16\nSpeed (rpm),400`)[1], ['pass', 'fail']);
  });
});

describe('an unread column', () => {
  const TEXT = 'Part,Kennwert 3 (kgf)\nTK25,68';

  it('is in the assessment of each part that has a value under it', () =>
    assert.deepEqual(
      assessmentOf(read('a.csv', TEXT).mentions[0], {}).findings.map(({ code }) => code),
      ['unread'],
    ));

  it('is settled by each of its quick fixes', () => {
    const after = mappingsFor(read('a.csv', TEXT).findings[0]).map(({ header, meaning }) => {
      const { findings, mentions } = read('a.csv', TEXT, { columns: { [header]: meaning } });
      return [findings.length, dutyText(mentions[0])];
    });
    assert.deepEqual(after, [
      [0, 'load=68 kgf'],
      [0, 'peak=68 kgf'],
      [0, ''],
    ]);
  });

  it('keeps the unit in its header when it is mapped without one', () =>
    assert.equal(
      dutyText(read('a.csv', TEXT, { columns: { 'Kennwert 3 (kgf)': 'load' } }).mentions[0]),
      'load=68 kgf',
    ));

  it('can be mapped by the header that is reported, in every layout', () => {
    for (const [name, text] of [
      ['a.csv', 'Part,Kennwert\n,kgf\nTK25,68'],
      ['a.csv', 'Part,Load\nNo.,axial (kgf)\nTK25,68'],
      ['a.csv', 'Part,TK25,\nStroke,,mm\nrpm,0,\nKennwert,68,kgf'],
      ['a.yaml', 'part: TK25\nspecs: { kennwert_kgf: 68 }'],
    ]) {
      const [{ header, meaning }] = mappingsFor(read(name, text).findings[0]);
      assert.match(dutyText(read(name, text, { columns: { [header]: meaning } }).mentions[0]), /^load=68 kgf/, text);
    }
  });
});

describe('a reading tells', () => {
  const states = ({ columns }) =>
    columns.map(({ header, state, role, unit }) => [header, state, role, unit].filter(Boolean).join(' '));

  it('how each column was understood', () => {
    const text = 'Part,Load (kN),Mass (kg),Life,Kennwert (kgf),Bin,Speed\nTK25,1,2,Active,3,4,5\n\nPart,Qty\nPlate,1';
    const { tables } = read('a.csv', text, { columns: { Speed: 'ignore' } });
    assert.deepEqual(tables.map(states), [
      [
        'Part known part',
        'Load (kN) known load kN',
        'Mass (kg) ignored',
        'Life ignored',
        'Kennwert (kgf) unread load kgf',
        'Bin unknown',
        'Speed ignored',
      ],
    ]);
    assert.deepEqual(
      tables[0].columns.map(({ start, end }) => text.slice(start, end)),
      text.split('\n')[0].split(','),
    );
  });

  it('the same of records, and of a header in a language that it does not know', () => {
    assert.deepEqual(read('a.yaml', 'bom:\n- { part: TK25, bin: 4 }\n- { part: TK20, rpm: 0 }').tables.map(states), [
      ['part known part', 'bin unknown', 'rpm known rpm'],
    ]);
    assert.deepEqual(read('a.csv', 'Pieza,Cantidad\nTK20UU,4').tables.map(states), [
      ['Pieza unknown', 'Cantidad unknown'],
    ]);
  });

  it('why it passed over each token', () => {
    const text = 'Part,Maker,Description\nSR15,THK,\nSR24,,Schottky diode\nSR20W,,\nSHF8,,\nSRE20,,';
    const { passedOver } = read('a.csv', text);
    assert.deepEqual(
      passedOver.map(({ text: token, decision }) => `${token} ${decision}`),
      ['SR15 other-maker', 'SR24 electronic', 'SR20W foreign-suffix', 'SHF8 maker-not-named'],
    );
    assert.equal(passedOver[0].reason, 'Another maker is named for it.');
    assert.equal(briefly('a.csv', text).passedOver, undefined);
  });

  it('of load cases past the thousandth', () => {
    const cases = Array(1002).fill({ rpm: 100 });
    for (const reading of [
      read('a.csv', `Part,rpm\nSRE20,100${'\n,100'.repeat(1002)}`),
      read('a.json', JSON.stringify({ part: 'SRE20', cases })),
    ])
      assert.deepEqual([reading.findings.map(({ code }) => code), reading.tally.notChecked], [['unread'], 1]);
  });

  it('which load case a verdict is for', () => {
    const [mention] = read('a.csv', 'Part,rpm\nSRE20,50\n,200\n,100').mentions;
    assert.equal(dutyText(mention), 'rpm=200 rpm');
    assert.match(assessmentOf(mention, {}).assumptions[0], /load case 2 of 3/);
  });
});

describe('a series with common numbers', () => {
  const common = {
    ...OWN_SERIES,
    prefix: 'XM',
    commonNumber: true,
    variants: [{ suffix: '' }, { suffix: 'UU', sealed: true }],
  };
  const { catalog } = withOwnCatalogs(series, [{ name: 'own', text: JSON.stringify(common) }]);
  const seen = (name, text) => {
    const { mentions, findings } = readDocument(name, text, { ...environment(), catalog });
    return [
      ...mentions.map(({ text: token, confidence }) => `${token} ${confidence}`),
      ...findings.map(({ code }) => code),
    ];
  };

  it('is checked, whoever made it and however it is spelt', () =>
    assert.deepEqual(seen('a.csv', 'Part,Maker,Load\nxm20uu,Acme,5000\nXM 25 UU,SKF,5'), [
      'xm20uu certain',
      'XM 25 UU certain',
      'static-overload',
    ]));

  it('is never called wrong', () =>
    assert.deepEqual(seen('a.csv', 'Part,Description\nXM21UU,Linear bush\nXM20LUU,Linear bush\nXM2OUU,'), []));

  it('needs a bearing word of its own, a stroke or an annotation for a bare number', () => {
    assert.deepEqual(seen('a.csv', 'Part,Qty,Notes,Load\nXM20,1,,\nXM25,1,on the bearing,5\nXM358,1,,'), []);
    assert.deepEqual(seen('a.md', 'XM20\nThe XM25 is near the bearing.\nXM20 bearing sensor'), []);
    for (const [name, text] of [
      ['a.csv', 'Part,Description\nXM20,Linear bearing'],
      ['a.csv', 'Part,Stroke\nXM20,200'],
      ['a.py', 'bush("XM20")'],
      ['a.py', 'a = "XM20"  # nb: load=5'],
    ])
      assert.deepEqual(seen(name, text), ['XM20 certain'], text);
  });
});

describe('a large tree, of which most is not parsed,', () => {
  const filler = Array.from({ length: 1500 }, (_, index) => ({
    part: `P-${index}`,
    note: 'a "quoted" ] bracket\n- and a line',
    rpm: 9000,
  }));
  const slow = { rpm: 300 };
  const data = {
    parts: [
      ...filler,
      { part: 'SRE20', duty: [{ rpm: 5 }, { rpm: 400 }] },
      { part: 'P', duty: slow },
      ...filler.map((each) => ({ ...each })),
      { part: 'SRE25', duty: slow },
    ],
    bush: 'SRE30',
    duty: [{ rpm: 5 }, { rpm: 500 }],
  };
  for (const [name, text] of [
    ['a.yaml', dump(data)],
    ['a.json', JSON.stringify(data)],
  ]) {
    it(`loses no case and no anchor in ${name}`, () =>
      assert.deepEqual(read(name, text).mentions.map(dutyText), ['rpm=400 rpm', 'rpm=300 rpm', 'rpm=500 rpm']));
  }
});
