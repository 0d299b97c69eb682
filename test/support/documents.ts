import assert from 'node:assert/strict';
import { assess } from '../../src/core/assess';
import { readDocument } from '../../src/documents/read';
import { scenarioOfMention } from '../../src/documents/reading';
import { readSettings } from '../../src/documents/settings';
import { catalog } from './core';

export function environment(settings = {}) {
  return { catalog, ...readSettings((key) => settings[key]).settings };
}

export const read = (name, text, settings?) => readDocument(name, text, environment(settings));

export function applied(text, edits) {
  return edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((now, edit) => now.slice(0, edit.start) + edit.text + now.slice(edit.end), text);
}

/** The duty of each mention that has one. */
export const duties = (name, text, settings?) =>
  read(name, text, settings).mentions.flatMap(({ duty }) => duty?.duty ?? []);

export function hoursOf(name, text) {
  return read(name, text).mentions.map((mention) =>
    Math.round(assess(mention.number.part, scenarioOfMention(mention)).life.hours),
  );
}

/**
 * Checks a text against the findings drawn under its lines, and expects no others:
 *
 *     SRE20,400
 *           ^^^ over-rpm: some of the message
 */
export function check(name, drawn, settings?) {
  const all = drawn.replace(/^\n|\n *$/g, '').split('\n');
  const indent = drawn.startsWith('\n') ? /^ */.exec(all[0])[0].length : 0;
  const lines = [];
  const expected = [];
  for (const line of all.map((each) => each.slice(indent))) {
    const [, before, marks, code, message] = /^( *)(\^+) ([a-z-]+)(?:: (.*))?$/.exec(line) ?? [];
    if (marks) expected.push({ at: `${lines.length}:${before.length}+${marks.length} ${code}`, message });
    else lines.push(line);
  }
  const reading = read(name, lines.join('\n'), settings);
  const found = reading.findings.map(({ start, end, code, message }) => {
    const { line, character } = reading.lines.position(start);
    return { at: `${line + 1}:${character}+${end - start} ${code}`, message };
  });
  assert.equal(reading.refusal, undefined);
  assert.deepEqual(
    found.map(({ at }) => at),
    expected.map(({ at }) => at),
    JSON.stringify(found),
  );
  expected.forEach(({ message = '' }, index) =>
    assert.ok(found[index].message.includes(message), found[index].message),
  );
  return reading;
}
