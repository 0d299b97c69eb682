import { createVSIX } from '@vscode/vsce';
import { name, version } from '../package.json';
import { main as build } from './build';

export const VSIX = `${name}-${version}.vsix`;

export async function main(): Promise<void> {
  await build();
  await createVSIX({
    packagePath: VSIX,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
}
