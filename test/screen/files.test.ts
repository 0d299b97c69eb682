import assert from 'node:assert/strict';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { encoded } from '../support/encodings';
import { saveAs, shoot, shows, until, useWorkbench } from '../support/screen';

const PAGE = '<p>The user’s own page</p>';

describe('files that are half read, through the screen', () => {
  const screen = useWorkbench(
    {},
    {
      'in-kn.csv': 'NOTE 1: ALL LOADS IN KN\n\nPart,Qty,Load,Stroke (mm),cpm\nTK20UU,4,1.5,400,12',
      'cut.json': '[{ "part": "TK20UU", "stroke": 400, "load": 12',
      'ru.csv': encoded('Part,Примечание,Load (N)\nTK20UU,втулка,150', 'windows-1251'),
      'index.html': PAGE,
    },
  );

  for (const theme of ['dark', 'light']) {
    it(`say what is not read, and offer the unit, in ${theme}`, async () => {
      const { workbench, page } = screen;
      await workbench.setTheme(theme);
      for (const name of ['cut.json', 'ru.csv', 'in-kn.csv']) await workbench.open(name);
      await workbench.command('Problems: Focus on Problems View');
      for (const said of [/it ends too soon/, /ALL LOADS IN KN/, /wrong encoding/])
        await shows(page.locator('.markers-panel'), said);
      await shows(await workbench.quickFixes(',Load,'), /Change to Load \(kN\)\s+Change to Load \(N\)/);
      await shoot(screen, `half-read-${theme}`);
      await page.keyboard.press('Escape');
    });
  }

  it('export a report over an earlier one, and over no other file', async () => {
    const { workbench, page } = screen;
    const textOf = (name) => readFileSync(path.join(workbench.folder, name), 'utf8');
    const exportAs = async (name) => {
      await workbench.webview.getByRole('button', { name: 'Export…' }).click();
      await saveAs(screen, name);
    };
    await workbench.command('NB: Review');
    await exportAs('ours.html');
    await until(() => readdirSync(workbench.folder), /ours.html(?:,|$)/);
    const first = statSync(path.join(workbench.folder, 'ours.html')).mtimeMs;
    await exportAs('ours.html');
    await until(
      () => statSync(path.join(workbench.folder, 'ours.html'), { throwIfNoEntry: false })?.mtimeMs > first,
      /true/,
    );
    await exportAs('index.html');
    await page.locator('.notification-toast', { hasText: 'index.html is not one of our reports' }).waitFor();
    assert.deepEqual([textOf('index.html'), /TK20UU/.test(textOf('ours.html'))], [PAGE, true]);
  });
});
