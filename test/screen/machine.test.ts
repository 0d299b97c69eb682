import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { checkThemes, narrowTo360 } from '../support/page';
import { saveAs, shoot, shows, useWorkbench } from '../support/screen';

// NB’s example: TK25 lasts 10,785 h under this duty.
const design = (name, quantity, life) =>
  JSON.stringify({
    name,
    part: 'TK25',
    bom: 'bom.csv',
    quantity,
    duty: { load: 668, stroke: 200, cpm: 35, fw: 1, life },
  });

describe('two machines that share a bush, through the screen', () => {
  const screen = useWorkbench(
    {},
    {
      'shop/plotter/bom.csv': 'Part,Description,Qty\nTK25,Gantry bush,4',
      'shop/press/bom.csv': 'Part,Description,Qty\nTK25,Feed bush,4\nTK25,Lift bush,2\nTK20,Door bush,6',
      'shop/press/feed.nb.json': design('Feed', 4, 10000),
      'shop/press/lift.nb.json': design('Lift', 2, 20000),
      'shop/press/door.nb.json': '{ "part": "TK20", "quantity": 2, "duty": { "load": 50, "stroke": 500, "cpm": 5 } }',
    },
  );
  const inPage = (selector) => screen.workbench.webview.locator(selector);
  const status = () => screen.page.locator('.statusbar-item[id*="nb.verdicts"]');

  it('have the failing design in Problems after a reload, with nothing open', async () => {
    const { workbench, page } = screen;
    await workbench.closeAll();
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await shows(page.locator('.statusbar-item[id="status.problems"]'), /[1-9]/);
    await workbench.command('View: Toggle Problems');
    await shows(page.locator('.markers-panel'), /lift.nb.json[^]*10,785 h is below the required 20,000 h/);
    assert.equal(await page.locator('.tab').count(), 0);
    await workbench.command('View: Toggle Panel Visibility');
  });

  it('each stand under their own BOM, and the counts are those of the rows', async () => {
    const { workbench } = screen;
    await workbench.explorerRow('shop').click({ button: 'right' });
    await workbench.choose('Review bearings');
    await shows(
      inPage('.parts'),
      /press\/bom.csv\s+Fail\s+TK25[^]*Fail\s+Lift[^]*Pass\s+Feed[^]*2 of 6 sized\s+TK20[^]*plotter\/bom.csv\s+No duty\s+TK25/,
    );
    await shows(inPage('.counts'), /^1\s+Fail\s+2\s+No duty$/);
    assert.equal(await inPage('.part').count(), 3);
    await shows(status(), /^NB\s+1\s+2\s*$/);
    await checkThemes(screen, 'review-machines', ['dark', 'light']);
    await narrowTo360(screen, 1200, () => shoot(screen, 'review-machines-narrow'));
  });

  it('export a report that fails at its head, and counts as the page does', async () => {
    await inPage('button:text("Export…")').click();
    await saveAs(screen, 'shop.html');
    await shows(screen.page.locator('.notifications-toasts'), /saved as shop.html/);
    assert.match(
      readFileSync(path.join(screen.workbench.folder, 'shop.html'), 'utf8'),
      /<h1>shop<[^]*Checked by[^]*class="strong fail">Fail<[^]*Passed: 0. Failed: 1. Not checked: 0. No duty: 2./,
    );
  });

  it('size the plotter’s bush in the plotter’s folder', async () => {
    const { workbench } = screen;
    await inPage('[aria-label="Size this axis: TK25"]').click();
    await workbench.tab('Size this axis').waitFor();
    await workbench.close('Review: shop');
    await workbench.webview.getByRole('link', { name: 'One bush under a known load' }).click();
    await workbench.tab('axis.nb.json').waitFor();
    assert.match(readFileSync(path.join(workbench.folder, 'shop/plotter/axis.nb.json'), 'utf8'), /"bom": "bom.csv"/);
  });
});
