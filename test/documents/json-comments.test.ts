import assert from 'node:assert/strict';
import { jsonEdit } from '../../src/documents/edits/json';
import { applied } from '../support/documents';

describe('the comments of a JSON text that is edited', () => {
  const TEXT = '{\n  // head\n  "a": 1, // one\n  "b": { "c": 2 /* two */ },\n  "list": [1, 2, 3] // end\n}\n';
  const edited = (text, wanted, removed?) => applied(text, [jsonEdit(text, wanted, removed)]);
  const LIST = '{ "m": [ // all\n  // first\n  { "a": 1 }, // one\n  /* second */ { "a": 1 } // two\n] }';

  it('go with their item, also from among equal ones', () => {
    assert.equal(edited(LIST, { m: [{ a: 1 }] }, 'm.0'), '{ "m": [ // all\n  /* second */ { "a": 1 } // two\n] }');
    assert.equal(edited(LIST, { m: [{ a: 1 }] }, 'm.1'), '{ "m": [ // all\n  // first\n  { "a": 1 } // one\n] }');
    assert.equal(edited('{ "m": [1 /* one */, 2 /* two */] }', { m: [1] }, 'm.1'), '{ "m": [1 /* one */] }');
    assert.equal(edited('{ "m": [1, // one\n  2] }', { m: [1] }, 'm.1'), '{ "m": [1 // one\n  ] }');
  });

  it('stay with the last item when another is added', () => {
    assert.equal(edited('{ "m": [1 /* one */] }', { m: [1, 2] }), '{ "m": [1 /* one */, 2] }');
    assert.equal(edited('{ "m": [1 // one\n] }', { m: [1, 2] }), '{ "m": [1, // one\n2\n] }');
  });

  it('stay on their own line when their key is removed', () =>
    assert.match(edited(TEXT, { b: { c: 2 }, list: [1, 2, 3] }), /\/\/ head\n +\/\/ one\n/));

  it('stay in an object that moves to another key', () =>
    assert.equal(edited(TEXT, { a: 1, list: [1, 2, 3], z: { c: 2 } }), TEXT.replace('"b"', '"z"')));
});
