import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readDesign } from '../../src/core/design/schema';
import { designIn } from '../../src/documents/design-file';
import { restore } from '../../src/webview/state';
import { assessedDesign, near } from '../support/core';
import { nb } from '../support/terminal';
import panelOf01 from './0.1/panel-state.json';
import panelOf02 from './0.2/panel-state.json';
import panelOf03 from './0.3/panel-state.json';

// Each release has a folder: 0.1 is commit b646c25, 0.2 is 86465b0, and 0.3 is 7ead9be. Its workspace/ holds files as a
// user stored them, and answers/ what that release said about them. Neither may ever be changed to make a test pass.

/** Sentences may be worded anew, and their lists may grow. A squiggle may take in a sign before its value. */
const WORDING =
  /\.(?:message|reason|label|assumptions|mainAssumptions|working|advice|notes|source|findings\.\d+\.column)$/;

/** Results that were wrong, and whose fields only keep their type. */
const CORRECTED = [
  // The x-axis of 0.1 has no span, and even the shortest shafts that fit would slope too much.
  /^0\.1\/check\.json\.(?:tally|files\.4\.(?:tally|findings))$/,
  // fC lowers C0 too.
  /^0\.2\/check\.json\.files\.0\.mentions\.1\.assessment\.(?:staticSafety|checks)$/,
];

/** Every field of the released answer is still there, with its value. */
function assertKept(released, now, at) {
  if (WORDING.test(at) || CORRECTED.some((path) => path.test(at))) return assert.equal(typeof now, typeof released, at);
  if (typeof released === 'number')
    return assert.ok(Math.abs(now - released) <= 1e-9 * Math.abs(released), `${at}: ${now}`);
  if (typeof released !== 'object' || released === null) return assert.equal(now, released, at);
  if (released.bushes || released.deflectionMm !== undefined) return assertAxisKept(released, now, at);
  // A new rule or limit adds its check among the released ones.
  if (at.endsWith('.checks')) now = now?.filter(({ code }) => released.some((check) => check.code === code));
  if (Array.isArray(released)) assert.equal(now?.length, released.length, at);
  // A correction: that release said "pass" when it had checked nothing.
  const expected =
    released.verdict === 'pass' && released.checks.length === 0 ? { ...released, verdict: 'caution' } : released;
  for (const [key, value] of Object.entries(expected)) assertKept(value, now?.[key], `${at}.${key}`);
}

/**
 * A correction: earlier releases shared the loads of an axis as if its shafts did not bend, so its figures have changed.
 * Every field is still there with its type, and what they gave as a bush's peak is now its peak on rigid shafts.
 */
function assertAxisKept(released, now, at) {
  for (const [key, value] of Object.entries(released))
    if (key !== 'loadReserve') assert.equal(typeof now[key], typeof value, `${at}.${key}`);
  assert.equal(now.bushes?.length, released.bushes?.length, at);
  released.bushes?.forEach(({ peakLoadN }, bush) => {
    const { rigidPeakLoadN } = now.bushes[bush];
    // An acceleration that is left out is now taken as higher.
    if (!released.motion || now.motion.accelerationMS2 === released.motion.accelerationMS2)
      near(rigidPeakLoadN, peakLoadN);
    else assert.ok(rigidPeakLoadN >= peakLoadN, at);
  });
}

/** These passed, though one has shafts that are too thin at any span, and the other made-up values. */
const NOW_WARNED = { '0.1/life-axis.json': 'shaft-bend', '0.3/life-cylinder.json': 'not-checked' };

function itGivesTheSameAnswers(release) {
  const answers = path.join(__dirname, release, 'answers');
  for (const name of readdirSync(answers).filter((file) => file.endsWith('.json'))) {
    const { command, status, output } = JSON.parse(readFileSync(path.join(answers, name), 'utf8'));
    it(`gives the same answer to “${command}”`, () => {
      const result = nb(command, { cwd: path.join(__dirname, release, 'workspace') });
      const warned = NOW_WARNED[`${release}/${name}`];
      assert.deepEqual([result.status, result.stderr], [warned ? 1 : status, '']);
      if (warned) assert.equal(result.json.findings.at(-1).code, warned);
      assertKept(output, result.json, `${release}/${name}`);
    });
  }
}

describe('what users stored with release 0.1', () => {
  const cwd = path.join(__dirname, '0.1', 'workspace');

  itGivesTheSameAnswers('0.1');

  it('still has its folder excluded', () => assert.doesNotMatch(nb('check .', { cwd }).stdout, /archive/));

  it('opens a design file whole, with the user’s own keys', () => {
    const text = readFileSync(path.join(cwd, 'steps.nb.json'), 'utf8');
    assert.deepEqual(designIn(text).design, JSON.parse(text));
  });

  it('opens a design with a bom, a name and a quantity of the user’s own', () => {
    const design = { bom: 7, name: 12, quantity: 'one for each line' };
    assert.deepEqual(readDesign(design).value, design);
  });

  it('restores the calculator whole, and with NB’s figure', () => {
    assert.deepEqual(restore(panelOf01), panelOf01);
    near(assessedDesign(restore(panelOf01).design).requiredDynamicLoadN, 2039.9, 0.05);
  });
});

describe('what users stored with release 0.2', () => {
  itGivesTheSameAnswers('0.2');

  it('restores the calculator whole', () => {
    assert.deepEqual(restore(panelOf02), panelOf02);
    // 200 N on four bushes of C = 412 N.
    near(assessedDesign(restore(panelOf02).design).life.km, (412 / 50) ** 3 * 50);
  });
});

describe('what users stored with release 0.3', () => {
  itGivesTheSameAnswers('0.3');

  it('restores the calculator whole', () => {
    assert.deepEqual(restore(panelOf03), panelOf03);
    // 400 N on four bushes of C = 774 N.
    near(assessedDesign(restore(panelOf03).design).life.km, (774 / 100) ** 3 * 50);
  });
});
