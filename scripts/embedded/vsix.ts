import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { engines } from '../../package.json';

/** Writes a small extension that sets the scene for a test or a measurement, and returns its VSIX. */
export function writeVsix(folder: string, name: string, manifest: object, files: Record<string, string>): string {
  const common = { name, publisher: 'test', version: '1.0.0', engines: { vscode: engines.vscode } };
  const all = Object.entries({ 'package.json': JSON.stringify({ ...common, ...manifest }), ...files });
  const file = path.join(folder, `${name}.vsix`);
  writeFileSync(file, zipSync(Object.fromEntries(all.map(([each, text]) => [`extension/${each}`, strToU8(text)]))));
  return file;
}
