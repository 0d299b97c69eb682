import assert from 'node:assert/strict';
import { fixesFor, linesByPart, piecesIn } from '../../src/documents';
import { duties, environment, read } from '../support/documents';

const found = (name, text) =>
  read(name, text)
    .mentions.filter(({ confidence }) => confidence === 'certain')
    .map(({ number }) => number.partNumber);

describe('rails, splines and compact bushes in a file', () => {
  const inBom = {
    MGN12H: 'MGN12H',
    mgn12h: 'MGN12H',
    'MGN 12 H': 'MGN12H',
    ＨＧＨ２０ＣＡ: 'HGH20CA',
    'MGN12H-400mm': 'MGN12H-400mm',
    'MGN12H 400mm linear rail': 'MGN12H',
    'Linear rail MGN9C': 'MGN9C',
    'HGW25CA2R1600ZAP+DD': 'HGW25CA2R1600ZAP',
    'MGN12H-1': 'MGN12H',
    MGN12H001: 'MGN12H',
    'MGN12H_carriage_v2.step': 'MGN12H',
    'Rail_HGH20CA:3': 'HGH20CA',
    SSP20A: 'SSP20A',
    'ssp20a-2': 'SSP20A',
    'SSPF30-2-T1-436-P': 'SSPF30-2-T1-436-P',
    'Ball spline SSP20': 'SSP20',
    'NB SPA8': 'SPA8',
    scs8luu: 'SCS8LUU',
    SL12UU: 'SL12UU',
    KH1630: 'KH1630',
    'kh0824-2': 'KH0824',
    KH1630PP: 'KH1630PP',
    HGR15: 'HGR15',
    EGR15: 'EGR15',
    SBR16: 'SBR16',
    'SBR16 rail 1000 mm': 'SBR16',
  };
  for (const [cell, meant] of Object.entries(inBom)) {
    it(`reads ${cell} in a BOM as ${meant}, with no finding`, () => {
      const text = `Part,Qty\n${cell},2`;
      const warnings = read('bom.csv', text).findings.filter(({ code }) => code !== 'spelling');
      assert.deepEqual([found('bom.csv', text), warnings], [[meant], []]);
    });
  }

  it('finds them in the names of CAD code, and in prose', () => {
    const code = 'mgn12h_length = 45.4;\nmodule holderHGH20CA() {}\nnut = "sspf20";';
    assert.deepEqual(found('frame.scad', code), ['MGN12H', 'HGH20CA', 'SSPF20']);
    assert.deepEqual(found('README.md', 'X runs on an MGN9H-300mm, and Y on a KH1026 bearing.'), [
      'MGN9H-300mm',
      'KH1026',
    ]);
  });

  it('gives a row’s duty to the block that it calls a rail', () =>
    assert.deepEqual(
      read('bom.csv', 'Item,Peak load (N)\nLinear rail MGN9C,3000').findings.map(({ code }) => code),
      ['static-overload'],
    ));

  it('offers a larger block in the same set, and names its rail', () => {
    const reading = read('bom.csv', 'Part,Peak load (N)\nMGN9H-300mm,4100');
    const overload = reading.findings.find(({ code }) => code === 'static-overload');
    const [{ title }] = fixesFor(overload, reading, environment());
    assert.match(title, /^Change to MGN1[25][CH]-300mm \(rail becomes MGNR1[25], mounting changes\)$/);
  });

  it('counts the blocks of a set with the single ones', () => {
    const lines = linesByPart(read('bom.csv', 'Part,Qty\nMGN12H2R400,3\nMGN12H-250mm,1\nMGN12H,1'));
    assert.deepEqual([...lines.values()].map(piecesIn), [8]);
  });

  const otherThings = {
    'flights.csv': 'Flight,Price,Speed\nKH1630,200,800\nSL20,90,700',
    'notes.md': 'Order KH2030 shipped. The SL8 camera, SPA10 and SPA6 are booked. EG15 and EGR20 passed.',
    'engine.csv': 'Name,Load (N),RPM\nEGR15,50,2000\nEGR20,60,2500',
    'climate.py': 'runs = ["SSP4", "SSP245", "SSP585", "ssp60", "SSP2-4.5"]',
    'drive-bom.csv':
      'Part,Description,Qty\nSPA8,V-belt,1\nSPA 7,Pulley,1\nEGR15,Valve,1\nKH1228,Stepper motor,1\nSSP10,Relay,2',
    'board-bom.csv': 'Part,Description,Qty\nSBR10,Schottky rectifier,4\nSL13,Diode,1\nSSP4N60,MOSFET,1\nSPA11N60,,1',
  };
  for (const [name, text] of Object.entries(otherThings)) {
    it(`finds no bearing in ${name}`, () => assert.deepEqual([found(name, text), read(name, text).findings], [[], []]));
  }
});

describe('a column of torques', () => {
  const torques = (name, text, settings?) => duties(name, text, settings).map(({ torqueNm }) => torqueNm);
  const codes = (text, settings?) => read('bom.csv', text, settings).findings.map(({ code }) => code);

  it('counts for a spline, in any unit and format', () => {
    for (const [header, value] of [
      ['Torque', 20],
      ['Torque (N·m)', 20],
      ['torque_Nm', 20],
      ['Max torque (Nmm)', 20_000],
      ['トルク', '20 Nm'],
      ['Load torque', 20],
    ])
      assert.deepEqual(torques('bom.csv', `Part,Load,${header}\nSSP20A,500,${value}`), [20], header);
    assert.deepEqual(torques('parts.yaml', '- part: SSP20A\n  load: 500\n  torque: 20'), [20]);
    assert.deepEqual(torques('sheet.csv', 'Part,SSP20A\nLoad,500\nStroke,100\nTorque,20'), [20]);
  });

  it('fails a spline above its C0T', () =>
    assert.deepEqual(codes('Part,Load,Torque\nSSP10,10,10'), ['static-overload']));

  it('means nothing for any other part, even where the settings name it', () => {
    const text = 'Part,Load,Torque\nLM8UU,50,4\nMGN12H,50,tight';
    for (const settings of [{}, { columns: { Torque: 'torque' } }])
      assert.deepEqual([torques('bom.csv', text, settings), codes(text, settings)], [[undefined, undefined], []]);
  });

  it('is left alone where it is a motor’s or a rating, and is unread where that is not clear', () =>
    assert.deepEqual(
      ['Motor torque', 'Rated torque', 'Arm torque'].map((header) => codes(`Part,Load,${header}\nSSP10,10,50`)),
      [[], [], ['unread']],
    ));

  it('is unread in a spline’s notes, unless its own torque is as great', () =>
    assert.deepEqual(
      ['SSP20A,100,', 'SSP20A,100,5', 'SSP20A,100,20', 'LM8UU,100,'].map((row) =>
        codes(`Part,Load,Torque,Notes\n${row},20 N·m when it jams`),
      ),
      [['unread'], ['unread'], [], []],
    ));

  it('is unread in a Conditions block, for a spline that has none', () => {
    for (const condition of ['Torque,200 Nm', 'Torque (Nm),200', 'Torque: 200 Nm', 'Notes,up to 200 Nm'])
      assert.deepEqual(
        ['SSP20A,100,', 'SSP20A,100,5', 'LM8UU,100,'].map((row) =>
          codes(`Part,Load,Torque\n${row}\n\nConditions\n${condition}`),
        ),
        [['unread'], [], []],
        condition,
      );
  });
});
