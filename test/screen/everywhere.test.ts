import { japanesePack, memoryFileSystem, registerJapanesePack } from '../support/extensions';
import { shoot, shows, until, useWorkbench } from '../support/screen';

describe('Restricted Mode', () => {
  const screen = useWorkbench({ untrusted: true, settings: { 'security.workspace.trust.startupPrompt': 'never' } });

  it('has warnings, hover and the calculator', async () => {
    const { workbench, page } = screen;
    await shows(page.locator('.statusbar'), /Restricted Mode/);
    await workbench.open('bom.csv');
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
    await (await workbench.hover('SRE20')).getByText('Open calculator').click();
    await shows(workbench.webview.locator('.life'), /56,958 h/);
  });
});

describe('a virtual workspace', () => {
  const screen = useWorkbench({
    vsix: [memoryFileSystem({ '/bom.csv': 'Part,RPM\nSRE20,400', '/cad.py': '"SR21UU"' })],
  });

  it('is checked, and has hover', async () => {
    const { workbench, page } = screen;
    await workbench.load([], 'memory:/');
    await workbench.open('bom.csv');
    await shows(await workbench.hover('SRE20'), /Slide rotary bush/);
    await workbench.command('NB: Check workspace');
    await shows(page.locator('.markers-panel'), /400 rpm is above[^]*SR21UU is not in the catalogue/);
  });
});

describe('Japanese as the display language', () => {
  const screen = useWorkbench({
    vsix: [japanesePack()],
    prepare: registerJapanesePack,
    flags: ['--locale', 'ja'],
    locale: 'ja',
  });

  it('gives Japanese findings, cards, commands and calculator', async () => {
    const { workbench, page } = screen;
    await workbench.open('bom.csv');
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
    await shows(await workbench.hover('SR21UU'), /SR21UU はカタログにありません/);
    await page.keyboard.press('Escape');
    await shows(await workbench.hover('SRE20'), /適合 · 寿命 56,958 h[^]*スライドロータリーブッシュ/);
    await shoot(screen, 'japanese-hover');
    await workbench.command('NB: 計算ツールを開く');
    await shows(workbench.webview.locator('main'), /ブッシュ 1 個の作用荷重[^]*56,958 h/);
    await shoot(screen, 'japanese-calculator');
  });
});
