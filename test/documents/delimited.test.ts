import assert from 'node:assert/strict';
import fc from 'fast-check';
import Papa from 'papaparse';
import { Columns } from '../../src/documents/headers/columns';
import headers from '../../src/documents/headers/headers.json';
import { Scanner } from '../../src/documents/formats/scanner';
import { readDocument } from '../../src/documents/read';
import { check, duties, environment, hoursOf, read } from '../support/documents';

const loads = (text, name = 'a.csv') => duties(name, text).map(({ loadN }) => loadN);
const codes = (text, name = 'a.csv') => read(name, text).findings.map(({ code }) => code);

describe('delimited text', () => {
  it('counts the lines inside a quoted cell', () => {
    check(
      'a.csv',
      `
      Part,Notes,Qty
      TK20UU,"left,
      rear",4
      TK21UU,,1
      ^^^^^^ unknown-size: TK21UU is not in the catalogue
    `,
    );
  });

  it('finds the delimiter and the header below a title', () => {
    check(
      'a.csv',
      `
      Export,2024-01-01
      Part,RPM,Used in
      SRE20,400,a;b;c;d;e;f
            ^^^ over-rpm
    `,
    );
  });

  it('takes stray quotes as text', () => {
    check(
      'a.csv',
      `
      Part,Description,RPM
      SRE20,for 3/4" plate,400
                           ^^^ over-rpm
      SRE21,,
      ^^^^^ unknown-size
      SRE20,"for 3/4" plate, left",400
                                   ^^^ over-rpm
      SRE20,"big" bush,"400"
                        ^^^ over-rpm
      SRE20,"never closed,400
                          ^^^ over-rpm
      SRE20, "a, b" ,400
                     ^^^ over-rpm
    `,
    );
  });

  it('does not read the duty of a row with more cells than headers', () => {
    const { mentions } = check(
      'a.csv',
      `
      Part,Description,Load
      SRE20,bush, 20,30
                     ^^ bad-value: 4 cells but its header has 3
      SRE20,bush,20,,
      SRE20

      Part,Description,Load,Notes
      SRE20,bush, 20,30,
                     ^^ bad-value
    `,
    );
    assert.deepEqual(
      mentions.map(({ duty }) => duty?.duty.loadN),
      [undefined, 20, undefined, undefined],
    );
  });

  it('reads every delimiter and line ending, with or without a mark', () => {
    for (const delimiter of ',;\t|') {
      for (const ending of ['\n', '\r\n', '\r', '\r\r\n']) {
        const text = ['\ufeff"RPM","Part"', '"400","SRE20"', ''].join(ending).replaceAll(',', delimiter);
        for (const name of ['a.csv', 'a.tsv']) assert.deepEqual(codes(text, name), ['over-rpm'], JSON.stringify(text));
      }
    }
  });

  it('knows a table in a .txt file by its header', () =>
    assert.deepEqual(codes('Part\tRPM\nSRE20\t400', 'a.txt'), ['over-rpm']));

  it('reads sep=, header units and decimal commas', () => {
    assert.deepEqual(hoursOf('a.csv', 'sep=;\nPart;Load (kN);Stroke (m);cpm;fw\nTK25;0,668;0,2;35;1'), [10785]);
  });

  it('lets a cell’s unit win, and reads a row or a column of units', () => {
    assert.deepEqual(loads('Part,Load (kN)\nTK25,2\nTK25,5 N'), [2000, 5]);
    assert.deepEqual(loads('Part,Load,Stroke\n,[kN],mm\nTK25,2,200'), [2000]);
    assert.deepEqual(loads('Part,Load,Load unit\nTK25,2,kN'), [2000]);
    assert.deepEqual(codes('Part,Load (tons)\nTK25,2'), ['bad-value']);
  });

  it('reads 1,200 as the file’s other numbers show', () => {
    assert.deepEqual(loads('Part,Load\nTK25,"1,200"'), [1200]);
    assert.deepEqual(loads('Part;Load;Price\nTK25;1,200;4,50\nTK25;1.200;'), [1.2, 1200]);
    assert.deepEqual(loads('Part;Load;Price\nTK25;1,200;$4.50\nTK25;1.200;'), [1200, 1.2]);
  });

  it('names both readings when nothing shows which', () => {
    check(
      'a.csv',
      `
      Pos;Part;Load
      1.1;TK25;1,200
               ^^^^^ bad-value: could be 1.2 or 1200
      1.2;TK25;1.200
               ^^^^^ bad-value: could be 1.2 or 1200
    `,
    );
  });

  it('takes placeholders as no value', () => {
    for (const blank of ['n/a', '-', '—', 'TBD', '']) assert.deepEqual(codes(`Part,Load\nTK25,${blank}`), []);
  });

  it('takes a speed in rpm as rotation', () => {
    assert.deepEqual(
      [codes('Part,Speed\nSRE20,400 rpm'), codes('Part,Speed (rpm)\nSRE20,400')],
      [['over-rpm'], ['over-rpm']],
    );
  });

  it('gives the row’s duty only to the part that the row is about', () => {
    for (const row of [
      'Motor,3000,drives the shaft in SRE20',
      'Housing for SRE20,3000,',
      'SRE20 holder,3000,',
      'SR20,3000,was SRE20',
    ]) {
      const { mentions, findings } = read('a.csv', `Part,RPM,Notes\n${row}`);
      const mention = mentions.find(({ text }) => text === 'SRE20');
      assert.deepEqual([mention.confidence, mention.duty, findings], ['certain', undefined, []], row);
    }
    for (const text of [
      'Item,Description,RPM\n7,NB slide rotary bush SRE20,400',
      'Part,Description,RPM\nSRE20,Motor side,400',
      'Name,Bearing,RPM\nMotor,SRE20,400',
      'Thing,RPM\nSRE20,400',
    ]) {
      assert.deepEqual(codes(text), ['over-rpm'], text);
    }
  });

  it('gives each table its own header', () => {
    for (const gap of ['\n\n', '\n', '\n,,\nY axis,,\n']) {
      assert.deepEqual(loads(`Part,Load,Stroke\nTK25,668,200${gap}Part,Stroke,Load\nTK25,200,668`), [668, 668]);
    }
    assert.deepEqual(loads('Part,Load\nTK25,668\n\nSpare,Shelf\nTK25,7'), [668]);
  });

  it('keeps the header through section titles, totals and wordy rows', () => {
    assert.deepEqual(
      loads(
        'Parts list,,\nPart,Description,Load\n\nBearings,,\nShaft,Bearing,TBD\nTotal,,\n\nShaft,Housing,\nTK25,,668',
      ),
      [668],
    );
  });

  it('keeps the header through rows that only look like one', () => {
    for (const rows of [
      'Name,Type,Load\nShaft,Part,',
      'Part,Type,Load\nShaft,Components,',
      'Part,Type,Load\nM5,,1\n\nX axis,see calc,see calc',
      'Part,Alt for SRE20,Load',
    ]) {
      assert.deepEqual(loads(`${rows}\nTK25,,668`), [668], rows);
    }
  });

  it('reads a header of two rows', () => {
    assert.deepEqual(loads('Part No.,Load (kN)\n型番,荷重\nTK25,2'), [2000]);
    assert.deepEqual(loads('Part,Qty,Duty,\n,,Load (kN),RPM\nTK25,1,2,0'), [2000]);
  });

  it('takes a unit from a plain Unit column only where it fits', () =>
    assert.deepEqual(loads('Part,Load,Unit\nTK25,2,kN\nTK25,2,pcs'), [2000, 2]));

  it('does not take an outline number for a decimal', () =>
    assert.deepEqual(codes('Item;Stufe;Teil;Last\n1.1;1.1;TK25;5.200'), ['bad-value']));

  it('finds the same with and without the shortcut for repeated duties', () => {
    const { findings } = readDocument('a.csv', 'Part;Load;Notes\nSRE20;;nb: load=1.200\nSRE20;1.200;', environment(), {
      findingsOnly: true,
    });
    assert.deepEqual(
      findings.map(({ code }) => code),
      ['bad-value'],
    );
  });

  it('leaves alone a column that only shares a name with a duty key', () => {
    assert.deepEqual(codes('Part,Contact,Housing,Shaft,Load (dynamic)\nSRE20,555-0100,Aluminium,20 x 500,99999'), []);
  });

  it('reads annotations in cells', () => {
    check(
      'a.csv',
      `
      Part,Load,Notes
      SRE20,5,nb: stroke=200, rpm=400
                                  ^^^ over-rpm
      SRE20,5,"nb: load=6"
                        ^ bad-value: given twice
      # nb: rpm=300
                ^^^ over-rpm
      SRE20,5,
    `,
    );
  });

  it('scans well-formed CSV as Papa Parse does', () => {
    const cell = fc.string({ unit: fc.constantFrom('a', '1', ' ', ',', ';', '"', '\n', '\r\n', '\t', '|', 'é') });
    const table = fc.array(fc.array(cell, { minLength: 2, maxLength: 5 }), { minLength: 1, maxLength: 6 });
    fc.assert(
      fc.property(
        table,
        fc.constantFrom(',', ';', '\t', '|'),
        fc.constantFrom('\n', '\r\n'),
        (rows, delimiter, newline) => {
          const text = Papa.unparse(rows, { delimiter, newline });
          const scanner = new Scanner(text, delimiter);
          const scanned = [];
          for (let start = 0, end; start <= text.length; start = scanner.after(end)) {
            end = scanner.endOfRecord(start);
            scanned.push(scanner.cells(start, end).map((each) => each.text));
          }
          assert.deepEqual(
            scanned,
            Papa.parse(text, { delimiter, newline }).data.map((row) => row.map((each) => each.trim())),
          );
        },
      ),
      { numRuns: 2000 },
    );
  });
});

describe('headers', () => {
  const columns = new Columns({ Traglast: 'load (kgf)', Speed: 'ignore' });

  it('each have one meaning, in five languages', () => {
    const plain = new Columns();
    for (const [role, languages] of Object.entries(headers)) {
      assert.deepEqual(Object.keys(languages), ['en', 'ja', 'de', 'fr', 'zh']);
      for (const header of Object.values(languages).flat()) assert.equal(plain.of(header)?.role, role, header);
    }
  });

  const meanings = {
    'PART #': 'part',
    part_number: 'part',
    '品番 / Part No.': 'part',
    'Load [kgf]': 'load kgf',
    load_kN: 'load kN',
    loadLbf: 'load lbf',
    'Load in N': 'load N',
    'Radial load per bush (N)': 'load N',
    'Load (N per bush)': 'load N',
    'Load (max, kN)': 'peak kN',
    'Max. load': 'peak',
    '作用荷重Ｐ（ｋｇｆ）': 'load kgf',
    'Drehzahl [1/min]': 'rpm 1/min',
    'DUREE DE VIE (h)': 'life h',
    'Required life [km]': 'life km',
    'Temp. °F': 'temp °F',
    'Frequency (Hz)': 'cpm Hz',
    'Stroke (inches)': 'stroke inches',
    'Load (t)': 'load t',
    'n [rpm]': 'rpm rpm',
    'Max speed (rpm)': 'rpm rpm',
    'Velocity (rpm max)': 'speed rpm',
    'F (mm)': '',
    traglast: 'load kgf',
    'Traglast (N)': 'load N',
    speed: 'ignore',
    Frequency: '',
    'Load rating': '',
    'Total load': '',
    'Max stroke': '',
    'Stroke (max)': '',
  };
  for (const [header, meaning] of Object.entries(meanings)) {
    it(`${header} means ${meaning || 'nothing'}`, () => {
      const column = columns.of(header);
      assert.equal([column?.role, column?.unit].filter(Boolean).join(' '), meaning);
    });
  }
});
