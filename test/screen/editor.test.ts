import assert from 'node:assert/strict';
import { encoded } from '../support/encodings';
import { memoryFileSystem } from '../support/extensions';
import { OWN_SERIES, workbook } from '../support/samples';
import { shoot, shows, until, useWorkbench } from '../support/screen';

describe('the editor, through the screen', () => {
  const screen = useWorkbench(
    {},
    {
      'axes.xlsx': workbook({
        'X axis': [
          ['Part', 'Description', 'RPM'],
          ['SRE20', 'Turntable bush', 400],
        ],
      }),
      'own.nb-catalog.json': JSON.stringify(OWN_SERIES),
      '.vscode/settings.json': '{ "nb.catalogs": ["own.nb-catalog.json"] }',
      'new.nb-catalog.json': '{ "series": "A", "ratingBasis": "5" }',
      'plain.txt': 'Nothing to check',
      'ru.csv': encoded('Part,Примечание\nSR21UU,втулка', 'windows-1251'),
      'notes.py': 'bush = "XB20"  # nb: load=100 speed=10 reliability=95%\nbush = "SR20UU"  # nb: stroke=20\n',
    },
  );
  const editorText = () => screen.page.locator('.editor-instance .view-lines').first();
  const step = (text) => screen.workbench.prompt.getByText(text).waitFor();
  beforeEach(() => screen.page.keyboard.press('Escape'));

  it('underlines, decorates and lists the findings', async () => {
    const { workbench, page } = screen;
    await workbench.open('bom.csv');
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
    await until(() => page.locator('[class*="TextEditorDecorationType"]').count(), /^7$/);
    await shows(editorText(), /life 56,958 h/);
    await workbench.command('View: Toggle Problems');
    await shows(page.locator('.markers-panel'), /SR21UU is not in the catalogue[^]*DN 345,000/);
  });

  it('links a finding’s code to its explanation', async () => {
    const { workbench, page } = screen;
    await page.locator('.markers-panel a', { hasText: 'over-dn' }).click();
    await shows(workbench.webview.locator('body'), /may not pass 300,000 with grease/);
    await shoot(screen, 'rule');
    await workbench.command('View: Toggle Panel Visibility');
    await workbench.closeAll();
    await workbench.open('bom.csv');
  });

  it('shows each card whole, with no scrolling, in light and dark', async () => {
    for (const theme of ['dark', 'light']) {
      await screen.workbench.setTheme(theme);
      for (const partNumber of ['SRE20', 'TK20UU', 'SR60', 'SHF25']) {
        const hover = await screen.workbench.hover(partNumber);
        await until(() => hover.locator('img').evaluate((image) => image.naturalWidth), /^[1-9]/);
        await shoot(screen, `hover-${partNumber}-${theme}`);
        const hidden = await hover
          .locator('.monaco-hover-content')
          .evaluate((card) => card.scrollHeight - card.clientHeight);
        assert.ok(hidden <= 1, `${hidden} px of the card of ${partNumber} are hidden`);
        await screen.page.keyboard.press('Escape');
      }
    }
  });

  it('has the assumptions one click away', async () => {
    const { workbench } = screen;
    await (await workbench.hover('SRE20')).getByText('Details', { exact: true }).click();
    await shows(workbench.webview.locator('body'), /SRE20: Pass · life 56,958 h[^]*Assumptions[^]*fully hardened/);
    await shoot(screen, 'details');
    await workbench.close('SRE20');
  });

  it('applies a quick fix', async () => {
    const { workbench, page } = screen;
    await shows(await workbench.quickFixes('SR21UU'), /Change to SR20UU/);
    await page.keyboard.press('Enter');
    await shows(editorText(), /4,SR20UU/);
  });

  it('estimates a life from the hover’s link, validating and stepping back', async () => {
    const { workbench, page } = screen;
    await (await workbench.hover('TK25')).getByText('Estimate life').click();
    await step('Estimate life: TK25 (2/4)');
    assert.equal(await workbench.prompt.locator('.quick-input-box input').inputValue(), '668 N');
    await workbench.answer('5mm');
    await shows(workbench.prompt, /“mm” is not a unit that fits here/);
    await shoot(screen, 'estimate-error');
    await workbench.answer('0.668 kN');
    await step('(3/4)');
    await workbench.prompt.getByRole('button', { name: /Back/ }).click();
    for (const number of [2, 3, 4]) {
      await step(`(${number}/4)`);
      await page.keyboard.press('Enter');
    }
    await shows(workbench.prompt.locator('.monaco-list-row.focused'), /^\s*TK25: Pass · life 10,785 h/);
    await shoot(screen, 'estimate');
    await workbench.answer('Life required', 'Life required…');
    await step('Life required (');
    await workbench.answer('20000');
    await shows(workbench.prompt, /TK25: Fail · life 10,785 h/);
    await workbench.answer('fW', 'Load coefficient fW…');
    await step('(1/1)');
    await workbench.answer('2');
    // 10,785 h / 2³
    await shows(workbench.prompt, /TK25: Fail · life 1,348 h/);
    await shoot(screen, 'estimate-fail');
    await workbench.answer('fW', 'Load coefficient fW…');
    await step('(1/1)');
    await page.keyboard.press('Escape');
    await shows(workbench.prompt, /TK25: Fail · life 1,348 h/);
    await page.keyboard.press('Enter');
    await shows(workbench.webview.locator('.life'), /1,350 h/);
  });

  it('has its items in the context menu while another editor has the focus, and only in a file with parts', async () => {
    const { workbench, page } = screen;
    const items = () => page.getByRole('menuitem').allInnerTexts();
    await workbench.webview.locator('.life').click();
    await workbench.click('SR60', 'right');
    await until(items, /Check part against load and speed/);
    await page.keyboard.press('Escape');
    await workbench.discardUntitled();
    await workbench.open('plain.txt');
    await workbench.click('Nothing', 'right');
    await until(items, /^(?![^]*Check part)[^]*Copy/);
    await page.keyboard.press('Escape');
    await workbench.open('bom.csv');
  });

  it('checks a part from the context menu', async () => {
    const { workbench, page } = screen;
    await workbench.click('SR60', 'right');
    await page.getByRole('menuitem', { name: 'Check part against load and speed' }).hover();
    await shoot(screen, 'context-menu');
    await workbench.choose('Check part against load and speed');
    for (const number of [2, 3, 4, 5]) {
      await step(`(${number}/6)`);
      await page.keyboard.press('Enter');
    }
    await step('(6/6)');
    await workbench.answer('oil', 'oil');
    await shows(workbench.prompt, /Combined speed DN\s*345,000 \/ 600,000 · 42 % margin/);
  });

  it('selects a part and replaces the number', async () => {
    const { workbench, page } = screen;
    await workbench.click('TK20UU');
    await workbench.command('NB: Select part');
    for (const number of [1, 2, 3, 4, 5]) {
      await step(`(${number}/5)`);
      await page.keyboard.press('Enter');
    }
    await shows(workbench.prompt, /The duty needs C = 2,919 N/);
    await shoot(screen, 'select');
    await workbench.answer('', 'Show all');
    await workbench.prompt.getByText('Show all').waitFor({ state: 'detached' });
    await workbench.answer('TK25UU', 'TK25UU');
    await shows(editorText(), /6,TK25UU/);
  });

  it('offers a list where there is no part at the cursor', async () => {
    const { workbench } = screen;
    await workbench.click('Description');
    await workbench.command('NB: Estimate life');
    await step('Estimate life (1)');
    await workbench.answer('SRE20', 'Slide rotary bush');
    for (const [index, value] of ['30', '200', '10', '15'].entries()) {
      await step(`(${index + 2}/5)`);
      await workbench.answer(value);
    }
    await shows(workbench.prompt, /SRE20: Pass · life 56,958 h/);
    await workbench.prompt.locator('.quick-input-box input').fill('Temperature');
    await shows(workbench.prompt, /Give “Temperature”/);
  });

  it('browses the catalogue by bore and by kind', async () => {
    const { workbench } = screen;
    await workbench.command('NB: Browse catalogue');
    await step('Browse catalogue');
    await workbench.prompt.locator('.quick-input-box input').fill('bore 100');
    await shows(workbench.prompt.locator('.monaco-list-row').first(), /^SR100/);
    await shoot(screen, 'browse');
    await workbench.answer('pillow', 'SMP20R');
    await shows(workbench.webview.locator('body'), /SMP20R: Slide rotary pillow block/);
    await until(() => workbench.webview.locator('img').evaluate((image) => image.naturalWidth), /^[1-9]/);
    await shoot(screen, 'part-page');
    await workbench.close('SMP20R');
  });

  it('keeps an own catalogue’s text as text, and carries any duty through a link', async () => {
    const { workbench } = screen;
    await workbench.open('notes.py');
    const hover = await workbench.hover('XB20');
    await shows(hover, /<img src=x> \[link\]\(command:evil\) \$\(bug\)/);
    assert.deepEqual(await hover.locator('.hover-contents a').allInnerTexts(), [
      'Open calculator',
      'Estimate life',
      'Details',
    ]);
    await hover.getByText('Open calculator').click();
    await shows(workbench.webview.locator('main'), /<img src=x>/);
    assert.match(await workbench.webview.locator('[name="duty.reliability"]').inputValue(), /^95/);
    await workbench.discardUntitled();
  });

  it('colours annotations and suggests their keys', async () => {
    const { workbench, page } = screen;
    const colour = (text) =>
      editorText()
        .getByText(text, { exact: true })
        .first()
        .evaluate((span) => getComputedStyle(span).color);
    assert.notEqual(await colour('stroke'), await colour('#'));
    await workbench.click('stroke=20');
    await page.keyboard.press('End');
    await page.keyboard.type(' lu', { delay: 150 });
    await shows(page.locator('.suggest-widget'), /lube/);
    await shoot(screen, 'completion');
    await page.keyboard.press('Enter');
    await shows(page.locator('.suggest-widget'), /grease/);
  });

  it('checks a workbook from the Explorer’s menu', async () => {
    const { workbench, page } = screen;
    await workbench.explorerRow('axes.xlsx').click({ button: 'right' });
    await workbench.choose('Check BOM file');
    await shows(page.locator('.notifications-toasts'), /Warnings: 1\. Passed: 0\. Failed: 1\. Not checked: 0\./);
    await shows(editorText(), /=== X axis ===/);
    await shows(await workbench.hover('400'), /X axis!C2: 400 rpm is above/);
    await shoot(screen, 'workbook');
  });

  it('knows the schema of an own catalogue', async () => {
    await screen.workbench.open('new.nb-catalog.json');
    await screen.page.locator('.squiggly-warning').first().waitFor();
    await shows(await screen.workbench.hover('ratingBasis'), /It chooses the life formula/);
  });

  it('offers to reopen a garbled file, in an encoding of the user’s choice', async () => {
    const { workbench, page } = screen;
    await workbench.open('ru.csv');
    const toast = page.locator('.notification-toast', { hasText: 'ru.csv is opened in the wrong encoding' });
    await toast.getByRole('button', { name: 'Choose the encoding…' }).waitFor();
    await shoot(screen, 'garbled');
    await toast.getByRole('button', { name: 'Choose the encoding…' }).click();
    await step('Reopen with Encoding');
    await workbench.answer('Reopen', 'Reopen with Encoding');
    await workbench.prompt.getByPlaceholder(/Select File Encoding/).waitFor();
    await workbench.answer('1251', 'Windows 1251');
    await shows(editorText(), /втулка/);
  });

  it('opens the sample BOM from the walkthrough', async () => {
    const { workbench, page } = screen;
    await workbench.command('Welcome: Open Walkthrough');
    await workbench.prompt.getByPlaceholder(/walkthrough/i).waitFor();
    await workbench.answer('NB Linear', 'NB Linear');
    await page
      .getByRole('button', { name: 'Open sample BOM' })
      .or(page.locator('a', { hasText: 'Open sample BOM' }))
      .first()
      .waitFor();
    await shoot(screen, 'walkthrough');
    await page.getByText('Open sample BOM').click();
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
  });
});

describe('a large workspace, through the screen', () => {
  // It is slow enough that the check cannot end before it is cancelled.
  const many = Object.fromEntries(Array.from({ length: 5000 }, (_, index) => [`/${index}.py`, '"SR20UU"']));
  const screen = useWorkbench({ vsix: [memoryFileSystem(many, 100)] }, {}, 'memory:/');

  it('shows the progress of its check, which can be cancelled', async () => {
    const toasts = screen.page.locator('.notifications-toasts');
    await screen.workbench.command('NB: Check workspace');
    await shows(toasts, /Checking NB parts: Files: \d+/);
    await toasts.getByRole('button', { name: 'Cancel' }).click();
    await shows(toasts, /The check was cancelled\. Files: \d+\. Warnings: 0\. Passed: 0\./);
    await shoot(screen, 'cancelled');
  });
});
