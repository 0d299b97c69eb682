import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { contributes } from '../../package.json';
import { assess } from '../../src/core/assess';
import { scenarioOf } from '../../src/core/design/scenario';
import { DUTY_KEYS } from '../../src/core/duty/keys';
import { withOwnCatalogs } from '../../src/documents/catalog-file';
import { near, series } from '../support/core';
import { folderWith, nb } from '../support/terminal';

const PAGES = [
  'README.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const textOf = (file) => readFileSync(file, 'utf8').replaceAll('\r\n', '\n');
const callsIn = (page) => [...textOf(page).matchAll(/^\$ nb-bearings (.*)\n((?:(?!\$ |```).*\n)*)/gm)];

/** The files that a page shows with `cat`, in a folder for its calls. A page with none runs in the project's folder. */
function folderOf(page) {
  const files = [...textOf(page).matchAll(/^\$ cat (.*)\n((?:(?!\$ |```).*\n)*)/gm)];
  return files.length > 0 ? folderWith(Object.fromEntries(files.map(([, name, text]) => [name, text]))) : '.';
}

describe('the manual', () => {
  it('has calls to run', () => assert.ok(callsIn('docs/command-line.md').length > 5));

  for (const page of PAGES) {
    for (const [, command, printed] of callsIn(page)) {
      it(`runs “${command}” as ${page} shows`, () => {
        const { status, stdout, stderr } = nb(command, { cwd: folderOf(page) });
        assert.deepEqual([status < 2, stderr, stdout.slice(0, printed.length)], [true, '', printed]);
      });
    }

    it(`has no dead link in ${page}`, () => {
      for (const [, file, anchor] of textOf(page).matchAll(/\]\(([^)#]*)(?:#([^)]*))?\)/g)) {
        const target = file ? path.join(path.dirname(page), file) : page;
        assert.ok(existsSync(target), target);
        if (anchor) assert.match(textOf(target), new RegExp(`^#+ ${anchor.replaceAll('-', '\\W+')}$`, 'im'));
      }
    });
  }

  it('covers every setting and duty key', () => {
    for (const key of Object.keys(contributes.configuration.properties))
      assert.ok(textOf('docs/settings.md').includes(`\`${key}\``), key);
    for (const key of DUTY_KEYS) assert.ok(textOf('docs/boms.md').includes(`\`${key}\``), key);
  });

  it('has an example catalogue that loads', () => {
    const { catalog } = withOwnCatalogs(series, [{ name: 'example', text: textOf('docs/example.nb-catalog.json') }]);
    assert.equal(catalog.find('DEMO12-PP').boreMm, 19.05);
  });

  it('has example catalogues of a block and a spline that can be sized', () => {
    const files = ['rail', 'spline'].map((name) => ({ name, text: textOf(`docs/example-${name}.nb-catalog.json`) }));
    const { catalog } = withOwnCatalogs(series, files);
    const km = (partNumber, duty) => assess(catalog.find(partNumber), scenarioOf({ duty: { ...duty, fw: 1 } })).life.km;
    // (8,000 / 4,000)³ × 100 km, which the factor 1.26 between the bases rounds.
    near(km('DEMOR15', { load: 4000 }), 800, 0.5);
    // 1,800 N + 10 N·m × 6,000 / 50 is half of C.
    near(km('DEMOS16', { load: 1800, torque: 10 }), 8 * 50);
  });

  it('has examples in --help that run', () => {
    const examples = nb('--help').stdout.match(/(?<=^ {2}nb-bearings )(?:show|life|select) .*/gm);
    assert.deepEqual(
      examples.map((command) => nb(command).status),
      [0, 0, 0],
    );
  });
});
