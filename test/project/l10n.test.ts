import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import japanese from '../../l10n/bundle.l10n.ja.json';
import manifestEnglish from '../../package.nls.json';
import manifestJapanese from '../../package.nls.ja.json';
import { englishStrings } from '../support/strings';

const found = (text, pattern) => [...new Set(text.match(pattern))].sort();

describe('the Japanese', () => {
  it('has every string, and no stale one', () => {
    const english = englishStrings();
    assert.deepEqual(
      {
        missing: english.filter((text) => !japanese[text]),
        stale: Object.keys(japanese).filter((text) => !english.includes(text)),
      },
      { missing: [], stale: [] },
    );
  });

  it('keeps every placeholder', () => {
    for (const [english, translated] of Object.entries(japanese))
      assert.deepEqual(found(translated, /\{\d\}/g), found(english, /\{\d\}/g), english);
  });

  it('covers the manifest, with the same command links', () => {
    const used = found(readFileSync('package.json', 'utf8'), /(?<="%)[\w.]+(?=%")/g);
    assert.deepEqual(Object.keys(manifestEnglish).sort(), used);
    assert.deepEqual(Object.keys(manifestJapanese).sort(), used);
    for (const key of used)
      assert.deepEqual(
        found(manifestJapanese[key], /command:[\w.:]+/g),
        found(manifestEnglish[key], /command:[\w.:]+/g),
      );
  });
});
