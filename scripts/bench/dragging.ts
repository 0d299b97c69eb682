import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { canEmbed } from '../embedded/install';
import { Workbench } from '../embedded/workbench';
import { VSIX } from '../package';

const FRAME_MS = 1000 / 60;
const MOVES = 120;
const TABLE = {
  part: 'TKA20UU',
  duty: { stroke: 400, cpm: 10, life: '20000 h' },
  carriage: {
    bushSpacing: 160,
    shaftSpacing: 200,
    drive: { z: 10 },
    acceleration: 2,
    topSpeed: '0.3 m/s',
    masses: [{ mass: 40, y: 20, z: 80 }],
  },
  span: { length: 650, maxDeflection: 1.5 },
};

/** Drags a mass in the calculator with selection open, and times each move until the page is laid out again. */
export async function dragging(): Promise<string> {
  const title = '### Dragging, with selection open';
  if (!canEmbed) return `${title}\n\nNot measured: it needs the embedded VS Code.`;
  const workbench = await Workbench.start({ workspace: 'examples', vsix: [VSIX] });
  try {
    const { page, webview } = workbench;
    writeFileSync(path.join(workbench.folder, 'table.nb.json'), JSON.stringify(TABLE));
    await workbench.load();
    await workbench.findCommand('NB: ');
    await page.keyboard.press('Escape');
    // VS Code registers an extension's editors only when the window is first idle.
    await page.evaluate('new Promise((resolve) => requestIdleCallback(() => resolve()))');
    await workbench.open('table.nb.json');
    await webview.locator('[name="show select"]').click();
    await webview.locator('.candidates').waitFor();
    const grip = webview.locator('[name="top carriage.masses.0.x"]');
    await grip.hover();
    const { x = 0, y = 0 } = (await grip.boundingBox()) ?? {};
    // The window's listeners come first and last, around the page's own.
    await grip.evaluate(`{
      window.times = [];
      addEventListener('pointermove', () => (window.began = performance.now()), true);
      addEventListener('pointermove', () => times.push((document.body.offsetHeight, performance.now() - began)));
    }`);
    await page.mouse.down();
    for (let move = 1; move <= MOVES; move++)
      await page.mouse.move(x + 40 * Math.cos(move / 9), y + 40 * Math.sin(move / 9));
    const times = (await grip.evaluate(() => (window as unknown as { times: number[] }).times)).sort((a, b) => a - b);
    const row = (name: string, share: number): string => {
      const ms = times[Math.floor(share * times.length)] ?? 0;
      return `| ${name} | ${ms.toPrecision(3)} ms | ${(ms / FRAME_MS).toFixed(2)} |`;
    };
    return [
      title,
      '',
      '| A move | Ours | Of a 16.7 ms frame |',
      '| --- | --- | --- |',
      row('Median', 0.5),
      row('Nine in ten', 0.9),
    ].join('\n');
  } finally {
    await workbench.stop();
  }
}
