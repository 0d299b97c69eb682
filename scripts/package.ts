import { createVSIX } from '@vscode/vsce';
import { name, version } from '../package.json';
import { main as build } from './build';
import { DETAILS_PAGE } from './manual';

export const VSIX = `${name}-${version}.vsix`;

export async function main(): Promise<void> {
  await build();
  await createVSIX({
    packagePath: VSIX,
    dependencies: false,
    allowMissingRepository: true,
    readmePath: DETAILS_PAGE,
  });
}
