import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import panelOf01 from '../released/0.1/panel-state.json';
import { calculatorOf } from '../support/calculator';
import { releasedPanel } from '../support/extensions';
import { checkThemes, narrowTo360 } from '../support/page';
import { saveAs, savedWith, shoot, shows, until, useWorkbench } from '../support/screen';

const COMMENTED = `{
  "version": 1,
  "part": "TK20UU-OP",
  "duty": { "load": "40 lb", "stroke": "900mm", "cpm": 5 },
  "carriage": {
    // From drawing A-12
    "bushSpacing": 160,
    "shaftSpacing": 200,
    "acceleration": 1,
    "masses": [
      // The motor
      { "mass": 5 }, // weighed
      // The gripper
      { "mass": 5 } // guessed
    ]
  },
  "span": { "ends": "rail" }
}
`;

describe('the calculator, through the screen', () => {
  const screen = useWorkbench(
    { vsix: [releasedPanel(panelOf01)] },
    { 'later.nb.json': '{ "version": 2 }', 'commented.nb.json': COMMENTED },
  );
  const { inPage, field, unitOf, button, holds, reads, retype, pickPart, unfold } = calculatorOf(screen);
  const file = (name) => readFileSync(path.join(screen.workbench.folder, name), 'utf8');
  const press = (keys) => screen.page.keyboard.press(keys);
  const reload = () =>
    Promise.all([screen.page.waitForEvent('load'), screen.workbench.command('Developer: Reload Window')]);

  /** The texts that VS Code has put by for hot exit. */
  function backups() {
    const data = path.join(screen.workbench.folder, '..', 'data');
    const files = readdirSync(data, { recursive: true, withFileTypes: true }).filter(
      (entry) => entry.isFile() && /Backups/.test(entry.parentPath),
    );
    return files.map(({ parentPath, name }) => readFileSync(path.join(parentPath, name), 'utf8'));
  }

  describe('with an untitled design', () => {
    it('opens on the machines', async () => {
      await screen.workbench.command('NB: Open calculator');
      await shows(inPage('.machines'), /^One bush under a known load\s+A table on four bushes/);
      await shows(screen.page.locator('.tab.active'), /^Untitled-1\.nb\.json\s*$/);
      await checkThemes(screen, 'calculator-start', ['dark', 'light']);
    });

    it('takes one bush by keyboard alone, and a whole part number on Tab', async () => {
      const { keyboard } = screen.page;
      await button('One bush under a known load').press('Enter');
      await keyboard.type('sre20');
      // Past the three buttons under the part, and then each field and its unit.
      for (const [tabs, text] of [
        [4, '200'],
        [2, '10'],
        [2, '15'],
        [5, '30'],
      ]) {
        for (let count = 0; count < tabs; count++) await press('Tab');
        await keyboard.type(text);
      }
      // NB prints 56,900 h, and its formula gives 56,958 h.
      await shows(inPage('.outputs'), /^Pass\s+Tightest limit\s+Rotation\s+94 % margin\s+Life\s+57,000 h/);
      await shoot(screen, 'calculator-one-bush');
    });

    it('takes back a whole value with one undo, and gives it again with one redo', async () => {
      await retype('duty.stroke', '2000');
      await retype('duty.load', '300');
      await press('Control+z');
      await holds('duty.load', /^30$/);
      await holds('duty.stroke', /^2000$/);
      await press('Control+z');
      await holds('duty.stroke', /^200$/);
      await press('Control+Shift+z');
      await holds('duty.stroke', /^2000$/);
      await press('Control+z');
      await shows(inPage('.life'), /57,000 h/);
    });

    it('shows an error beside its field', async () => {
      await field('duty.load').fill('5 mm');
      await shows(inPage('.field:has([name="duty.load"]) .error'), /“mm” is not a unit that fits here/);
      await shoot(screen, 'calculator-error');
      await field('duty.load').fill('30');
    });

    it('converts a value when its unit is changed, and shows a typed unit in the list', async () => {
      await unitOf('duty.load').selectOption('kN');
      await reads('duty.load', /^0.03 kN$/);
      await retype('duty.stroke', '0.2 m');
      await press('Tab');
      await reads('duty.stroke', /^0.2 m$/);
      await shows(inPage('.life'), /57,000 h/);
    });

    it('keeps inputs, units and result through a change of tab and a reload', async () => {
      const { workbench } = screen;
      await workbench.open('bom.csv');
      await workbench.tab('Untitled-1').click();
      await shows(inPage('.life'), /57,000 h/);
      await until(backups, /0\.2 m/);
      await reload();
      await shows(inPage('.life'), /57,000 h/);
      await reads('duty.load', /^0.03 kN$/);
      assert.equal(await screen.page.locator('.tab', { hasText: 'Untitled' }).count(), 1);
    });

    it('asks before it is closed', async () => {
      await screen.workbench.tab('Untitled-1').click({ button: 'middle' });
      await shows(screen.page.locator('.monaco-dialog-box'), /save the changes you made to Untitled-1/);
      await screen.page.getByRole('button', { name: 'Cancel' }).click();
    });

    it('has NB’s examples, each of which one undo takes back', async () => {
      await unfold('machines');
      await button('Life of a TK25').click();
      await shows(inPage('.life'), /10,800 h/);
      await button('Undo: Life of a TK25').click();
      await shows(inPage('.life'), /57,000 h/);
    });

    it('selects from a table, and compares', async () => {
      await unfold('machines');
      await button('Sizing a four-bush carriage').click();
      await unfold('select');
      await field('filter.series').selectOption('TK');
      // NB prints 2,040 N, and takes TK20.
      await shows(inPage('#select'), /TK20 best fit[^]*needs C = 2,040 N at 50 km/);
      await field('carriage.bushSpacing').fill('200');
      await button('Show all').click();
      await inPage('[aria-label="Compare TK25"]').check();
      await pickPart('compare', 'TKA20WUU');
      await shows(inPage('#compare table'), /TK20\s+TK25\s+TKA20WUU/);
      await button(/^Use TK30$/).click();
      await holds('part', /^TK30$/);
      await button('Show fewer').click();
    });

    it('works out a carriage and a fit', async () => {
      await field('carriage.forces.0.y').fill('30');
      await field('carriage.shafts').selectOption('1');
      // 668 N at 30 mm
      await shows(inPage('.field:has([name="carriage.shafts"]) .error'), /rolling moment of 20.04 N·m/);
      await field('carriage.shafts').selectOption('2');
      await button('Add a mass').click();
      await inPage('[name="carriage.masses.0.mass"]:focus').waitFor();
      assert.equal(await inPage('.error').count(), 0);
      await screen.page.keyboard.type('10');
      await field('carriage.acceleration').fill('2');
      await unfold('bush-loads');
      await shows(inPage('#bush-loads table'), /braking/);
      await field('load-source').selectOption('steps');
      await field('steps.0.load').fill('100');
      await shows(inPage('[data-code=static-overload]'), /100 N against/);
      await field('load-source').selectOption('carriage');
      await holds('carriage.masses.0.mass', /^10$/);

      await pickPart('part', 'SR20');
      for (const id of ['motion', 'loads', 'bearings', 'guides']) await unfold(id);
      await field('duty.shaft').fill('p6');
      await field('duty.housing').fill('32J7');
      await field('span.length').fill('1100');
      await shows(inPage('main'), /clearance of −15 to \+11 µm[^]*Shaft deflection/);
    });

    it('has one field for each value, and passes axe-core in every theme, with everything unfolded', async () => {
      for (const id of ['machines', 'bom', 'fits', 'unchecked', 'assumptions', 'working', 'charts', 'about'])
        await unfold(id);
      const names = await inPage('input[name], select[name]').evaluateAll((all) => all.map(({ name }) => name));
      assert.deepEqual(names, [...new Set(names)]);
      await screen.page.setViewportSize({ width: 1400, height: 3000 });
      await checkThemes(screen, 'calculator');
    });

    it('fits 360 px', () => narrowTo360(screen, 3000, () => shoot(screen, 'calculator-narrow')));

    it('exports a report, and is saved as a design file', async () => {
      const { workbench, page } = screen;
      await button('Export report').click();
      await saveAs(screen, 'report.html');
      await shows(page.locator('.notifications-toasts'), /saved as report.html/);
      assert.match(file('report.html'), /SR20[^]*TKA20WUU/);
      await workbench.command('Notifications: Clear All Notifications');
      await button('Save…').click();
      await until(() => workbench.prompt.locator('.quick-input-box input').inputValue(), /\/Untitled-1\.nb\.json$/);
      await saveAs(screen, 'saved.nb.json');
      await page.locator('.tab.active', { hasText: 'saved.nb.json' }).waitFor();
      await holds('duty.shaft', /^p6$/);
      const { version, duty } = JSON.parse(file('saved.nb.json'));
      assert.deepEqual([version, duty.shaft], [1, 'p6']);
      await workbench.closeAll();
    });

    it('writes the part and duty back to a BOM row as one edit, also after a reload', async () => {
      const { workbench, page } = screen;
      const text = page.locator('.editor-instance .view-lines').first();
      await workbench.open('bom.csv');
      await workbench.click('TK20UU');
      await workbench.command('NB: Open calculator');
      await pickPart('part', 'TK25UU');
      await field('duty.load').fill('450');
      await until(backups, /450 N/);
      await reload();
      await button('Write back to bom.csv:7').click();
      await shows(text, /6,TK25UU[^\n]*,Y axis bush,NB,4,450,600/);
      await page.locator('.editor-instance .monaco-editor.focused').waitFor();
      await shoot(screen, 'write-back');
      await press('Control+z');
      await shows(text, /6,TK20UU[^\n]*,Y axis bush,NB,4,400,600/);
      await page.locator('.tab.dirty', { hasText: 'bom.csv' }).waitFor({ state: 'detached' });
      await workbench.closeAll();
    });

    it('takes over the whole of a panel that an earlier release stored', async () => {
      const { workbench } = screen;
      await workbench.command('Open the released panel');
      await shows(inPage('body'), /Stored/);
      await reload();
      await workbench.tab('Untitled-1').waitFor();
      await workbench.tab('NB calculator').waitFor({ state: 'detached' });
      await reads('carriage.forces.0.fz', /^668 N$/);
      await reads('filter.bore', /^20 mm$/);
      await button('Write back to bom.csv:7').waitFor();
      await unfold('compare');
      await shows(inPage('#compare table'), /TK20\s+TK25/);
      await field('load-source').selectOption('steps');
      await reads('steps.0.load', /^100 N$/);
      await workbench.closeAll();
    });
  });

  describe('with a design file', () => {
    it('edits it through its text: dirty mark, undo, hot exit, and comments kept', async () => {
      const { workbench, page } = screen;
      await workbench.open('commented.nb.json');
      await retype('duty.stroke', '800');
      await page.locator('.tab.dirty').waitFor();
      await press('Control+z');
      await holds('duty.stroke', /^900$/);
      await page.locator('.tab.dirty').waitFor({ state: 'detached' });

      await field('duty.stroke').fill('');
      await field('duty.stroke').pressSequentially('750.5');
      await until(backups, /750\.5 mm/);
      await reload();
      await holds('duty.stroke', /^750.5$/);
      assert.equal(await savedWith(screen, 'commented.nb.json', /750.5/), COMMENTED.replace('900mm', '750.5 mm'));
    });

    it('shows the unit that counts, and keeps it when the number is retyped', async () => {
      await reads('duty.load', /^40 lbf$/);
      await retype('duty.load', '45');
      await unitOf('duty.stroke').selectOption('in');
      await reads('duty.stroke', /^29.5472 in$/);
      await unitOf('duty.stroke').selectOption('mm');
      await savedWith(screen, 'commented.nb.json', /"load": "45 lbf", "stroke": "750.5 mm"/);
    });

    it('keeps the carriage’s comments while the load comes from elsewhere', async () => {
      const before = file('commented.nb.json');
      await field('load-source').selectOption('given');
      await savedWith(screen, 'commented.nb.json', /"unusedCarriage": \{\s*\/\/ From drawing/);
      await field('load-source').selectOption('carriage');
      assert.equal(await savedWith(screen, 'commented.nb.json', /"carriage"/), before);
    });

    it('removes a mass with its own comments', async () => {
      await button('Remove Mass 1').click();
      const left = /"masses": \[\s*\/\/ The gripper\s*\{ "mass": 5 \} \/\/ guessed\s*\]/;
      await savedWith(screen, 'commented.nb.json', left);
    });

    it('shows results, bare numbers and machines in the units chosen on the page', async () => {
      await field('units').selectOption('imperial');
      await reads('carriage.bushSpacing', /^6.299 in$/);
      await shows(inPage('[data-code=static-overload]'), /lbf against/);
      await unfold('machines');
      await button('A table on four bushes').click();
      await reads('carriage.masses.0.mass', / lb$/);
      await reads('span.length', / in$/);
      await button('Undo: A table').click();
      await field('units').selectOption('metric');
      await reads('carriage.bushSpacing', /^160 mm$/);
    });

    it('follows edits to the text, which the schema completes', async () => {
      const { workbench, page } = screen;
      await button('Open as text').click();
      await workbench.click('"rail"');
      await press('Control+d');
      await press('Delete');
      await shows(inPage('main'), /cannot be shown[^]*span.ends: expected/);
      await press('Control+Space');
      await shows(page.locator('.suggest-widget'), /"cantilever"/);
      await shoot(screen, 'design-text');
      await press('Enter');
      await field('duty.stroke').waitFor();
      await savedWith(screen, 'commented.nb.json', /"ends": "\w+"/);
      await workbench.closeAll();
    });

    it('refuses a design of a later version', async () => {
      await screen.workbench.open('later.nb.json');
      await shows(inPage('[role=alert]'), /has version 2/);
    });
  });
});
