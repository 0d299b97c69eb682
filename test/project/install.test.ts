import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { name, version } from '../../package.json';
import { workbook } from '../support/samples';
import { folderWith } from '../support/terminal';

describe('the npm tarball', () => {
  it('installs a working nb-bearings outside the checkout, with the parsers that load late', async function () {
    this.timeout(120_000);
    const cwd = folderWith({
      'package.json': '{}',
      'a.yaml': 'part: SRE20',
      'a.toml': 'part = "SR20UU"',
      'a.html': '<table><tr><th>Part</th></tr><tr><td>TK25</td></tr></table>',
      'a.xlsx': await workbook({ A: [['Part'], ['TK20']] }),
    });
    execSync(`npm pack --ignore-scripts --pack-destination "${cwd}"`, { stdio: 'pipe' });
    execSync(`npm install --offline ./${name}-${version}.tgz`, { cwd, stdio: 'pipe' });
    const installed = path.join(cwd, 'node_modules', name);
    const { scripts } = JSON.parse(readFileSync(path.join(installed, 'package.json'), 'utf8'));
    assert.deepEqual(
      Object.keys(scripts).filter((script) => /^(?:prepare|.*install)$/.test(script)),
      [],
    );
    for (const page of ['README.md', 'docs/guide.md'].map((each) => path.join(installed, each)))
      for (const [, picture] of readFileSync(page, 'utf8').matchAll(/!\[[^\]]*\]\(([^)]+)/g))
        assert.ok(existsSync(path.join(page, '..', picture)), picture);
    const output = execSync(`${path.join('node_modules', '.bin', name)} check a.yaml a.toml a.html a.xlsx --json`, {
      cwd,
      encoding: 'utf8',
    });
    const env = { ...process.env, LC_ALL: 'ja_JP.UTF-8' };
    assert.match(
      execSync(`${path.join('node_modules', '.bin', name)} show SR20`, { cwd, env, encoding: 'utf8' }),
      /ストロークブッシュ/,
    );
    assert.deepEqual(
      JSON.parse(output).files.map(({ mentions }) => mentions[0].partNumber),
      ['SRE20', 'SR20UU', 'TK25', 'TK20'],
    );
  });
});
