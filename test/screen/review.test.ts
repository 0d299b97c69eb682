import assert from 'node:assert/strict';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { writeVsix } from '../../scripts/embedded/vsix';
import { japanesePack, registerJapanesePack } from '../support/extensions';
import { machineWorkbook } from '../support/machine';
import { checkThemes, narrowTo360 } from '../support/page';
import { shoot, shows, until, useWorkbench } from '../support/screen';
import { folderWith } from '../support/terminal';
import { workbookAs } from '../support/workbooks';

function useReview(options = {}, files = {}) {
  const screen = useWorkbench(options, { 'axes.xlsx': machineWorkbook(), ...files });
  const inPage = (selector, options?) => screen.workbench.webview.locator(selector, options);
  return {
    screen,
    inPage,
    button: (name) => screen.workbench.webview.getByRole('button', { name }).first(),
    part: (partNumber) => inPage('.part', { hasText: partNumber }).first(),
    order: async () => (await inPage('.unfold').allInnerTexts()).join(' '),
    status: () => screen.page.locator('.statusbar-item[id*="nb.verdicts"]'),
    file: (name) => path.join(screen.workbench.folder, name),
  };
}

describe('the review of a workbook, through the screen', () => {
  const { screen, inPage, button, part, order, status, file } = useReview();

  it('opens from the Explorer with a passing, a failing and an unchecked part, worst first', async () => {
    await screen.workbench.open('axes.xlsx');
    await until(order, /^SRE20 TK20UU TK25 FLM20$/);
    await shows(part('SRE20'), /Fail[^]*Axes!B4[^]*400 rpm is above the limit of 250 rpm/);
    await shows(part('TK20UU'), /Not checked[^]*Give “Round trips a minute”/);
    // (3780 / (1.5 × 400))³ × 50 km, at 2 × 0.2 m × 35 × 60 = 0.84 km an hour.
    await shows(part('TK25'), /Pass[^]*1.5 × required[^]*14,884 h[^]*Load on one bush 400 N/);
    await shows(status(), /^NB\s+1\s+1\s+1\s+1\s*$/);
    assert.equal(await screen.page.locator('.tab').count(), 1);
  });

  it('shows the sheets as grids, with findings on their cells and the card on a part, by keyboard', async () => {
    const { keyboard } = screen.page;
    await button('Axes!B4').click();
    await shows(inPage('.cell-bar'), /^B4\s+SRE20/);
    await until(() => inPage('.grid:focus').count(), /1/);
    await keyboard.press('Enter');
    await shows(inPage('.cell-card'), /Fail[^]*400 rpm \/ 250 rpm[^]*Slide rotary bush/);
    for (let step = 0; step < 5; step++) await keyboard.press('ArrowRight');
    await shows(inPage('.cell-bar'), /^G4\s+400\s+400 rpm is above/);
    await keyboard.type('x');
    await shows(inPage('#active-cell.fail'), /^400$/);
  });

  it('passes axe-core in every theme, and fits 360 px', async () => {
    await part('TK25').locator('.unfold').click();
    await screen.page.setViewportSize({ width: 1400, height: 1700 });
    await checkThemes(screen, 'review-list', ['dark', 'light']);
    await inPage('.is-part', { hasText: 'TK20UU' }).click();
    await checkThemes(screen, 'review-workbook');
    await narrowTo360(screen, 2400, () => shoot(screen, 'review-narrow'));
    await button('Close').click();
  });

  it('gives the unchecked part its verdict once the user maps the unknown column', async () => {
    await button('Say what the column “Wurf” is').click();
    await inPage('select:focus').selectOption({ label: 'Round trips a minute' });
    // (2090 / (1.5 × 200))³ × 50 km, at 2 × 0.3 m × 20 × 60 = 0.72 km an hour.
    await shows(part('TK20UU'), /Pass[^]*23,481 h[^]*Round trips a minute 20/);
    await shows(inPage('.counts'), /^1\s+Fail\s+2\s+Pass\s+1\s+No duty$/);
    assert.deepEqual(JSON.parse(readFileSync(file('.vscode/settings.json'), 'utf8')), {
      'nb.columns': { Wurf: 'cpm' },
    });
    await shoot(screen, 'review-mapped');
  });

  it('changes a column’s unit, and takes a correction back', async () => {
    await screen.workbench.webview.getByLabel('Unit of Load (N)').selectOption('kgf');
    await shows(part('TK25'), /Fail[^]*bush 400 kgf/);
    await button('Remove Load (N)').click();
    await shows(part('TK25'), /Pass[^]*bush 400 N/);
  });

  it('follows the file, and still has its text view', async () => {
    writeFileSync(file('axes.xlsx'), machineWorkbook([[4, 'SR21UU', '<b>Ram</b>']]));
    await shows(part('SR21UU'), /<b>Ram<\/b>[^]*not in the catalogue/);
    await shows(inPage('.grid'), /SR21UU\s+<b>Ram<\/b>/);
    await button('Open as text').click();
    await shows(screen.page.locator('.editor-instance .view-lines'), /=== Axes ===/);
  });
});

describe('the review of text files, through the screen', () => {
  const rows = Array.from(
    { length: 100_000 },
    (_, row) => `SRE20,Bush ${row + 1},${30 + row / 1e4},200,10,${row === 77_776 ? 400 : 15}`,
  );
  const { screen, inPage, button, part, order, status, file } = useReview();

  it('opens beside a file from the status bar, and sorts and filters', async () => {
    await screen.workbench.open('bom.csv');
    await shows(status(), /^NB\s+3\s+3\s+2\s*$/);
    await status().click();
    await until(order, /^TK20UU SR60 SR21UU TK25 SRE20 SR30UU FLM20 SHF25$/);
    await shoot(screen, 'review-beside');
    await button(/^Life$/).click();
    await until(order, /^TK20UU TK25 SR60 SRE20 SR30UU/);
    await button(/^3 Pass/).click();
    await until(order, /^TK25 SRE20 SR30UU$/);
    await inPage('[name=filter]').fill('changer');
    await until(order, /^SRE20$/);
    await button('Show all').click();
    await inPage('#passed-over summary').click();
    await shows(inPage('#passed-over'), /SR24\s+bom.csv:11\s+It is described as an electronic part/);
  });

  it('opens a row’s cell, and follows what is typed there', async () => {
    await button('bom.csv:5').click();
    await shows(screen.page.locator('.statusbar'), /Ln 5, Col 9 \(6 selected\)/);
    await screen.page.keyboard.insertText('SR25UU');
    await shows(part('SR25UU'), /Pass/);
    await shows(status(), /^NB\s+2\s+4\s+2\s*$/);
    await screen.workbench.command('File: Revert File');
  });

  it('asks for what a row lacks, and writes it into the file', async () => {
    await button('bom.csv:2').click();
    await shows(screen.page.locator('.statusbar'), /Ln 2, Col 7/);
    await screen.page.keyboard.press('End');
    await screen.page.keyboard.insertText('\n11,TK30,,NB,1,668,200,,,1,10000,');
    await button('Give “Round trips a minute”…').click();
    await screen.workbench.answer('35');
    await shows(part('TK30'), /Pass[^]*Round trips a minute 35/);
    await screen.page.locator('.tab', { hasText: /^bom.csv/ }).click();
    await screen.workbench.command('File: Revert File');
  });

  it('opens a row in the calculator', async () => {
    await button('Open calculator: SRE20').click();
    await shows(inPage('.life'), /57,000 h/);
    await screen.workbench.open('x-axis.nb.json');
    await shows(status(), /^NB\s+1\s*$/);
    await screen.workbench.closeAll();
  });

  it('covers the workspace as files come and go, and comes back after a reload', async () => {
    await screen.workbench.command('NB: Review bearings');
    await shows(inPage('.parts'), /cad\/winder.py\s[^]*winder.py:6[^]*x-axis.nb.json:\d/);
    writeFileSync(file('new.csv'), 'Part,Fq (kgf),Stroke,cpm\nLM12UU,10,200,30');
    writeFileSync(file('broken.xlsx'), 'PK');
    await shows(inPage('.others'), /broken.xlsx[^]*“Fq \(kgf\)” looks like part of a duty/);
    await screen.page.setViewportSize({ width: 1400, height: 2600 });
    await checkThemes(screen, 'review-workspace', ['dark', 'light']);
    await screen.page.setViewportSize({ width: 1280, height: 800 });
    await button('Read as Load on one bush (kgf)').click();
    await shows(part('LM12UU'), /bush 10 kgf/);
    await shows(inPage('#parts'), /LM12UU are THK’s/);
    rmSync(file('new.csv'));
    await until(order, /^(?!.*LM12UU)/);
    await inPage('[name=filter]').fill('axes');
    await until(order, /^SRE20 TK20UU TK25 FLM20$/);
    await Promise.all([screen.page.waitForEvent('load'), screen.workbench.command('Developer: Reload Window')]);
    await until(order, /^SRE20 TK20UU TK25 FLM20$/);
    await button('Spares!A2').click();
    await screen.page.locator('.tab.active', { hasText: 'axes.xlsx' }).waitFor();
    await shows(inPage('.cell-bar'), /^A2\s+FLM20/);
  });

  it('exports itself as a report', async () => {
    await button('Export…').click();
    const input = screen.workbench.prompt.locator('.quick-input-box input');
    await until(() => input.inputValue(), /axes-review.html$/);
    await screen.page.keyboard.press('Enter');
    await shows(screen.page.locator('.notifications-toasts'), /saved as axes-review.html/);
    assert.match(readFileSync(file('axes-review.html'), 'utf8'), /Linear bearing calculation · axes.xlsx[^]*Axes!B4/);
    await screen.workbench.closeAll();
  });

  it('draws only what is in view of 100,000 rows', async () => {
    writeFileSync(file('large.xlsx'), machineWorkbook(rows.map((row) => [null, ...row.split(',')])));
    await screen.workbench.open('large.xlsx');
    await shows(inPage('.pager').first(), /1–50 of 100,004/);
    await button('Axes!B77782').click();
    await shows(inPage('.grid'), /77782\s+SRE20\s+Bush 77777/);
    await screen.page.keyboard.press('Control+End');
    await shows(inPage('.grid'), /Bush 100000/);
    await shoot(screen, 'review-large');
    await button('Last page').click();
    await shows(inPage('.pager').first(), /100,001–100,004/);
    await inPage('[name=filter]').fill('bush 99999');
    await shows(inPage('.parts'), /Bush 99999/);
    assert.ok((await inPage('*').count()) < 3000);
  });
});

describe('the review where the user has an editor for workbooks', () => {
  const contributes = {
    customEditors: [{ viewType: 'other.sheet', displayName: 'Other', selector: [{ filenamePattern: '*.xlsx' }] }],
  };
  const main = `exports.activate = () => require('vscode').window.registerCustomEditorProvider('other.sheet', {
    openCustomDocument: (uri) => ({ uri, dispose() {} }),
    resolveCustomEditor: (_, panel) => void (panel.webview.html = '<p>The other editor</p>'),
  });`;
  const { screen, inPage, order } = useReview({
    vsix: [
      writeVsix(folderWith(), 'other', { main: 'main.js', activationEvents: [], contributes }, { 'main.js': main }),
    ],
  });

  it('leaves the choice to VS Code, which asks the user', async () => {
    await screen.workbench.open('axes.xlsx');
    await shows(screen.page.locator('.notifications-toasts'), /multiple default editors/i);
    await shoot(screen, 'review-two-editors');
    await screen.workbench.command('Notifications: Clear All Notifications');
  });

  it('lets “Reopen Editor With…” stand', async () => {
    const { workbench, page } = screen;
    await workbench.command('View: Reopen Editor With...');
    await workbench.answer('Text Editor', 'Text Editor');
    await shows(page.locator('.editor-instance'), /binary/);
    await workbench.command('View: Reopen Editor With...');
    await workbench.answer('Other', 'Other');
    await shows(inPage('body'), /The other editor/);
  });

  it('is in “Open With…” and the Explorer’s menu', async () => {
    const { workbench } = screen;
    for (const item of ['Open With...', 'Review bearings']) {
      await workbench.closeAll();
      await workbench.explorerRow('axes.xlsx').click({ button: 'right' });
      await workbench.choose(item);
      if (item === 'Open With...') await workbench.answer('NB bearing', 'NB bearing review');
      await until(order, /^SRE20 TK20UU TK25 FLM20$/);
    }
  });

  it('has a details page with nothing broken on it, and the manual offline', async () => {
    const { workbench, page } = screen;
    await workbench.command('Extensions: Show Installed Extensions');
    await page.locator('.extension-list-item', { hasText: 'NB Linear Bearings' }).first().click();
    await shows(inPage('body'), /Start here/);
    assert.equal(await inPage('img, a:not([href^="#"])').count(), 0);
    await shoot(screen, 'details-page');
    await workbench.closeAll();
    await workbench.command('NB: Open manual');
    await inPage('a', { hasText: 'The catalogue' }).click();
    await shows(inPage('body'), /The product knows the parts below/);
  });
});

describe('the review in Japanese, in the web worker host', () => {
  const { screen, inPage, part, file } = useReview({
    vsix: [japanesePack()],
    prepare: registerJapanesePack,
    flags: ['--locale', 'ja'],
    locale: 'ja',
    settings: { 'remote.extensionKind': { 'nb-bearings.nb-bearings': ['web'] } },
  });

  it('shows a workbook', async () => {
    await screen.workbench.open('axes.xlsx');
    await shows(part('SRE20'), /不適合/);
    await shows(inPage('thead'), /判定/);
    await shoot(screen, 'review-japanese');
  });

  it('sizes an axis of a workbook with no duty', async () => {
    writeFileSync(
      file('printer.xlsx'),
      workbookAs('xlsx', [
        ['型番', '数量'],
        ['LM8LUU', 3],
      ]),
    );
    await screen.workbench.open('printer.xlsx');
    await part('LM8LUU').locator('.size').click();
    await inPage('.axis-choices a').nth(1).waitFor();
    await shoot(screen, 'join-japanese');
    await inPage('.axis-choices a').nth(1).click();
    await screen.workbench.close('printer-axis.nb.json');
    await shows(part('LM8LUU'), /printer-axis.nb.json/);
  });
});
