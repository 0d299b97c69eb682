import { cpSync } from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { launchBrowser } from './browser';
import { startServer, type Server, type ServerOptions } from './server';

export const THEMES = {
  light: 'Light Modern',
  dark: 'Dark Modern',
  'high-contrast': 'Dark High Contrast',
  'high-contrast-light': 'Light High Contrast',
};

const THEME_CLASSES = { light: 'vs', dark: 'vs-dark', 'high-contrast': 'hc-black', 'high-contrast-light': 'hc-light' };

/** A tooltip opens where the pointer last rested, and on a slow machine is in time to cover what is clicked next. */
const NO_TOOLTIPS = { 'workbench.hover.delay': 3_600_000, 'editor.hover.delay': 3_600_000 };

const BRIEFLY = { timeout: 3000 };

interface Options extends ServerOptions {
  /** The folder to open. A copy is opened, so that tests may change it. */
  workspace: string;
  /** Starts in Restricted Mode. */
  untrusted?: boolean;
  locale?: string;
}

/** A real VS Code window, driven through its screen. */
export class Workbench {
  private constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly server: Server,
  ) {}

  static async start({ workspace, untrusted, locale, flags = [], ...options }: Options): Promise<Workbench> {
    const server = await startServer({
      ...options,
      settings: { ...NO_TOOLTIPS, ...options.settings },
      flags: [...flags, ...(untrusted ? [] : ['--disable-workspace-trust'])],
    });
    const folder = path.join(server.scratch, path.basename(workspace));
    cpSync(workspace, folder, { recursive: true });
    const page = await (await launchBrowser()).newPage({ viewport: { width: 1280, height: 800 }, locale });
    page.setDefaultTimeout(60_000);
    return new Workbench(page, folder, server);
  }

  async stop(): Promise<void> {
    await this.page.context().browser()?.close();
    this.server.stop();
  }

  remote(file: string): string {
    return `vscode-remote://${this.server.host}${encodeURI(path.resolve(this.folder, file))}`;
  }

  /** Opens a folder, or a `.code-workspace` file in the copied one. */
  async load(payload: string[][] = [], folder = this.folder): Promise<void> {
    const place = folder.endsWith('.code-workspace')
      ? ['workspace', path.join(this.folder, folder)]
      : ['folder', folder];
    const query = new URLSearchParams([place, ['payload', JSON.stringify(payload)]]);
    await this.page.goto(`http://${this.server.host}/?${query.toString()}`);
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  get prompt(): Locator {
    return this.page.locator('.quick-input-widget');
  }

  /** Types into the open prompt and accepts, choosing the row with `row` in it if that is given. */
  async answer(text: string, row?: string): Promise<void> {
    await this.prompt.locator('.quick-input-box input').fill(text);
    if (row) await this.pick(this.prompt.locator('.monaco-list-row', { hasText: row }).first());
    else await this.page.keyboard.press('Enter');
  }

  /** Finds a command in the palette. That lists an extension's commands only if it is opened after they are registered. */
  async findCommand(title: string): Promise<Locator> {
    const row = this.prompt.locator('.monaco-list-row', { hasText: title }).first();
    await this.persist(async () => {
      await this.page.locator('.statusbar').click({ position: { x: 500, y: 8 } });
      await this.page.keyboard.press('F1');
      await this.prompt.locator('.quick-input-box input').fill(`>${title}`, BRIEFLY);
      await row.waitFor(BRIEFLY);
    });
    return row;
  }

  /** Repeats what the window may not be ready for, or may redraw under the pointer. */
  private async persist(act: () => Promise<void>): Promise<void> {
    for (let tries = 1; ; tries++) {
      try {
        return await act();
      } catch (error) {
        if (tries === 12) throw error;
        await this.page.keyboard.press('Escape');
      }
    }
  }

  async command(title: string): Promise<void> {
    await this.pick(await this.findCommand(title));
  }

  /** The next list opens in the same place, so the pointer is not left there. */
  private async pick(row: Locator): Promise<void> {
    await row.click();
    await this.page.mouse.move(0, 0);
  }

  /** Chooses from the open context menu. That ignores clicks for a moment after it opens, but not keys. */
  async choose(name: string): Promise<void> {
    const item = this.page.getByRole('menuitem', { name });
    await item.hover();
    await item.press('Enter');
  }

  async setTheme(theme: keyof typeof THEMES): Promise<void> {
    await this.command('Preferences: Color Theme');
    await this.prompt.getByPlaceholder(/Color Theme/).waitFor();
    await this.answer(THEMES[theme], THEMES[theme]);
    await this.prompt.waitFor({ state: 'hidden' });
    await this.page.locator(`.monaco-workbench.${THEME_CLASSES[theme]}`).waitFor();
  }

  /** Opens a file at the top of the workspace, from the Explorer. */
  async open(name: string): Promise<void> {
    await this.explorerRow(name).dblclick();
    await this.page.locator('.tab.active', { hasText: name }).first().waitFor();
  }

  tab(name: string): Locator {
    return this.page.locator('.tab', { hasText: name }).first();
  }

  /** By its name, as the focus is not sure to have followed a page that opened beside the text. */
  async close(name: string): Promise<void> {
    await this.tab(name).click({ button: 'middle' });
    await this.tab(name).waitFor({ state: 'detached' });
  }

  /** Closes the calculator's untitled designs, and declines to save those that VS Code asks about. */
  async discardUntitled(): Promise<void> {
    const tabs = this.page.locator('.tab', { hasText: /Untitled-\d+\.nb\.json/ });
    const decline = this.page.getByRole('button', { name: /Don.t Save|保存しない/ });
    for (const tab of (await tabs.all()).reverse()) {
      await tab.click({ button: 'middle' });
      while ((await tab.count()) > 0) if (await decline.isVisible()) await decline.click();
    }
  }

  /** A command returns before its work is done, so this waits until no tab is marked as unsaved. */
  async saveAll(): Promise<void> {
    await this.persist(async () => {
      await this.command('File: Save All');
      await this.page
        .locator('.tab.dirty')
        .first()
        .waitFor({ state: 'detached', ...BRIEFLY });
    });
  }

  /** Saves first, as VS Code asks about an unsaved editor in a dialog that blocks the whole window. */
  async closeAll(): Promise<void> {
    await this.discardUntitled();
    await this.persist(async () => {
      if ((await this.page.locator('.tab.dirty').count()) > 0) await this.saveAll();
      await this.command('View: Close All Editors');
      await this.page
        .locator('.tabs-container .tab')
        .first()
        .waitFor({ state: 'detached', ...BRIEFLY });
    });
  }

  explorerRow(name: string): Locator {
    return this.page.locator('.explorer-folders-view').getByRole('treeitem', { name, exact: false }).first();
  }

  /** The middle of a text in an editor. */
  private async pointAt(text: string): Promise<{ x: number; y: number }> {
    const line = this.page.locator('.editor-instance .view-line', { hasText: text }).first();
    return line.evaluate((element, wanted) => {
      const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
      let offset = (element.textContent ?? '').replaceAll('\u00a0', ' ').indexOf(wanted) + (wanted.length >> 1);
      let node = walker.nextNode() as Text;
      for (; offset >= node.length; node = walker.nextNode() as Text) offset -= node.length;
      const range = document.createRange();
      range.setStart(node, offset);
      range.setEnd(node, offset + 1);
      const { x, y, height } = range.getBoundingClientRect();
      if (height === 0) throw new Error('The line was redrawn meanwhile.');
      return { x: x + 2, y: y + height / 2 };
    }, text);
  }

  async click(text: string, button: 'left' | 'right' = 'left'): Promise<void> {
    await this.persist(async () => {
      const { x, y } = await this.pointAt(text);
      await this.page.mouse.click(x, y, { button });
    });
  }

  async hover(text: string): Promise<Locator> {
    const hover = this.page.locator('.monaco-hover:not(.hidden)', { has: this.page.locator('.hover-row') }).first();
    await this.persist(async () => {
      await this.click(text);
      await this.page.mouse.move(0, 0);
      await this.page.keyboard.press('Control+k');
      await this.page.keyboard.press('Control+i');
      await hover.waitFor(BRIEFLY);
    });
    return hover;
  }

  /** A move of the cursor makes VS Code ask for the light bulb a moment later, which cancels a request still under way. */
  async quickFixes(text: string): Promise<Locator> {
    const menu = this.page.locator('.action-widget').first();
    await this.click(text);
    await this.persist(async () => {
      await this.page.keyboard.press('Control+.');
      await menu.waitFor(BRIEFLY);
    });
    return menu;
  }

  /** The page inside the visible webview. */
  get webview(): FrameLocator {
    return this.page.locator('iframe.webview.ready:visible').last().contentFrame().frameLocator('#active-frame');
  }
}
