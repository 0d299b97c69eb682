import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readDesign } from '../../src/core/axis/design';
import { designIn } from '../../src/documents/design-file';
import { restore } from '../../src/webview/state';
import { assessedDesign, near } from '../support/core';
import { nb } from '../support/terminal';
import panelState from './panel-state.json';

// The files in workspace/ are as a user of commit b646c25 stored them, and answers/ holds what that release said
// about them. Neither may ever be changed to make a test pass.

/** Sentences may be worded anew, and their lists may grow. A squiggle may take in a sign before its value. */
const WORDING = /\.(?:message|reason|assumptions|working|advice|notes|findings\.\d+\.column)$/;

/** Every field of the released answer is still there, with its value. */
function assertKept(released, now, at) {
  if (WORDING.test(at)) return assert.equal(typeof now, typeof released, at);
  if (typeof released === 'number')
    return assert.ok(Math.abs(now - released) <= 1e-9 * Math.abs(released), `${at}: ${now}`);
  if (typeof released !== 'object' || released === null) return assert.equal(now, released, at);
  // A new rule adds its check after the released ones.
  if (Array.isArray(released) && !at.endsWith('.checks')) assert.equal(now?.length, released.length, at);
  // The one correction: that release said "pass" when it had checked nothing.
  const expected =
    released.verdict === 'pass' && released.checks.length === 0 ? { ...released, verdict: 'caution' } : released;
  for (const [key, value] of Object.entries(expected)) assertKept(value, now?.[key], `${at}.${key}`);
}

describe('what users stored with commit b646c25', () => {
  const cwd = path.join(__dirname, 'workspace');

  for (const name of readdirSync(path.join(__dirname, 'answers')).filter((file) => file.endsWith('.json'))) {
    const { command, status, output } = JSON.parse(readFileSync(path.join(__dirname, 'answers', name), 'utf8'));
    it(`gives the same answer to “${command}”`, () => {
      const result = nb(command, { cwd });
      assert.deepEqual([result.status, result.stderr], [status, '']);
      assertKept(output, result.json, name);
    });
  }

  it('still has its folder excluded', () => assert.doesNotMatch(nb('check .', { cwd }).stdout, /archive/));

  it('opens a design file whole, with the user’s own keys', () => {
    const text = readFileSync(path.join(cwd, 'steps.nb.json'), 'utf8');
    assert.deepEqual(designIn(text).design, JSON.parse(text));
  });

  it('opens a design that used a later key for something of its own', () => {
    const design = { carriage: { friction: { source: 'rig' }, masses: [{ mass: 1, during: ['setup'] }] } };
    assert.deepEqual(readDesign(design).value, design);
  });

  it('restores the calculator whole, and with NB’s figure', () => {
    assert.deepEqual(restore(panelState), panelState);
    near(assessedDesign(restore(panelState).design).requiredDynamicLoadN, 2039.9, 0.05);
  });
});
