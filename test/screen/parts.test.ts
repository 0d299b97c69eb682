import assert from 'node:assert/strict';
import { calculatorOf } from '../support/calculator';
import { shoot, shows, until, useWorkbench } from '../support/screen';

describe('the bushes that BOMs name, through the screen', () => {
  const makers = {
    SM20GUU: /distributor/,
    SMK12GWUU: /distributor/,
    SW8GUU: /distributor/,
    LM8LUU: /THK/,
    SC8UU: /THK/,
  };
  const rows = Object.keys(makers).map((partNumber, index) => `${index + 1},${partNumber},4`);
  const screen = useWorkbench({}, { 'bushes.csv': ['Item,Part,Qty', ...rows].join('\n') });

  for (const theme of ['dark', 'light']) {
    it(`shows each one’s card and drawing, and whose figures they are, in ${theme}`, async () => {
      await screen.workbench.setTheme(theme);
      await screen.workbench.open('bushes.csv');
      for (const [partNumber, whose] of Object.entries(makers)) {
        const hover = await screen.workbench.hover(partNumber);
        await shows(hover, new RegExp(partNumber));
        await shows(hover, whose);
        await until(() => hover.locator('img').evaluate((image) => image.naturalWidth), /^[1-9]/);
        await shoot(screen, `card-${partNumber}-${theme}`);
        await screen.page.keyboard.press('Escape');
      }
    });

    it(`finds a part in the calculator by a few words, in ${theme}`, async () => {
      const { workbench } = screen;
      await workbench.command('NB: Open calculator');
      const field = workbench.webview.locator('[name=part]');
      await field.fill('square flange double 12');
      await shows(workbench.webview.getByRole('listbox'), /SMK12GWUU/);
      await shoot(screen, `part-search-${theme}`);
      await workbench.webview.getByRole('option', { name: /^SMK12GWUU / }).click();
      await until(() => field.inputValue(), /^SMK12GWUU$/);
      await field.fill('no such bush');
      await shows(workbench.webview.locator('.matches').first(), /No rated part matches/);
      await field.press('Escape');
      assert.equal(await field.inputValue(), 'SMK12GWUU');
      await workbench.closeAll();
    });
  }
});

describe('rails and splines in a BOM, through the screen', () => {
  const cards = {
    MGN12H: /Hiwin’s figures, edition 2018[^]*C 3,720 N[^]*SEBS12BY/,
    HGH20CA: /Hiwin’s figures, edition 2018[^]*C 27,100 N/,
    SSP20A: /distributor[^]*C 8,900 N[^]*CT 105 N·m/,
    SCS8LUU: /THK’s figures[^]*C 431 N[^]*THK’s SL/,
    SSPF30: /Ball spline with a flange/,
    SPA8W: /Ball spline/,
    KH1630: /NBS’s figures[^]*C 800 N/,
  };
  const rows = Object.keys(cards).map((partNumber) => `${partNumber},1`);
  const screen = useWorkbench({}, { 'guides.csv': ['Part,Qty', ...rows].join('\n') });

  for (const theme of ['dark', 'light']) {
    it(`shows each card whole in an editor that is split, in ${theme}`, async () => {
      const { workbench, page } = screen;
      await workbench.setTheme(theme);
      await workbench.open('guides.csv');
      await workbench.command('View: Split Editor Right');
      for (const [partNumber, pattern] of Object.entries(cards)) {
        const hover = await workbench.hover(partNumber);
        await shows(hover, pattern);
        await until(() => hover.locator('img').evaluate((image) => image.naturalWidth), /^[1-9]/);
        await shoot(screen, `card-${partNumber}-${theme}`);
        const { width, hidden } = await hover
          .locator('.monaco-hover-content')
          .evaluate((card) => ({ width: card.scrollWidth, hidden: card.scrollHeight - card.clientHeight }));
        assert.ok(width <= 520 && hidden <= 1, `The card of ${partNumber} is ${width} px wide, and hides ${hidden} px`);
        await page.keyboard.press('Escape');
      }
      await workbench.closeAll();
    });
  }

  it('sizes the MGN12H from its card, and then shows the verdict on it', async () => {
    const { workbench, page } = screen;
    const calculator = calculatorOf(screen);
    await workbench.open('guides.csv');
    await (await workbench.hover('MGN12H')).getByText('Size this axis').click();
    const choices = workbench.webview.locator('.axis-choices');
    await shows(choices, /A head on one block[^]*A table on two rails/);
    assert.doesNotMatch(await choices.innerText(), /bush|shaft/i);
    await shoot(screen, 'rail-choices');
    await choices.getByRole('link', { name: 'A head on one block' }).click();
    await workbench.tab('head-axis.nb.json').waitFor();
    await workbench.tab('Size this axis').waitFor({ state: 'detached' });
    const values = {
      'carriage.masses.0.mass': '0.45',
      'carriage.masses.0.z': '25',
      'carriage.acceleration': '15',
      'carriage.tool.maxDeflection': '0.06',
      'duty.stroke': '250',
      'duty.cpm': '33',
    };
    for (const [name, value] of Object.entries(values)) await calculator.field(name).fill(value);
    await shows(calculator.inPage('.verdict'), /Pass/);
    await shows(page.locator('.editor-instance .view-line', { hasText: 'MGN12H' }).first(), /Pass · life/);
    await shoot(screen, 'rail-sized');
    assert.doesNotMatch(await calculator.inPage('main').innerText(), /bush|shaft|hardness|\bsag/i);
    await shows(await workbench.hover('MGN12H'), /^\s*Pass · life[^]*head-axis.nb.json/);
    await shoot(screen, 'rail-card-sized');
  });
});
