import assert from 'node:assert/strict';
import { version } from '../../package.json';
import { reviewReport } from '../../src/review/report';
import { reportOf } from '../../src/views/report';
import { catalog } from '../support/core';
import { environment } from '../support/documents';
import { joined } from '../support/machine-files';

const carriage = { bushSpacing: 200, shaftSpacing: 200, acceleration: 1, masses: [{ mass: 20 }] };
const axis = (name, more = {}) => ({
  name,
  part: 'TK25UU',
  bom: 'bom.csv',
  duty: { stroke: 150, cpm: 10, life: 10000 },
  carriage,
  span: { length: 530 },
  ...more,
});
const printed = async (files, format = 'markdown', name = 'Press') =>
  (await reviewReport((await joined(files)).review, name, format)).replaceAll('\u00a0', ' ');
const verdictOf = async (files) => /\*\*(.*)\*\*/.exec(await printed(files))[1];
const sectionOf = (report, title) => report.split(/^## /m).find((each) => each.startsWith(`${title}\n`));
const twoAxes = { 'bom.csv': 'Part,Qty\nTK25UU,8', 'x.nb.json': axis('Feed'), 'y.nb.json': axis('Lift') };

describe('the report of a machine', () => {
  it('begins with its name, the date, the version, blank fields to sign, the verdict and a line for each axis', async () => {
    const report = await printed(twoAxes);
    assert.match(report, new RegExp(`^# Press\\n[^]*\\d{4}-\\d\\d-\\d\\d · NB Linear Bearings ${version}\\n`));
    assert.match(report, /\| Prepared by \| +\| +\| +\|\n\| Checked by \| +\| +\| +\|\n\n✅ \*\*Pass\*\*/);
    assert.match(sectionOf(report, 'Axes'), /\| Feed.*Pass \| 4 × TK25UU \|.*margin.*\n\| Lift/);
  });

  it('passes only when every bearing is sized and every file was read', async () => {
    const withBom = (rows) => verdictOf({ ...twoAxes, 'bom.csv': `Part,Qty\n${rows}` });
    assert.equal(await withBom('TK25UU,8\nFLM25,16'), 'Pass');
    assert.equal(await withBom('TK25UU,12'), 'Not fully sized');
    assert.equal(await withBom('TK25UU,8\nLM8UU,2'), 'Not fully sized');
    assert.equal(await withBom('TK25UU,6'), 'Fail');
    assert.equal(await verdictOf({ ...twoAxes, 'z.nb.json': '{ "version": 99 }' }), 'Not checked');
    assert.equal(await verdictOf({ ...twoAxes, 'z.nb.json': '{ "part": ' }), 'Fail');
  });

  it('names what is not sized, before the first axis', async () => {
    const report = await printed({ ...twoAxes, 'bom.csv': 'Part,Name,Qty\nTK25UU,,12\nLM8UU,Door,2\nFLM25,,16' });
    assert.match(
      sectionOf(report, 'Not sized'),
      /\n\n- TK25UU in bom.csv: 8 of 12 sized\n- LM8UU \(Door\) in bom.csv\n\n$/,
    );
    assert.ok(report.indexOf('## Not sized') < report.indexOf('## Feed'));
  });

  it('has a sheet for each axis, and says the method once', async () => {
    const report = await printed(twoAxes, 'html');
    assert.deepEqual(report.match(/(?<=<div class="sheet">\n<h2>)\w+/g), ['Feed', 'Lift']);
    assert.equal(report.match(/90 % of/g).length, 1);
    assert.match(report, /<h3>Checks[^]*<svg[^]*<h3>Inputs[^]*<h2>Lift/);
  });

  it('orders the bearings as the BOM counts them, and adds up the shafts of its axes', async () => {
    const order = sectionOf(await printed({ ...twoAxes, 'bom.csv': 'Part,Qty\nTK25UU,12\nSHF25,9' }), 'Parts to order');
    assert.deepEqual(order.match(/^\| \w+ \| \d+/gm), ['| TK25UU | 12', '| SHF25 | 9', '| Shaft | 4']);
    assert.match(order, /Feed \(2\), Lift \(2\)/);
  });

  it('orders for a design with no BOM, and twice over for one that answers for two such axes', async () => {
    const order = sectionOf(
      await printed({ 'x.nb.json': axis('Feed', { bom: undefined, quantity: 8 }) }),
      'Parts to order',
    );
    assert.deepEqual(order.match(/^\| \w+ \| \d+/gm), ['| TK25UU | 8', '| Shaft | 4', '| SHF25 | 8']);
  });

  it('orders sets as they are listed, and no rail that a BOM has already', async () => {
    const itemsOf = async (rows) => {
      const files = { 'bom.csv': `Part,Qty\n${rows}`, 'x.nb.json': axis('Feed', { part: 'HGH20CA' }) };
      return sectionOf(await printed(files), 'Parts to order').match(/^\| \w+ \| \d+/gm);
    };
    assert.deepEqual(await itemsOf('HGH20CA,4'), ['| HGH20CA | 4', '| HGR20 | 2']);
    assert.deepEqual(await itemsOf('HGH20CA,4\nHGR20,3'), ['| HGH20CA | 4', '| HGR20 | 3']);
    assert.deepEqual(await itemsOf('HGH20CA2R580,2\nHGH20CA1R280,1'), ['| HGH20CA2R580 | 2', '| HGH20CA1R280 | 1']);
  });

  it('prints no prompt that the page shows', async () => {
    const files = { 'bom.csv': 'Part,Load (N)\nTK25,100' };
    assert.match((await joined(files)).rows[0].notes[0].text, /^For a life in hours, give/);
    assert.doesNotMatch(await printed(files), /give:/);
  });

  it('keeps a name as text, in the margin of its pages too', async () => {
    const name = '"; } </style><script>\\';
    const report = await printed({ ...twoAxes, 'x.nb.json': axis(name) }, 'html', name);
    assert.deepEqual([report.match(/<\/style>/g).length, report.includes('<script')], [1, false]);
    assert.match(report, /@bottom-left \{ content: "[^"]*"; \}\n *@bottom-right \{ content: counter\(page\)/);
  });
});

describe('the report of one design', () => {
  const report = (design, more = {}) =>
    reportOf({ part: catalog.find(design.part), design, context: environment(), ...more }, 'markdown');

  it('has the same head, and then its checks', () =>
    assert.match(report(axis('Feed')), /^# Feed\n[^]*Checked by[^]*\*\*Pass\*\*[^#]*### Checks/));

  it('is no Pass when its BOM lacks its part', () => {
    const ofBom = [{ code: 'not-in-bom', severity: 'warning', message: 'bom.csv does not list TK25UU.' }];
    assert.match(report(axis('Feed'), { ofBom }), /\*\*Fail\*\*[^]*- bom.csv does not list TK25UU/);
  });

  it('calls a mass and a force by the names that the file gives them', () => {
    const [masses, forces] = [[{ name: 'Spindle', mass: 5 }], [{ name: 'Cutting', x: 0, fz: -20 }]];
    const text = report(axis('Table', { carriage: { bushes: [{ x: 0, y: 0 }], masses, forces } }));
    assert.match(text, /Mass 1: Spindle[^]*Force 1: Cutting/);
  });

  it('gives each of sixteen bushes a row, so that no table is wider than the page', () => {
    const bushes = Array.from({ length: 16 }, (_, at) => ({ x: 70 * (at % 4), y: 100 * Math.floor(at / 4) }));
    const text = report(axis('Table', { carriage: { bushes, acceleration: 1, masses: [{ mass: 100 }] } }));
    assert.match(text, /^\| Bush 16 \|.* N \|.* N \|/m);
    assert.ok(text.split('\n').every((line) => line.split(' | ').length <= 10));
  });
});
