import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { THEMES, Workbench } from '../../scripts/embedded/workbench';
import { VSIX } from '../../scripts/package';

/** Starts VS Code with the VSIX installed for the tests of this `describe`. The returned object is filled in before they run. */
export function useWorkbench({ startWith, ...options } = {}, files = {}, folder?) {
  const context = { workbench: undefined, page: undefined };
  before(async () => {
    const settings = {
      'files.autoSave': 'off',
      'workbench.colorTheme': THEMES.light,
      'editor.minimap.enabled': false,
      ...options.settings,
    };
    context.workbench = await Workbench.start({
      workspace: 'examples',
      ...options,
      vsix: [VSIX, ...(options.vsix ?? [])],
      settings,
    });
    context.page = context.workbench.page;
    for (const [name, content] of Object.entries(files)) {
      mkdirSync(path.dirname(path.join(context.workbench.folder, name)), { recursive: true });
      writeFileSync(path.join(context.workbench.folder, name), await content);
    }
    await context.workbench.load(startWith ? [['openFile', context.workbench.remote(startWith)]] : [], folder);
    // The extension is registered once its commands are listed.
    await context.workbench.findCommand('NB: ');
    await context.page.keyboard.press('Escape');
    // Its editors come later: VS Code leaves them until the window is first idle.
    await context.page.evaluate('new Promise((resolve) => requestIdleCallback(() => resolve()))');
  });
  afterEach(async function () {
    if (this.currentTest.state === 'failed')
      await shoot(context, `failed-${this.currentTest.title.replace(/\W+/g, '-').slice(0, 40)}`);
  });
  after(() => context.workbench?.stop());
  return context;
}

/** Leaves a screenshot in `out/screens`, for a person to look at. */
export async function shoot({ page }, name) {
  await page.screenshot({ path: `out/screens/${name}.png`, animations: 'disabled' });
}

/** Waits until `get` gives a text that matches. */
export async function until(get, pattern) {
  const text = async () => String(await get()).replaceAll('\u00a0', ' ');
  let last = await text();
  for (const end = Date.now() + 45_000; !pattern.test(last) && Date.now() < end; last = await text())
    await new Promise((resolve) => setTimeout(resolve, 100));
  assert.match(last, pattern);
}

export const shows = (locator, pattern) => until(() => locator.innerText(), pattern);

/** Saves until a file matches, and returns its text. An edit that a page makes reaches the document a moment later. */
export async function savedWith({ workbench }, name, pattern) {
  const text = () => readFileSync(path.join(workbench.folder, name), 'utf8');
  await until(() => workbench.saveAll().then(text), pattern);
  return text();
}

export async function saveAs(screen, name) {
  const { workbench } = screen;
  const input = workbench.prompt.locator('.quick-input-box input');
  // Until the dialog shows, its box still holds the name that was typed last.
  await input.waitFor();
  await until(() => input.inputValue(), /\.(html|json)$/);
  await input.fill(path.join(workbench.folder, name));
  // The dialog drops an Enter that comes while it is still looking the path up.
  await until(async () => {
    if (await workbench.prompt.isVisible()) await screen.page.keyboard.press('Enter');
    return workbench.prompt.waitFor({ state: 'hidden', timeout: 2000 }).then(
      () => false,
      () => true,
    );
  }, /false/);
}
