import assert from 'node:assert/strict';
import { chmodSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { satisfies } from 'semver';
import { packages } from '../../package-lock.json';
import { engines } from '../../package.json';
import { runOnDesktop } from '../../scripts/desktop';
import { dependencies as oldest } from '../../scripts/embedded/oldest/package.json';
import { isSupported } from '../../scripts/node-version.mjs';
import { folderWith } from '../support/terminal';

describe('the versions that the project states', () => {
  const majors = [18, 19, 20, 21, 22, 23, 24, 25, 26];
  const versions = majors.flatMap((major) => Array.from({ length: 25 }, (_, minor) => `${major}.${minor}.0`));

  it('are those of Node that every dependency takes', () => {
    const ranges = Object.entries(packages).flatMap(([folder, each]) =>
      folder && !each.optional ? (each.engines?.node ?? []) : [],
    );
    assert.deepEqual(
      versions.filter((version) => isSupported(version, engines.node)),
      versions.filter((version) => ranges.every((range) => satisfies(version, range))),
    );
  });

  it('are those of VS Code from the oldest that is tested', () =>
    // code-server 4.N is VS Code 1.N.
    assert.equal(oldest['code-server'].split('.')[1], engines.vscode.split('.')[1]));
});

describe('the suite on a desktop', () => {
  it('starts the executable that a macOS app names, with whole arguments and a short socket path', function () {
    // The stand-in for VS Code is a shell script.
    if (process.platform === 'win32') this.skip();
    const deep = `My projects & more/${'deep/'.repeat(25)}`;
    const root = folderWith({
      'Visual Studio Code.app/Contents/Info.plist': '<key>CFBundleExecutable</key>\n\t<string>Code</string>',
      'Visual Studio Code.app/Contents/MacOS/Code': '#!/bin/sh\nprintf "%s\\n" "$@" > "$0.log"; test -f "$1/bom.csv"',
      [`${deep}examples/bom.csv`]: '',
    });
    const [app, project] = [path.join(root, 'Visual Studio Code.app/Contents/MacOS'), path.join(root, deep)];
    chmodSync(path.join(app, 'Code'), 0o755);
    assert.equal(runOnDesktop(path.join(app, 'Electron'), 'a suite.js', project), true);

    const args = Object.fromEntries(
      readFileSync(path.join(app, 'Code.log'), 'utf8')
        .split('\n')
        .map((arg) => arg.split('=')),
    );
    assert.deepEqual([args['--extensionDevelopmentPath'], args['--extensionTestsPath']], [project, 'a suite.js']);
    assert.ok(`${args['--user-data-dir']}/1.139-main.sock`.length <= 103);
  });
});
