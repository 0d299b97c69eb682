import assert from 'node:assert/strict';
import { existsSync, statSync } from 'node:fs';
import { contributes, main, name, version } from '../../package.json';
import { DUTY_KEYS } from '../../src/core/duty/keys';
import { RULES } from '../../src/core/rules';
import { read } from '../support/documents';

describe('the manifest', () => {
  const { properties } = contributes.configuration;

  it('lists the same rules and duty keys as the code', () => {
    assert.deepEqual(
      properties['nb.rules'].propertyNames.enum,
      RULES.map(({ code }) => code),
    );
    assert.deepEqual(properties['nb.defaultDuty'].propertyNames.enum, DUTY_KEYS);
  });

  it('names walkthrough pictures that exist', () => {
    for (const { media } of contributes.walkthroughs[0].steps) assert.ok(Object.values(media.image).every(existsSync));
  });

  it('keeps the main bundle under 400 kB and the VSIX under 1 MB', () => {
    assert.ok(statSync(main).size < 400_000, String(statSync(main).size));
    assert.ok(statSync(`${name}-${version}.vsix`).size < 1_000_000);
  });
});

describe('each rule’s example', () => {
  for (const { code, example, exampleFile = 'a.py' } of RULES) {
    it(`raises ${code} and nothing else`, () =>
      assert.deepEqual(
        read(exampleFile, example).findings.map((finding) => finding.code),
        [code],
      ));
  }
});
