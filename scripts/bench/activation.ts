import { existsSync, readFileSync, rmSync } from 'node:fs';
import path from 'node:path';
import { displayName, name, publisher } from '../../package.json';
import { writeVsix } from '../embedded/vsix';
import { Workbench } from '../embedded/workbench';
import { VSIX } from '../package';

const WINDOWS = 7;
const OURS = { id: `${publisher}.${name}`, title: displayName };
const PEER = { id: 'vscode.markdown-language-features', title: 'Markdown Language Features' };

type Times = Record<'own' | 'peerOwn' | 'reported' | 'peerReported', number>;
type Marks = { name: string; startTime: number }[];

/** An extension that saves the host's own performance marks once both of the others are active. */
function writeProbe(folder: string, output: string): string {
  const manifest = {
    main: 'main.js',
    activationEvents: ['onLanguage:markdown'],
    extensionDependencies: [OURS.id, PEER.id],
  };
  const save = `require('fs').writeFileSync(${JSON.stringify(output)}, JSON.stringify(MonacoPerformanceMarks.getMarks()))`;
  return writeVsix(folder, 'probe', manifest, { 'main.js': `exports.activate = () => ${save};` });
}

/**
 * Loading the bundle, and the call of `activate`. The host starts several extensions in one turn, so that call ends
 * at the next mark, whoever's it is.
 */
function ownTime(marks: Marks, id: string): number {
  const after = (mark: string): number => {
    const at = marks.findIndex((each) => each.name === `code/extHost/${mark}/${id}`);
    const [from, to] = [marks[at], marks[at + 1]];
    if (!from || !to) throw new Error(`VS Code set no mark ${mark} for ${id}.`);
    return to.startTime - from.startTime;
  };
  return after('willLoadExtensionCode') + after('willActivateExtension');
}

async function inOneWindow(workbench: Workbench, output: string): Promise<Times> {
  const { page } = workbench;
  rmSync(output, { force: true });
  await workbench.load();
  // The window's own start-up would compete otherwise.
  await page.waitForTimeout(4000);
  await workbench.open('rules.md');
  for (let tries = 0; tries < 300 && !existsSync(output); tries++) await page.waitForTimeout(100);
  await workbench.command('Developer: Show Running Extensions');
  const reported = async (title: string): Promise<number> => {
    const row = page.locator('.runtime-extensions-editor .monaco-list-row', { hasText: title });
    return Number(/(\d+)ms/.exec(await row.first().innerText())?.[1]);
  };
  const marks = JSON.parse(readFileSync(output, 'utf8')) as Marks;
  return {
    own: ownTime(marks, OURS.id),
    peerOwn: ownTime(marks, PEER.id),
    reported: await reported(OURS.title),
    peerReported: await reported(PEER.title),
  };
}

/** The median, over several fresh windows, of each time in ms. */
export async function activationTimes(scratch: string): Promise<Times> {
  const output = path.join(scratch, 'marks.json');
  const vsix = [VSIX, writeProbe(scratch, output)];
  const windows: Times[] = [];
  while (windows.length < WINDOWS) {
    const workbench = await Workbench.start({ workspace: 'docs', vsix });
    windows.push(await inOneWindow(workbench, output).finally(() => workbench.stop()));
  }
  const median = (key: keyof Times): number =>
    windows.map((each) => each[key]).sort((a, b) => a - b)[WINDOWS >> 1] ?? 0;
  return {
    own: median('own'),
    peerOwn: median('peerOwn'),
    reported: median('reported'),
    peerReported: median('peerReported'),
  };
}
