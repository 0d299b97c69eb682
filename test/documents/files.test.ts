import assert from 'node:assert/strict';
import { unzipSync, zipSync } from 'fflate';
import { loadText } from '../../src/documents/files/load';
import { readLoaded } from '../../src/documents/read';
import { environment } from '../support/documents';
import { workbook } from '../support/samples';

/** A file system of these files. */
function filesOf(contents) {
  return {
    size: async (path) => contents[path].length,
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

  it('says what to do with a damaged file, and with a format that it cannot read', async () => {
    assert.match((await load('not a zip')).refusal, /damaged/);
    for (const name of ['a.xls', 'a.ods', 'a.xlsb']) assert.match((await load('', name)).refusal, /damaged/);
    assert.match((await load('', 'a.numbers')).refusal, /Save it as \.xlsx or \.csv/);
  });
});
