import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { utils, write } from '@e965/xlsx';
import UPNG from 'upng-js';
import { launchBrowser } from './embedded/browser';
import { THEMES, Workbench } from './embedded/workbench';
import { main as makePackage, VSIX } from './package';

const FOLDER = 'media/screenshots';
/** A part that fails and one that is not checked, for the review. */
const LIFT = `Part,Description,Qty,Load (N),Stroke (mm),cpm,Life (h)
TK20UU,Table bush,4,400,600,20,4000
LM12UU,Lift bush,2,40,300,,8000
`;

/** A BOM as CAD exports it, with no duty. */
function printerWorkbook(): Uint8Array {
  const rows = [
    ['Item', 'Part number', 'Description', 'Qty'],
    [1, 'LM8LUU', 'X carriage bush', 3],
    [2, 'LM10UU', 'Y bed bush', 4],
    [3, 'LM10UU', 'Z axis bush', 2],
    [4, 'M3x12', 'Cap screw', 40],
  ];
  return new Uint8Array(write(utils.book_new(utils.aoa_to_sheet(rows), 'BOM'), { type: 'array' }) as ArrayBuffer);
}

/** Makes the icon, and the screenshots of the README and the walkthrough, from the installed VSIX. */
export async function main(): Promise<void> {
  mkdirSync(FOLDER, { recursive: true });
  await drawIcon();
  await makePackage();
  await photographReport();
  for (const theme of ['light', 'dark'] as const) {
    const settings = {
      'workbench.colorTheme': THEMES[theme],
      'editor.minimap.enabled': false,
      'breadcrumbs.enabled': false,
      'editor.hover.above': false,
    };
    const workbench = await Workbench.start({ workspace: 'examples', vsix: [VSIX], settings });
    await photograph(workbench, theme).finally(() => workbench.stop());
  }
}

async function drawIcon(): Promise<void> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(readFileSync('media/icon.svg', 'utf8'));
  await page.locator('svg').screenshot({ path: 'media/icon.png', omitBackground: true });
  await browser.close();
}

/** The first page of the example machine's report, down to where its first axis begins. */
async function photographReport(): Promise<void> {
  const report = execFileSync(process.execPath, ['dist/cli.js', 'report', 'examples/engraver/bom.csv']);
  const browser = await launchBrowser();
  const page = await browser.newPage({ viewport: { width: 760, height: 1100 }, deviceScaleFactor: 1.25 });
  await page.setContent(report.toString());
  const { y = 0 } = (await page.locator('.sheet').first().boundingBox()) ?? {};
  save('report-light', await page.screenshot({ fullPage: true, clip: { x: 0, y: 0, width: 760, height: y } }));
  await browser.close();
}

/** A palette makes a picture a quarter of the size, which keeps the VSIX small. */
function save(name: string, png: Buffer): void {
  const image = UPNG.decode(new Uint8Array(png).buffer);
  writeFileSync(`${FOLDER}/${name}.png`, Buffer.from(UPNG.encode(UPNG.toRGBA8(image), image.width, image.height, 64)));
}

async function photograph(workbench: Workbench, theme: string): Promise<void> {
  const { page } = workbench;
  async function shoot(name: string, height: number, y = 35): Promise<void> {
    await page.waitForTimeout(800);
    save(`${name}-${theme}`, await page.screenshot({ clip: { x: 48, y, width: 1000, height } }));
  }
  await page.setViewportSize({ width: 1048, height: 700 });
  await workbench.load([['openFile', workbench.remote('bom.csv')]]);
  await page.locator('.squiggly-warning').first().waitFor();
  await workbench.command('View: Toggle Primary Side Bar Visibility');

  await workbench.hover('SRE20');
  await shoot('hover', 360);
  await page.keyboard.press('Escape');

  await workbench.click('TK20UU');
  await workbench.command('NB: Check part against load and speed');
  for (const step of [2, 3, 4]) {
    await workbench.prompt.getByText(`(${step}/4)`).waitFor();
    await page.keyboard.press('Enter');
  }
  await shoot('estimate', 380, 0);
  await page.keyboard.press('Escape');

  await workbench.command('NB: Check workspace');
  await page.locator('.markers-panel .monaco-list-row').first().waitFor();
  await workbench.command('Notifications: Clear All Notifications');
  await workbench.quickFixes('TK20UU');
  // Only the README shows this one; the walkthrough needs each of the others in both themes.
  if (theme === 'light') await shoot('problems', 640);
  await page.keyboard.press('Escape');

  await workbench.closeAll();
  await workbench.command('View: Toggle Panel Visibility');
  const { webview } = workbench;
  writeFileSync(path.join(workbench.folder, 'lift.csv'), LIFT);
  // What is left fits one picture, and has a sized machine beside parts with a duty of their own.
  for (const name of ['cad', 'bom.csv']) rmSync(path.join(workbench.folder, name), { recursive: true });
  await page.setViewportSize({ width: 1048, height: 900 });
  await workbench.command('NB: Review bearings');
  await webview.locator('.part').first().waitFor();
  await shoot('review', 830);

  await workbench.closeAll();
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await workbench.open('x-axis.nb.json');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await webview.locator('.life:visible').first().waitFor();
  await shoot('calculator', 720);

  // The manual shows the way from a BOM to a design, in the light theme only.
  if (theme !== 'light') return;
  await workbench.closeAll();
  writeFileSync(path.join(workbench.folder, 'printer.xlsx'), printerWorkbook());
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  await workbench.open('printer.xlsx');
  await workbench.command('View: Toggle Primary Side Bar Visibility');
  const sizeLink = webview.getByRole('button', { name: 'Size this axis: LM8LUU' });
  await sizeLink.waitFor();
  await shoot('no-duty', 620);
  await sizeLink.click();
  const printer = webview.getByRole('link', { name: 'A three-bush printer axis' });
  await printer.waitFor();
  await shoot('size-axis', 620);
  await printer.click();
  await webview.locator('.life:visible').first().waitFor();
  await shoot('joined', 720);
}
