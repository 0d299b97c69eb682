import assert from 'node:assert/strict';
import { unzipSync, zipSync } from 'fflate';
import { decode } from '../../src/documents/files/decode';
import { loadText } from '../../src/documents/files/load';
import { globMatcher, Walker } from '../../src/documents/files/walk';
import { cellAddresses } from '../../src/documents/formats/sheets';
import { read } from '../support/documents';
import { SHIFT_JIS_BOM, workbook } from '../support/samples';

/** A file system of these files. */
function filesOf(contents) {
  return {
    size: async (path) => contents[path].length,
    read: async (path) => Buffer.from(contents[path]),
    list: async (folder) => {
      const inside = Object.keys(contents).filter((path) => path.startsWith(folder && `${folder}/`));
      const rests = inside.map((path) => path.slice(folder ? folder.length + 1 : 0).split('/'));
      return [...new Map(rests.map(([name, ...rest]) => [name, { name, isFolder: rest.length > 0 }])).values()];
    },
  };
}

describe('decoding', () => {
  const TEXT = 'Référence;Température (°C);Größe\r\nSRE20;—;l’été\r\n';

  it('gives the same text from UTF-8, UTF-16 and Windows-1252', () => {
    const utf16 = (text) => Buffer.from(text, 'utf16le');
    const windows1252 = Buffer.from(TEXT.replace('—', '\x97').replace('’', '\x92'), 'latin1');
    for (const bytes of [
      Buffer.from(TEXT),
      Buffer.from(`\ufeff${TEXT}`),
      utf16(TEXT),
      utf16(`\ufeff${TEXT}`),
      utf16(TEXT).swap16(),
      utf16(`\ufeff${TEXT}`).swap16(),
      windows1252,
    ]) {
      assert.equal(decode(bytes).text, TEXT);
    }
  });

  it('does not take French for Shift-JIS', () =>
    assert.equal(decode(Buffer.from('Référence,Qty\nSRE20,1', 'latin1')).encoding, 'windows-1252'));

  it('reads Shift-JIS', () => {
    const { text } = decode(SHIFT_JIS_BOM);
    assert.equal(text, '品番,荷重(N),回転数\nＳＲＥ２０,３０,４００');
    assert.deepEqual(
      read('a.csv', text).findings.map(({ code }) => code),
      ['spelling', 'over-rpm'],
    );
  });

  it('reads GBK under Chinese headers', () =>
    assert.equal(decode(Buffer.from('d0cdbac52cd7aacbd9', 'hex')).text, '型号,转速'));

  it('knows a binary file', () =>
    assert.equal(decode(Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')), undefined));
});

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
    const reading = read('a.xlsx', (await load(bytes)).text);
    const addressOf = cellAddresses(reading.lines);
    assert.deepEqual(
      reading.findings.map(({ code, start }) => [code, ...Object.values(addressOf(start))].join(' ')),
      ['static-overload X axis D4', 'over-rpm X axis E4', 'unknown-size Spares A2'],
    );
    assert.equal(reading.mentions[0].duty.duty.loadN, 1234);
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
    const { text } = await load(zipSync({ ...parts, 'xl/worksheets/sheet1.xml': Buffer.from(sheet) }));
    assert.match(read('a.xlsx', text).findings[0].message, /“#DIV\/0!” is not a number/);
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

  it('says what to do with a damaged file, .xls and .ods', async () => {
    assert.match((await load('not a zip')).refusal, /damaged/);
    for (const name of ['a.xls', 'a.ods']) assert.match((await load('', name)).refusal, /Save it as \.xlsx or \.csv/);
  });
});

describe('walking a folder', () => {
  const files = filesOf({
    '.gitignore': 'build/\n*.log\n',
    'a.csv': '',
    'a.log': '',
    '~$a.xlsx': '',
    'build/b.csv': '',
    'node_modules/c.csv': '',
    'old/d.csv': '',
    'cad/.gitignore': '!keep.log\n/e.csv',
    'cad/e.csv': '',
    'cad/keep.log': '',
    'cad/f.log': '',
    'cad/x/e.csv': '',
    'cad/g.bak': '',
  });
  async function walk(folder) {
    const found = [];
    for await (const path of new Walker(files, globMatcher(['old/', '*.{bak,tmp}', '**/.gitignore'])).walk(
      folder,
      assert.fail,
    ))
      found.push(path);
    return found;
  }

  it('honours every .gitignore and the excludes', async () =>
    assert.deepEqual(await walk(''), ['a.csv', 'cad/keep.log', 'cad/x/e.csv']));

  it('applies the rules above a subfolder', async () =>
    assert.deepEqual(await walk('cad'), ['cad/keep.log', 'cad/x/e.csv']));

  it('walks an ignored folder that is asked for by name', async () => {
    assert.deepEqual(await Promise.all(['build', 'node_modules', 'old'].map(walk)), [
      ['build/b.csv'],
      ['node_modules/c.csv'],
      ['old/d.csv'],
    ]);
  });
});
