import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { decode } from '../../src/documents/files/decode';
import { readDocument } from '../../src/documents/read';
import { environment, read } from '../support/documents';

describe('recognition', () => {
  const labelled = readFileSync(path.join(__dirname, 'labelled-lines.txt'), 'utf8').matchAll(
    /^([a-z-]+) {2}(\S+) {2}(.*)$/gm,
  );
  for (const [, expected, name, text] of labelled) {
    it(`${expected} in ${name}: ${text}`, () => {
      assert.equal(
        read(name, text.replaceAll('⏎', '\n'))
          .findings.map(({ code }) => code)
          .join(' ') || 'none',
        expected,
      );
    });
  }

  const seen = (name, text) =>
    read(name, text).mentions.map(({ text: token, confidence, number }) => `${token} ${confidence} ${number.status}`);

  it('gives a listed number with no evidence a mere mention, and only in upper case', () => {
    assert.deepEqual(seen('a.c', 'x = SR10 + sr10 + SR11;'), ['SR10 possible listed']);
  });

  it('mentions an unbundled series only where NB is named', () => {
    assert.deepEqual(seen('a.csv', 'Part,Maker\nSMA20GUU,NB\nSW1,\nSMA20GUU,'), ['SMA20GUU certain unbundled']);
  });

  it('does not take the next word or number for a suffix', () => {
    assert.deepEqual(
      seen('a.md', 'SRE20 U bracket and SR20 4 bushes').map((each) => each.split(' ')[0]),
      ['SRE20', 'SR20'],
    );
  });

  it('finds nothing in the installed packages', function () {
    this.timeout(300_000);
    const defaults = environment();
    const files = readdirSync('node_modules', { recursive: true, withFileTypes: true }).filter((entry) =>
      entry.isFile(),
    );
    const alarms = files.flatMap(({ parentPath, name }) => {
      const file = path.join(parentPath, name);
      const { findings } = readDocument(file, decode(readFileSync(file))?.text ?? '', defaults);
      return findings.map(({ message }) => `${file}: ${message}`);
    });
    assert.ok(files.length > 5000);
    assert.deepEqual(alarms, []);
  });
});
