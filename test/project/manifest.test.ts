import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { contributes, name, version } from '../../package.json';
import english from '../../package.nls.json';
import { knownKeys } from '../../src/core/design/schema';
import { DUTY_KEYS } from '../../src/core/duty/keys';
import { RULES } from '../../src/core/rating/rules';
import { SETTING_NAMES } from '../../src/documents/settings';
import { read } from '../support/documents';
import { joined } from '../support/machine-files';

describe('the manifest', () => {
  const { properties } = contributes.configuration;
  const packed = () => unzipSync(readFileSync(`${name}-${version}.vsix`));

  it('lists the same rules and duty keys as the code', () => {
    assert.deepEqual(properties['nb.rules'].propertyNames.enum.toSorted(), RULES.map(({ code }) => code).sort());
    assert.deepEqual(properties['nb.defaultDuty'].propertyNames.enum, DUTY_KEYS);
  });

  it('offers chat the same duty keys as the code', () => {
    for (const { inputSchema } of contributes.languageModelTools.slice(1))
      assert.deepEqual(Object.keys(inputSchema.properties.duty.properties), DUTY_KEYS);
  });

  it('offers chat only keys that a design has', () => {
    const known = knownKeys();
    for (const { inputSchema } of contributes.languageModelTools.slice(1)) {
      const { carriage, span } = inputSchema.properties;
      const { masses, forces } = carriage.properties;
      for (const [kind, schema] of Object.entries({ carriage, span, mass: masses.items, force: forces.items }))
        assert.deepEqual(
          Object.keys(schema.properties).filter((key) => !known[kind].includes(key)),
          [],
          kind,
        );
    }
  });

  it('lists the same settings as the code', () =>
    assert.deepEqual(
      Object.keys(properties),
      SETTING_NAMES.map((name) => `nb.${name}`),
    ));

  it('gives chat only schemas that every model takes: one type a value, and no object without properties', () => {
    function check(schema, path) {
      assert.equal(typeof schema.type, 'string', path);
      if (schema.type === 'array') check(schema.items, path);
      if (schema.type === 'object') assert.ok(Object.keys(schema.properties).length > 0, path);
      for (const [key, inner] of Object.entries(schema.properties ?? {})) check(inner, `${path}.${key}`);
    }
    for (const { name, inputSchema } of contributes.languageModelTools) check(inputSchema, name);
  });

  it('packs one bundle for the extension, and one for each page', () =>
    assert.deepEqual(
      Object.keys(packed())
        .filter((file) => file.endsWith('.js'))
        .sort(),
      ['extension', 'webview-review', 'webview'].map((name) => `extension/dist/${name}.js`),
    ));

  it('packs a changelog that begins with this version', () =>
    assert.equal(/^## (.*)$/m.exec(strFromU8(packed()['extension/changelog.md']))[1], version));

  it('names walkthrough pictures that are packed', () => {
    const files = packed();
    for (const { media } of contributes.walkthroughs[0].steps)
      for (const picture of Object.values(media.image)) assert.ok(files[`extension/${picture}`], picture);
  });

  it('has a details page with no link or picture, whose commands exist and whose examples pass', () => {
    const text = strFromU8(packed()['extension/readme.md']);
    assert.doesNotMatch(text, /\]\(|<img|npm /);
    const titles = contributes.commands.map(({ title }) => english[title.slice(1, -1)]);
    for (const [, title] of text.matchAll(/\*\*NB: (.*?)\*\*/g)) assert.ok(titles.includes(title), title);
    const { findings, tally } = read('details.md', text);
    assert.deepEqual([findings, tally.passed], [[], 2]);
  });

  it('packs a manual with no dead link', () => {
    const files = packed();
    const pages = Object.keys(files).filter((file) => /manual\/.*\.md$/.test(file));
    const links = pages.flatMap((page) => [...strFromU8(files[page]).matchAll(/\]\(([^)#]+)/g)]);
    assert.ok(links.length > 8);
    for (const [, file] of links) assert.ok(files[`extension/dist/manual/${file}`], file);
  });
});

describe('each rule’s example', () => {
  const carried = { part: 'LM8UU', carriage: { bushSpacing: 60, shaftSpacing: 60, masses: [{ mass: 20 }] } };
  for (const { code, example, exampleFile = 'a.py' } of RULES) {
    it(`raises ${code} and nothing else`, async () => {
      const { readings } = await joined({
        'bom.csv': 'Part,Qty\nLM10UU,4',
        'x.nb.json': carried,
        [exampleFile]: example,
      });
      assert.deepEqual(
        readings[exampleFile].findings.map((finding) => finding.code),
        [code],
      );
    });
  }
});
