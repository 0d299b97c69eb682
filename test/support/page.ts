import assert from 'node:assert/strict';
import axe from 'axe-core';
import { THEMES } from '../../scripts/embedded/workbench';
import { shoot, until } from './screen';

/** Photographs the visible webview in each theme, ending in the light one, and lets axe-core find nothing in it. */
export async function checkThemes(screen, name, themes = Object.keys(THEMES).reverse()) {
  const body = screen.workbench.webview.locator('body');
  for (const theme of themes) {
    await screen.workbench.setTheme(theme);
    await shoot(screen, `${name}-${theme}`);
    await body.evaluate((_, source) => void (0, eval)(source), axe.source);
    const { violations } = await body.evaluate('window.axe.run()');
    assert.deepEqual(
      violations.map(({ id, nodes }) => `${theme}: ${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
      [],
    );
  }
}

/** Runs `act` while the visible webview is 360 px wide, where it must not scroll sideways. */
export async function narrowTo360({ workbench, page }, height, act) {
  const html = workbench.webview.locator('html');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await page.setViewportSize({ width: 500, height });
  await until(() => html.evaluate(() => window.innerWidth), /^4\d\d$/);
  await page.setViewportSize({ width: 500 + 360 - (await html.evaluate(() => window.innerWidth)), height });
  await until(() => html.evaluate((root) => [window.innerWidth, root.scrollWidth <= root.clientWidth]), /^360,true$/);
  await act();
  await page.setViewportSize({ width: 1280, height: 800 });
  await workbench.command('View: Toggle Primary Side Bar Visibility');
}
