import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { checkThemes, narrowTo360 } from '../support/page';
import { saveAs, savedWith, shoot, shows, until, useWorkbench } from '../support/screen';

describe('the calculator, through the screen', () => {
  const screen = useWorkbench({}, { 'later.nb.json': '{ "version": 2 }' });
  const inPage = (selector) => screen.workbench.webview.locator(selector);
  const field = (name) => inPage(`[name="${name}"]`).first();
  const button = (name) => screen.workbench.webview.getByRole('button', { name });
  const unitOf = (label) => screen.workbench.webview.getByLabel(`Unit of ${label}`).first();
  const pickPart = async (name, partNumber) => {
    await field(name).fill(partNumber);
    await field(name).press('Enter');
  };
  const unfold = (id) => inPage(`#${id}`).evaluate((section) => (section.open = true));
  const file = (name) => readFileSync(path.join(screen.workbench.folder, name), 'utf8');

  /** The texts that VS Code has put by for hot exit. */
  function backups() {
    const data = path.join(screen.workbench.folder, '..', 'data');
    const files = readdirSync(data, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && /Backups/.test(entry.parentPath),
    );
    return files.map(({ parentPath, name }) => readFileSync(path.join(parentPath, name), 'utf8'));
  }

  it('opens on a part, four fields and the answer, and works by keyboard alone', async () => {
    const { workbench, page } = screen;
    await workbench.command('NB: Open calculator');
    await shows(inPage('.answer'), /Nothing to check yet/);
    assert.equal(await inPage('input:not([role=combobox])').count(), 4);
    await shoot(screen, 'calculator-empty');
    await field('part').focus();
    // Past the examples, then each field and its unit.
    for (const [tabs, text] of [
      [2, '30'],
      [2, '200'],
      [2, '10'],
      [2, '15'],
    ]) {
      for (let count = 0; count < tabs; count++) await page.keyboard.press('Tab');
      await page.keyboard.type(text);
    }
    await shows(inPage('.life'), /56,958 h/);
    await page.keyboard.press('Tab');
    await page.keyboard.press('Enter');
    await field('duty.fw').waitFor();
  });

  it('shows an error beside its field, and takes any unit', async () => {
    await field('duty.load').fill('5 mm');
    await shows(inPage('.field:has([name="duty.load"]) .error'), /“mm” is not a unit that fits here/);
    await shoot(screen, 'calculator-error');
    await field('duty.load').fill('0.03');
    await unitOf('Load on one bush').selectOption('kN');
    await field('duty.stroke').fill('');
    await field('duty.stroke').pressSequentially('200 mm');
    await field('duty.cpm').fill('4');
    await unitOf('Round trips or mean speed').selectOption('m/min');
    await shows(inPage('.life'), /56,958 h/);
  });

  it('keeps inputs, units and result through a change of tab and a reload', async () => {
    const { workbench, page } = screen;
    await workbench.open('bom.csv');
    await workbench.tab('NB calculator').click();
    await shows(inPage('.life'), /56,958 h/);
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await shows(inPage('.life'), /56,958 h/);
    assert.deepEqual(
      [await field('duty.load').inputValue(), await unitOf('Load on one bush').inputValue()],
      ['0.03', 'kN'],
    );
  });

  it('has NB’s examples, and selects TK20 for the third', async () => {
    await field('example').selectOption('1');
    await shows(inPage('.life'), /10,785 h/);
    await field('example').selectOption('2');
    await unfold('select');
    await field('filter.series').selectOption('TK');
    await shows(inPage('#select'), /needs C = 2,040 N[^]*TK20 would carry the load, but its shafts sag/);
    await button('Show all').click();
    await inPage('[aria-label="Compare TK25"]').check();
    await pickPart('compare', 'TKA20WUU');
    await pickPart('compare', 'TKE25UU');
    await shows(inPage('#compare table'), /TK20\s+TK25\s+TKA20WUU\s+TKE25UU/);
  });

  it('works out a carriage and a fit', async () => {
    await unfold('loads');
    await field('carriage.forces.0.y').fill('30');
    await field('carriage.shafts').selectOption('1');
    await shows(inPage('.field:has([name="carriage.shafts"]) .error'), /cannot carry the rolling moment of 20.04 N·m/);
    await field('carriage.shafts').selectOption('2');
    await button('Add a mass').click();
    await screen.page.keyboard.type('10');
    await field('carriage.acceleration').fill('2');
    await unfold('figures');
    await shows(inPage('#figures table'), /Out, braking/);
    await field('load-source').selectOption('steps');
    await field('steps.0.load').fill('100');
    await field('steps.0.distance').fill('900');
    await shows(inPage('.answer'), /100 N \/ 2,630 N/);
    await field('load-source').selectOption('carriage');
    assert.equal(await field('carriage.masses.0.mass').inputValue(), '10');

    await pickPart('part', 'SR20');
    await unfold('fits');
    await field('duty.shaft').fill('p6');
    await field('duty.housing').fill('32J7');
    await field('span.length').fill('1100');
    await shows(inPage('main'), /clearance of −15 to \+11 µm[^]*Shaft deflection/);
  });

  it('passes axe-core in every theme, with everything unfolded', async () => {
    for (const id of ['conditions', 'machines', 'unchecked', 'assumptions', 'working', 'charts', 'about'])
      await unfold(id);
    await screen.page.setViewportSize({ width: 1400, height: 3000 });
    await checkThemes(screen, 'calculator');
  });

  it('fits 360 px', () => narrowTo360(screen, 3000, () => shoot(screen, 'calculator-narrow')));

  it('exports a report, and saves a design file', async () => {
    await button('Export report').click();
    await saveAs(screen, 'report.html');
    await shows(screen.page.locator('.notifications-toasts'), /saved as report.html/);
    assert.match(file('report.html'), /Bearing calculation: SR20[^]*Comparison/);
    await screen.workbench.command('Notifications: Clear All Notifications');
    await button('Save as design file').click();
    await saveAs(screen, 'saved.nb.json');
    await screen.page.locator('.tab.active', { hasText: 'saved.nb.json' }).waitFor();
    assert.deepEqual(
      [JSON.parse(file('saved.nb.json')).version, JSON.parse(file('saved.nb.json')).duty.shaft],
      [1, 'p6'],
    );
    await screen.workbench.closeAll();
  });

  it('edits a design file through its text: dirty mark, undo, hot exit, and comments kept', async () => {
    const { workbench, page } = screen;
    const before = file('x-axis.nb.json');
    await workbench.open('x-axis.nb.json');
    await field('duty.stroke').fill('800');
    await page.locator('.tab.dirty').waitFor();
    await page.keyboard.press('Control+z');
    await until(() => field('duty.stroke').inputValue(), /^300$/);
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });

    await field('duty.stroke').fill('');
    await field('duty.stroke').pressSequentially('750.5');
    await until(backups, /750\.5 mm/);
    await Promise.all([page.waitForEvent('load'), workbench.command('Developer: Reload Window')]);
    await until(() => field('duty.stroke').inputValue(), /^750.5$/);
    assert.equal(await savedWith(screen, 'x-axis.nb.json', /"750.5 mm"/), before.replace('"300mm"', '"750.5 mm"'));
  });

  it('follows edits to the text, which the schema completes', async () => {
    const { workbench, page } = screen;
    await button('Open as text').click();
    await workbench.click('"horizontal"');
    await page.keyboard.press('Control+d');
    await page.keyboard.press('Delete');
    await shows(inPage('main'), /cannot be shown[^]*carriage.mounting: expected/);
    await page.keyboard.press('Control+Space');
    await shows(page.locator('.suggest-widget'), /"ceiling"/);
    await shoot(screen, 'design-text');
    await page.keyboard.press('Enter');
    await field('duty.stroke').waitFor();
    await savedWith(screen, 'x-axis.nb.json', /"mounting": "\w+"/);
    await workbench.closeAll();
  });

  it('refuses a design of a later version', async () => {
    await screen.workbench.open('later.nb.json');
    await shows(inPage('[role=alert]'), /has version 2/);
    await screen.workbench.closeAll();
  });

  it('writes the part and duty back to a BOM row as one edit', async () => {
    const { workbench, page } = screen;
    const text = page.locator('.editor-instance .view-lines').first();
    await workbench.open('bom.csv');
    await (await workbench.hover('TK20UU')).getByText('Open calculator').click();
    await pickPart('part', 'TK25UU');
    await field('duty.load').fill('450');
    await button('Write back to bom.csv:7').click();
    await shows(text, /6,TK25UU[^\n]*,Y axis bush,NB,4,450,600/);
    await shoot(screen, 'write-back');
    await page.keyboard.press('Control+z');
    await shows(text, /6,TK20UU[^\n]*,Y axis bush,NB,4,400,600/);
    await page.locator('.tab.dirty').waitFor({ state: 'detached' });
  });
});
