import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { read } from '../support/documents';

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

  it('mentions a bearing with no ratings where its number or its maker leaves no doubt', () => {
    assert.deepEqual(seen('a.csv', 'Part,Maker\nSEB9A,NB\nSW1,\nSMA20GUU,'), [
      'SEB9A certain unbundled',
      'SMA20GUU certain unbundled',
    ]);
  });

  it('reads a number whole', () =>
    assert.equal(read('a.csv', 'Part,Qty\nLM 12 LUU,2').mentions[0].number.partNumber, 'LM12LUU'));

  it('gives a card to a sealed number in any case, and inside a name', () => {
    const { mentions, findings } = read('a.scad', 'use <lm8uu.scad>\nmodule LM8UU_holder() {}\nsm21guu_clip();');
    assert.deepEqual([mentions.map(({ number }) => number.partNumber).slice(0, 2), findings], [['LM8UU', 'LM8UU'], []]);
  });

  it('gives a card to a sealed number in a path, and to none inside a hash', () => {
    const { mentions } = read('a.cs', 'Load("../CadFiles/SCS12UU.stl");\nHash("q7Jx/aLM8UUb9fKd2LpQz8Xw==");');
    assert.deepEqual(
      mentions.map(({ text }) => text),
      ['SCS12UU'],
    );
  });

  it('is silent on the switches and diodes of an electronics BOM', () => {
    const { mentions, findings } = read('bom.csv', 'Part,Qty\nSW8,1\nSM12,2\nKB8,1\nTW4,1\nSC8,1\nSW7,1');
    assert.deepEqual([mentions, findings], [[], []]);
  });

  it('counts a bearing with no ratings, which with a duty is not checked', () => {
    const { findings, tally } = read('bom.csv', 'Item,Load (N)\nLinear rail MGN12 x 150mm,100\nMGN9C,');
    assert.deepEqual(
      [findings.map(({ code }) => code), tally],
      [['unrated'], { passed: 0, failed: 0, notChecked: 1, noDuty: 1 }],
    );
  });

  it('does not take the next word or number for a suffix', () => {
    assert.deepEqual(
      seen('a.md', 'SRE20 U bracket and SR20 4 bushes').map((each) => each.split(' ')[0]),
      ['SRE20', 'SR20'],
    );
  });
});
