import assert from 'node:assert/strict';
import { unzipSync, zipSync } from 'fflate';
import { loadText } from '../../src/documents/files/load';
import { readLoaded } from '../../src/documents/read';
import { dutyText, environment, readBytes } from '../support/documents';
import { workbook } from '../support/samples';
import { edited, workbookAs, workbookOfSheets, xlsbWithFonts, xlsWithFonts } from '../support/workbooks';

/** A file system of these files. */
function filesOf(contents) {
  return {
    size: async (path) => contents[path].length,
    decode: async () => undefined,
    read: async (path) => Buffer.from(contents[path]),
  };
}

describe('workbooks', () => {
  const load = (bytes, name = 'a.xlsx') => loadText(name, filesOf({ [name]: bytes }));

  it('reads every sheet, and names the cell at fault', async () => {
    const bytes = await workbook({
      'X axis': [['Title'], [], [null, 'Part', 'Note', 'Load (kN)', 'RPM'], [null, 'SRE20', '"a"|b\nc', 1.234, 400]],
      Spares: [
        ['Part', 'Shelf', 'Qty', 'Bin'],
        ['SR21UU', 'top', 9999, 9999],
      ],
    });
    const reading = readLoaded('a.xlsx', await load(bytes), environment());
    const placeOf = (offset) => `${reading.addressOf(offset).sheet} ${reading.addressOf(offset).cell}`;
    assert.deepEqual(
      reading.findings.map(({ code, start }) => `${code} ${placeOf(start)}`),
      ['static-overload X axis D4', 'over-rpm X axis E4', 'unknown-size Spares A2'],
    );
    assert.equal(reading.mentions[0].duty.duty.loadN, 1234);
  });

  it('gives no pass where a sheet of conditions holds what a part’s duty lacks', async () => {
    const bytes = await workbook({
      BOM: [['Part', 'Load (N)'], ['SRE20', 30], ['SRE16']],
      Conditions: [
        ['Load', 120, 'N'],
        ['Shaft speed', 400, 'rpm'],
      ],
      'Motor conditions': [['Temperature', 120, '°C']],
    });
    const { findings, tally, addressOf } = await readBytes('a.xlsx', bytes);
    const places = findings.map(({ code, start }) => `${code} ${addressOf(start).sheet} ${addressOf(start).cell}`);
    // SRE20 has a load of its own, and lacks only the rotation.
    assert.deepEqual(places, ['unread Conditions B1', 'unread Conditions B2']);
    assert.deepEqual(tally, { passed: 0, failed: 0, notChecked: 2, noDuty: 0 });
  });

  it('lists the amounts on another sheet as not used', async () => {
    const bytes = await workbook({
      Machine: [
        ['Ambient temperature', 30, '°C'],
        ['Shaft speed', 400, 'rpm'],
      ],
      Fans: [
        ['Model', 'Speed (rpm)'],
        ['F-120', 3000],
      ],
      BOM: [
        ['Part', 'Load (N)', 'Stroke (mm)', 'cpm'],
        ['SRE20', 30, 200, 10],
        ['SR20UU', 30, 20, 10],
      ],
    });
    const { findings, tally, notUsed } = await readBytes('a.xlsx', bytes);
    assert.deepEqual([findings, tally.passed], [[], 2]);
    assert.deepEqual(
      notUsed.map(({ sheet, cell, text }) => `${sheet}!${cell} ${text}`),
      ['Machine!C1 Ambient temperature | 30 | °C', 'Machine!C2 Shaft speed | 400 | rpm'],
    );
  });

  it('reports an amount or a unit in the note on a cell, at that cell', async () => {
    const noted = (v, t) => ({ v, c: [{ a: 'Reviewer', t }] });
    const bytes = workbookAs('xlsx', [
      ['Part', noted('Load', 'in kN'), 'Stroke', 'cpm'],
      [noted('SRE20', 'The shaft turns at 400 rpm'), 300, 200, 10],
      [noted('P-1', 'Turns at 900 rpm')],
      [noted('TK20UU', 'Was SR21UU'), 9, 200, 10],
    ]);
    const { findings, addressOf } = await readBytes('a.xlsx', bytes);
    const places = findings.map(({ code, start }) => `${code} ${addressOf(start).cell}`);
    assert.deepEqual(places, ['unread B1', 'unread A2']);
  });

  it('does not take an error cell for an empty one', async () => {
    const parts = unzipSync(
      await workbook({
        A: [
          ['Part', 'Load'],
          ['SRE20', 77],
        ],
      }),
    );
    const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml'])
      .toString()
      .replace(/<c r="B2".*?<\/c>/, '<c r="B2" t="e"><v>#DIV/0!</v></c>');
    const loaded = await load(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) }));
    assert.match(readLoaded('a.xlsx', loaded, environment()).findings[0].message, /“#DIV\/0!” is not a number/);
  });

  it('refuses more than 200 MB unpacked, without unpacking it', async () => {
    const bytes = Buffer.from(zipSync({ 'xl/sheet.xml': new Uint8Array(10) }, { level: 0 }));
    bytes.writeUInt32LE(201 * 2 ** 20, bytes.indexOf('PK\x01\x02') + 24);
    assert.match((await load(bytes)).refusal, /200 MB/);
  });

  it('refuses a sheet whose farthest cell would fill the memory', async () => {
    const parts = unzipSync(await workbook({ A: [['Part'], ['SRE20']] }));
    const sheet = Buffer.from(parts['xl/worksheets/sheet1.xml'])
      .toString()
      .replace('r="A2"', 'r="XFD1048576"')
      .replace('r="2"', 'r="1048576"');
    assert.match((await load(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) }))).refusal, /200 MB/);
  });

  it('finds no part in a file of no bytes', async () => assert.equal((await load('')).text, ''));

  it('says what to do with a damaged file, and with a format that it cannot read', async () => {
    assert.match((await load('not a zip')).refusal, /damaged/);
    for (const name of ['a.xls', 'a.ods', 'a.xlsb'])
      assert.match((await load('\xd0\0', name)).refusal, /^[^(]*damaged[^(]*$/);
    assert.match((await load('', 'a.numbers')).refusal, /Save it as \.xlsx or \.csv/);
  });
});

describe('a cell is what the user sees', () => {
  const rowsOf = async (name, bytes) => {
    const { sheets, refusal } = await readBytes(name, bytes);
    return refusal ?? sheets[0].rows;
  };
  const SHEET = 'xl/worksheets/sheet1.xml';

  const formats = [
    [68.14, '0.0" kgf"', '68.14 kgf'],
    [5, '0\\ \\k\\N', '5 kN'],
    [1500, '0.0,"kN"', '1.5kN'],
    [1234.5, '#,##0.00_ ;[Red]\\-#,##0.00\\ ', '1234.5'],
    [400, 'General" rpm"', '400 rpm'],
    [20, '"SRE"0', 'SRE20'],
    [9, '0.0\\ [$kN]', '9 kN'],
    [0.95, '0%', '95%'],
    [20_000 / 24, '[h]:mm', '20000 h'],
    [100_000, '0.0E+00', '100000'],
    [0.75, '# ?/?\\"', '0.75"'],
    [2500, '[>=1000]0.0,"kN";0"N"', '2.5kN'],
    [45_292, 'd-mmm', '2024-01-01'],
    [0.1 + 0.2, 'General', '0.3'],
    ['9', '@" kN"', '9 kN'],
  ];
  for (const type of ['xlsx', 'xlsm', 'xlsb', 'xls']) {
    it(`with the unit of its number format, in .${type}`, async () => {
      const bytes = workbookAs(type, [formats.map(([v, z]) => ({ v, z }))]);
      assert.deepEqual(await rowsOf(`a.${type}`, bytes), [formats.map(([, , shown]) => shown)]);
    });
  }

  it('with the unit of its number format, in .ods', async () => {
    const bytes = workbookAs('ods', [[0, 7, 8].map((index) => ({ v: formats[index][0], z: formats[index][1] }))]);
    assert.deepEqual(await rowsOf('a.ods', bytes), [['68.14 kgf', '95%', '20000 h']]);
  });

  const SHOWN = [
    ['Part', 'rpm', 'Life'],
    ['SRE20', '200', '10⁵ h'],
    ['~~', '~~', '7'],
    ['SRE25', '300'],
  ];
  const WRITTEN = [
    ['Part', 'rpm', 'Life'],
    ['SRE20', 'A', 'B'],
    ['SR21UU', 400, 7],
    ['SRE25', 'C'],
  ];

  it('without what is struck out, and with what is raised, in .xls and .xlsb', async () => {
    assert.deepEqual(await rowsOf('a.xls', xlsWithFonts()), SHOWN);
    // A long number that is struck out becomes empty, which gives no value either.
    assert.deepEqual(await rowsOf('a.xlsb', xlsbWithFonts()), SHOWN.with(2, ['~~', '', '7']));
  });

  it('the same, in .xlsx', async () => {
    const run = (text, font) => `<r>${font ? `<rPr>${font}</rPr>` : ''}<t xml:space="preserve">${text}</t></r>`;
    const bytes = edited(workbookAs('xlsx', WRITTEN), {
      'xl/styles.xml': (xml) =>
        xml
          .replace('</fonts>', '<font><strike/></font></fonts>')
          .replace('</cellXfs>', '<xf numFmtId="0" fontId="1"/></cellXfs>'),
      'xl/sharedStrings.xml': (xml) =>
        xml
          .replace('<t>A</t>', run('40', '<strike/>') + run('200', '<strike val="0"/>'))
          .replace('<t>C</t>', run('40') + run('300', '<b/>')),
      [SHEET]: (xml) =>
        xml
          .replace(/r="(?:A3|B3|B4)"/g, '$& s="1"')
          .replace(
            /<c r="C2".*?<\/c>/,
            `<c r="C2" t="inlineStr"><is>${run('10')}${run('5', '<vertAlign val="superscript"/>')}${run(' h')}</is></c>`,
          ),
    });
    assert.deepEqual(await rowsOf('a.xlsx', bytes), SHOWN);
  });

  it('a row whose part is struck out is no load case of the one above', async () => {
    for (const [name, bytes] of [
      ['a.xls', xlsWithFonts()],
      ['a.xlsb', xlsbWithFonts()],
    ]) {
      const [first] = (await readBytes(name, bytes)).mentions;
      assert.deepEqual([first.duty.text.life, first.cases], ['100000 h', undefined]);
    }
  });

  it('the text of a link that was never calculated', async () => {
    const bytes = edited(workbookAs('xlsx', [['Part'], [7]]), {
      [SHEET]: (xml) => xml.replace('<v>7</v>', '<f>HYPERLINK("drawings/bush.pdf","SRE20")</f>'),
    });
    assert.deepEqual(await rowsOf('a.xlsx', bytes), [['Part'], ['SRE20']]);
  });

  it('without what is struck out, and with what is raised, in .ods', async () => {
    const style = (name, look) =>
      `<style:style style:name="${name}"><style:text-properties style:${look}/></style:style>`;
    const span = (name, text) => `<text:span text:style-name="${name}">${text}</text:span>`;
    const styles =
      style('s', 'text-line-through-style="solid"') +
      style('n', 'text-line-through-style="none"') +
      style('r', 'text-position="super 58%"');
    const bytes = edited(workbookAs('ods', WRITTEN), {
      'content.xml': (xml) =>
        xml
          .replace('</office:automatic-styles>', `${styles}$&`)
          .replace(/><text:p>(?:SR21UU|400|C)</g, ' table:style-name="s"$&')
          .replace('>A<', `>${span('s', '40')}200<`)
          .replace('>B<', `>10${span('r', '5')} h<`)
          .replace('>C<', `>40${span('n', '300')}<`),
    });
    assert.deepEqual(await rowsOf('a.ods', bytes), SHOWN);
  });

  it('a number has one reading, and digits that were typed as text may have two', async () => {
    const { mentions, findings } = await readBytes(
      'a.xlsx',
      workbookAs('xlsx', [
        ['Part', 'Load'],
        ['TK25', 1.234],
        ['TK25', 0.5],
        ['TK25', '1.234'],
      ]),
    );
    assert.deepEqual(mentions.map(dutyText), ['load=1.234 N', 'load=0.5 N', '']);
    assert.match(findings[0].message, /could be 1.234 or 1234/);
  });

  it('a formula with no result matters only under a duty of a part', async () => {
    const rows = [
      ['Part', 'Price', 'rpm'],
      ['SRE20', 1, 100],
      ['Motor', 1, 1],
      ['SRE25', 1, 1],
    ];
    const bytes = edited(workbookAs('xlsx', rows), {
      [SHEET]: (xml) => xml.replace(/(r="[BC][234]">)<v>1<\/v>/g, '$1<f>Z9</f>'),
    });
    const { findings, addressOf, tally } = await readBytes('a.xlsx', bytes);
    assert.deepEqual(
      findings.map(({ code, start }) => `${addressOf(start).cell} ${code}`),
      ['C4 bad-value'],
    );
    assert.equal(tally.passed, 1);
  });

  async function findingsIn(sheets) {
    const { findings, addressOf } = await readBytes('a.xlsx', workbookOfSheets(sheets));
    return findings.map(({ code, start }) => `${addressOf(start).sheet}!${addressOf(start).cell} ${code}`);
  }

  it('a formula with no result in a part’s own cell matters beside a duty, in a workbook that has a part', async () => {
    const formula = { t: 'n', f: 'Choices!B1' };
    const BOM = [
      ['Part', 'Qty', 'rpm'],
      [formula, 2],
      [formula, 2, 400],
      [formula, 2, 100],
    ];
    assert.deepEqual(await findingsIn({ Choices: [['Bush', 'SRE20']], BOM }), ['BOM!A3 bad-value']);
    assert.deepEqual(await findingsIn({ Choices: [['Motor', 'M1']], BOM }), []);
  });

  it('a sheet’s name gives the part of a calculation that names none', async () => {
    const calculation = [
      ['Load', 9, 'kN'],
      ['Stroke', 200, 'mm'],
    ];
    assert.deepEqual(await findingsIn({ 'X axis TK20UU': calculation }), ['X axis TK20UU!B1 static-overload']);
    assert.deepEqual(
      await findingsIn({
        TK20UU: [
          ['Bush', 'TK40UU'],
          ['Peak load', 3, 'kN'],
        ],
      }),
      [],
    );
  });

  it('a part on a sheet with no header has no duty, and so no pass', async () => {
    const sheets = { One: [['Part', 'Load (N)', 'Stroke', 'cpm'], ['Frame']], Two: [['TK20UU', 9000, 200, 10]] };
    const { tally } = await readBytes('a.xlsx', workbookOfSheets(sheets));
    assert.deepEqual(tally, { passed: 0, failed: 0, notChecked: 0, noDuty: 1 });
  });

  for (const type of ['xlsx', 'xlsb', 'xls', 'ods']) {
    it(`a part that is merged over rows has a load case in each, in .${type}`, async () => {
      const rows = [
        ['Bushes of the turret'],
        ['Part', 'Where', 'rpm'],
        ['SRE20', 'slow', 100],
        [null, 'fast', 400],
        ['SRE25', null, 5],
      ];
      const { findings, addressOf, sheets } = await readBytes(`a.${type}`, workbookAs(type, rows, ['A1:C1', 'A3:A4']));
      assert.deepEqual(
        findings.map(({ code, start }) => [code, addressOf(start)]),
        [['over-rpm', { sheet: 'BOM', cell: 'C4', rowIndex: 3, columnIndex: 2 }]],
      );
      assert.deepEqual(sheets[0].merges[1], { top: 2, left: 0, bottom: 3, right: 0 });
    });
  }

  it('an export that is only called .xls is read for what it is', async () => {
    const html =
      '<html><table><tr><td>Part</td><td>回転数</td></tr><tr><td>SRE20</td><td>1.200</td></tr></table></html>';
    for (const bytes of [Buffer.from(html), Buffer.from('Part\t回転数\r\nSRE20\t1.200\r\n')])
      assert.deepEqual(await rowsOf('a.xls', bytes), [
        ['Part', '回転数'],
        ['SRE20', '1.200'],
      ]);
    for (const type of ['xlsx', 'xlml'])
      assert.deepEqual(await rowsOf('a.xls', workbookAs(type, [['SRE20', 4]])), [['SRE20', '4']]);
  });

  const found = async (name, bytes) => (await readBytes(name, bytes)).findings.map(({ code }) => code);

  it('an export of HTML keeps its title’s unit, its merged cells and what is struck out', async () => {
    const html = (rows) => Buffer.from(`<h3>Bearing list (loads in kN)</h3><table><tr><td>Part<td>Load${rows}</table>`);
    // C0 is 2,630 N.
    assert.deepEqual(await found('a.xls', html('<tr><td rowspan=2>TK20UU<td>0.1<tr><td>3')), ['static-overload']);
    assert.deepEqual(await found('a.xls', html('<tr><td>TK20UU<td><s>3</s> 0.1')), []);
  });

  it('an export of tabbed text keeps an empty first header', async () =>
    assert.deepEqual(await found('a.xls', Buffer.from('\tPart\tQty\tLoad\n1\tTK20UU\t4\t9000\n')), [
      'static-overload',
    ]));

  it('a condition in a number format chooses the unit, and rounds nothing', async () => {
    const shown = async (v, z) => (await rowsOf('a.xlsx', workbookAs('xlsx', [[{ v, z }]])))[0][0];
    const scaled = '[>=1000]0.0," kN";0" N"';
    assert.deepEqual(
      [await shown(1.49, '[Red][>5]0;0'), await shown(2540, scaled), await shown(999.5, scaled)],
      ['1.49', '2.54 kN', '999.5 N'],
    );
  });

  it('a number in .ods has the unit that it is shown with, whichever style gives it', async () => {
    const shown = async (value, text) => {
      const cell = `<table:table-cell office:value-type="float" office:value="${value}"><text:p>${text}</text:p></table:table-cell>`;
      const bytes = edited(workbookAs('ods', [[7]]), {
        'content.xml': (xml) => xml.replace(/<table:table-cell[^]*?<\/table:table-cell>/, cell),
      });
      return (await rowsOf('a.ods', bytes))[0][0];
    };
    assert.deepEqual(
      [await shown(2.54, '2,5<text:s/>kN'), await shown(2540, '2.5 kN'), await shown(1200, '1,200 N')],
      ['2.54 kN', '2.54 kN', '1200 N'],
    );
  });

  it('a PDF is not read, and a folder’s check says so only if it is named as a BOM', async () => {
    const said = async (name) => loadText(name, filesOf({ [name]: Buffer.from('%PDF-1.4 SR21UU') }));
    const [bom, datasheet] = [await said('BOM.pdf'), await said('motor.pdf')];
    assert.match(bom.refusal, /\.pdf files cannot be read/);
    assert.deepEqual([bom.noteworthy, datasheet.noteworthy, datasheet.skippable], [true, false, true]);
  });

  it('a sheet that cannot be parsed is not passed over', async () => {
    const bytes = edited(workbookAs('xlsx', [['Part'], ['SRE20']]), { 'xl/sharedStrings.xml': () => '<sst/>' });
    assert.match(await rowsOf('a.xlsx', bytes), /damaged/);
    const cut = edited(workbookAs('xlsx', [['Part'], ['SRE20']]), { [SHEET]: (xml) => xml.split('</row>')[0] });
    assert.match(await rowsOf('a.xlsx', cut), /damaged/);
  });

  it('a few bytes cannot fill the memory', async () => {
    const repeated = edited(workbookAs('ods', [['SRE20']]), {
      'content.xml': (xml) =>
        xml
          .replace('<table:table-row', '$& table:number-rows-repeated="1000000"')
          .replace('<table:table-cell', '$& table:number-columns-repeated="1000"'),
    });
    assert.match(await rowsOf('a.ods', repeated), /200 MB/);
    const linked = edited(workbookAs('xlsx', [['SRE20']]), {
      [SHEET]: (xml) =>
        xml.replace('</sheetData>', '$&<hyperlinks><hyperlink ref="A1:XFD1048576" location="A1"/></hyperlinks>'),
    });
    assert.deepEqual(await rowsOf('a.xlsx', linked), [['SRE20']]);
    const long = workbookAs('xlsx', Array(2000).fill(['x'.repeat(30_000)]));
    assert.match(await rowsOf('a.xlsx', long), /50 MB/);
  });
});
