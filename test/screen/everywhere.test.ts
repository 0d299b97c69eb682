import assert from 'node:assert/strict';
import { readFileSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { japanesePack, memoryFileSystem, registerJapanesePack } from '../support/extensions';
import { OWN_SERIES } from '../support/samples';
import { saveAs, shoot, shows, until, useWorkbench } from '../support/screen';

describe('Restricted Mode', () => {
  const seriesFile = (name) => JSON.stringify(OWN_SERIES).replaceAll('XB', name);
  const screen = useWorkbench(
    { untrusted: true, settings: { 'security.workspace.trust.startupPrompt': 'never' } },
    {
      '.vscode/settings.json': '{ "nb.catalogs": ["../lib/xa.json", "link/xc.json", "xb.json"] }',
      '../lib/xa.json': seriesFile('XA'),
      '../lib/xc.json': seriesFile('XC'),
      'xb.json': seriesFile('XB'),
      'own.csv': 'Part,Load\nXA20,901\nXB20,901\nXC20,901',
    },
  );
  before(() => symlinkSync('../lib', path.join(screen.workbench.folder, 'link')));

  it('has warnings, hover and the calculator', async () => {
    const { workbench, page } = screen;
    await shows(page.locator('.statusbar'), /Restricted Mode/);
    await workbench.open('bom.csv');
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
    await (await workbench.hover('SRE20')).getByText('Open calculator').click();
    await shows(workbench.webview.locator('.life'), /57,000 h/);
  });

  it('reads only the catalogues inside the workspace, until it is trusted', async () => {
    const { workbench, page } = screen;
    await workbench.closeAll();
    await workbench.open('own.csv');
    await until(() => page.locator('.squiggly-warning').count(), /^1$/);
    await workbench.command('Notifications: Show Notifications');
    for (const refused of [/xa\.json: In Restricted Mode/, /xc\.json: In Restricted Mode/])
      await shows(page.locator('.notifications-center'), refused);
    await shoot(screen, 'restricted-catalogues');
    await workbench.command('Notifications: Clear All Notifications');
    await workbench.command('Workspaces: Manage Workspace Trust');
    await page
      .getByRole('button', { name: /^Trust\b/ })
      .first()
      .click();
    await page.locator('.statusbar').getByText('Restricted Mode').waitFor({ state: 'hidden' });
    await until(() => page.locator('.squiggly-warning').count(), /^3$/);
  });
});

describe('a workspace of several folders', () => {
  const screen = useWorkbench(
    {},
    {
      'both.code-workspace': JSON.stringify({
        folders: [{ path: 'lift' }, { path: 'press' }],
        settings: { 'nb.catalogs': ['xb.json'] },
      }),
      'lift/xb.json': JSON.stringify(OWN_SERIES),
      'lift/bom.csv': 'Part,Qty\nTK25,4',
      'press/bom.csv': 'Part,Load\nXB20,901',
      'press/ram.nb.json':
        '{ "part": "TK25", "bom": "../lift/bom.csv", "duty": { "load": 668, "stroke": 200, "cpm": 35, "fw": 1 } }',
    },
    'both.code-workspace',
  );

  it('finds the workspace’s catalogue in the one folder that has it, and reviews and joins them all', async () => {
    const { workbench, page } = screen;
    await workbench.command('NB: Review bearings');
    await shows(
      workbench.webview.locator('.parts'),
      /press\/bom.csv\s+Fail\s+XB20[^]*lift\/bom.csv\s+Pass\s+TK25[^]*Pass\s+ram.nb.json[^]*10,785 h/,
    );
    await shoot(screen, 'multi-root');
    await workbench.command('Notifications: Show Notifications');
    assert.doesNotMatch(await page.locator('.notifications-center').innerText(), /nb\.catalogs/);
  });
});

describe('a virtual workspace', () => {
  const screen = useWorkbench(
    {
      vsix: [memoryFileSystem({ '/bom.csv': 'Part,RPM\nSRE20,400', '/cad.py': '"SR21UU"' })],
    },
    {},
    'memory:/',
  );

  it('is checked, and has hover', async () => {
    const { workbench, page } = screen;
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
    await shows(workbench.webview.locator('main'), /ブッシュ 1 個あたりの荷重[^]*寿命 57,000 h/);
    await shoot(screen, 'japanese-calculator');
  });

  it('exports a Japanese report', async () => {
    const { workbench, page } = screen;
    await workbench.webview.getByRole('button', { name: '計算書を出力' }).click();
    await saveAs(screen, 'report.html');
    await shows(page.locator('.notifications-toasts'), /report.html/);
    assert.match(readFileSync(path.join(workbench.folder, 'report.html'), 'utf8'), /軸受計算書: SRE20[^]*56,958 h/);
  });
});
