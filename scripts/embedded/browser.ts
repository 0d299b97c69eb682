import { spawnSync } from 'node:child_process';
import { createRequire } from 'node:module';
import path from 'node:path';
import { chromium, type Browser } from 'playwright-core';
import { installEmbedded } from './install';

/** Headless Chromium from the npm registry, or the one that `CHROMIUM` names. It can reach loopback only. */
export async function launchBrowser(): Promise<Browser> {
  return chromium.launch({
    executablePath: process.env.CHROMIUM ?? (await packagedChromium()),
    args: [
      '--disable-gpu',
      '--disable-lcd-text',
      '--disable-quic',
      '--disable-background-networking',
      '--disable-component-update',
      '--disable-sync',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
    ],
  });
}

function packagedChromium(): Promise<string> {
  const { folder } = installEmbedded();
  // The package carries the NSS libraries too, but unpacks them only where it takes itself to be on AWS Lambda.
  const hasNss = spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout?.includes('libnss3.so');
  if (!hasNss) process.env.AWS_EXECUTION_ENV = 'AWS_Lambda_nodejs20.x';
  const packaged = createRequire(path.join(folder, 'package.json'))('@sparticuz/chromium') as {
    executablePath(): Promise<string>;
  };
  return packaged.executablePath();
}
