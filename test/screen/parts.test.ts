import assert from 'node:assert/strict';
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
