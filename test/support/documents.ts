import assert from 'node:assert/strict';
import { decode } from '../../src/cli/decode';
import { assess } from '../../src/core/assess';
import { DUTY_KEYS } from '../../src/core/duty/keys';
import { loadText } from '../../src/documents/files/load';
import { readDocument, readLoaded } from '../../src/documents/read';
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

/** A file's bytes, loaded and read as the terminal would. */
export async function readBytes(name, bytes, settings?) {
  const files = { size: async () => bytes.length, read: async () => bytes, decode: async () => decode(bytes) };
  return readLoaded(name, await loadText(name, files), environment(settings));
}

/** A mention's duty as it was read, in the order of the manual. */
export const dutyText = ({ duty }) =>
  DUTY_KEYS.flatMap((key) => (duty?.text[key] ? `${key}=${duty.text[key]}` : [])).join(', ');

/**
 * Holds a reading to what is expected at each place: `code`, `code: some of the message`, or for a part, `= its duty`.
 * No other finding may be there. `not used` is for a line that must be listed so.
 */
export function expect(reading, all, placeOf) {
  assert.equal(reading.refusal, undefined);
  const expected = all.filter(({ what }) => what !== 'not used');
  const linesNotUsed = reading.notUsed?.map(({ line }) => line);
  for (const { place } of all.filter((each) => !expected.includes(each)))
    assert.ok(linesNotUsed.includes(parseInt(place)), `line ${place} is not among ${linesNotUsed}`);
  const findings = expected.filter(({ what }) => !what.startsWith('='));
  assert.deepEqual(
    reading.findings.map((finding) => `${placeOf(finding)} ${finding.code}`),
    findings.map(({ place, what }) => `${place} ${what.split(':')[0]}`),
    JSON.stringify(reading.findings.map((finding) => `${placeOf(finding)} ${finding.code}: ${finding.message}`)),
  );
  findings.forEach(({ what }, index) => {
    const { message } = reading.findings[index];
    assert.ok(message.includes(what.replace(/^[a-z-]+(?:: )?/, '')), message);
  });
  for (const { place, what } of expected.filter((each) => !findings.includes(each))) {
    const mention = reading.mentions.find((each) => placeOf(each) === place);
    assert.equal(
      mention && `= ${dutyText(mention)}`.trim(),
      what,
      `the part at ${place} has ${mention && dutyText(mention)}`,
    );
  }
}

/**
 * Checks a text against what is drawn under its lines:
 *
 *     SRE20,400
 *     ^^^^^ = rpm=400 rpm
 *           ^^^ over-rpm: some of the message
 */
export function check(name, drawn, settings?) {
  const all = drawn.replace(/^\n|\n *$/g, '').split('\n');
  const indent = drawn.startsWith('\n') ? /^ */.exec(all[0])[0].length : 0;
  const lines = [];
  const expected = [];
  for (const line of all.map((each) => each.slice(indent))) {
    const [, before, marks, what] = /^( *)(\^+) (.+)$/.exec(line) ?? [];
    if (marks) expected.push({ place: `${lines.length}:${before.length}+${marks.length}`, what });
    else lines.push(line);
  }
  const reading = read(name, lines.join('\n'), settings);
  expect(reading, expected, ({ start, end }) => {
    const { line, character } = reading.lines.position(start);
    return `${line + 1}:${character}+${end - start}`;
  });
  return reading;
}
