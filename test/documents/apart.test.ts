import assert from 'node:assert/strict';
import fc from 'fast-check';
import { read } from '../support/documents';

const HEADERS = { load: 'Load (N)', stroke: 'Stroke (mm)', cpm: 'cpm', rpm: 'rpm', temp: 'Temperature (°C)' };
const NAMES = { load: 'load_N', stroke: 'stroke_mm', cpm: 'cpm', rpm: 'rpm', temp: 'temp_C' };

const joined = (pairs, write, between = '\n') => pairs.map(([key, value]) => write(key, value)).join(between);
const heads = (pairs, between) => joined(pairs, (key) => HEADERS[key], between);
const values = (pairs, between) => joined(pairs, (_, value) => value, between);
const object = (pairs) => Object.fromEntries(pairs);

/** Each writes a part with its `own` amounts, and the others `apart` from it. */
const WRITERS = {
  'a.md': (part, own, apart) =>
    `# Machine\n\n${joined(apart, (key, value) => `- ${HEADERS[key]}: ${value}`)}\n\n# Parts\n\n` +
    `| Part | ${heads(own, ' | ')} |\n| --- | --- |\n| ${part} | ${values(own, ' | ')} |\n`,
  'after.md': (part, own, apart) =>
    `# Parts\n\n| Part | ${heads(own, ' | ')} |\n| --- | --- |\n| ${part} | ${values(own, ' | ')} |\n\n` +
    `# Machine\n\n| ${heads(apart, ' | ')} |\n| --- |\n| ${values(apart, ' | ')} |`,
  'after.py': (part, own, apart) =>
    `bush("${part}")  # nb: ${joined(own, (key, value) => `${key}=${value}`, ' ')}\n\n` +
    joined(apart, (key, value) => `${NAMES[key]} = ${value}`),
  'a.html': (part, own, apart) =>
    `<table><tr><th>${heads(apart, '<th>')}<tr><td>${values(apart, '<td>')}</table><h1>Parts</h1>` +
    `<table><tr><th>Part<th>${heads(own, '<th>')}<tr><td>${part}<td>${values(own, '<td>')}</table>`,
  'a.csv': (part, own, apart) =>
    `Level,Part,${heads([...own, ...apart], ',')}\n1,A-1${','.repeat(own.length + 1)}${values(apart, ',')}\n` +
    `2,${part},${values(own, ',')}${','.repeat(apart.length)}\n`,
  'a.json': (part, own, apart) => JSON.stringify({ ...object(apart), axis: { children: [{ part, ...object(own) }] } }),
  'a.py': (part, own, apart) =>
    `${joined(apart, (key, value) => `${NAMES[key]} = ${value}`)}\n\n` +
    `bush("${part}")  # nb: ${joined(own, (key, value) => `${key}=${value}`, ' ')}\n`,
};

describe('a duty that stands partly apart from its part', () => {
  it('passes just where it would pass in one row', () => {
    const amount = (min, max) => fc.integer({ min, max });
    const duties = fc.record({
      load: amount(10, 900),
      stroke: amount(5, 60),
      cpm: amount(1, 300),
      rpm: amount(1, 500),
      temp: amount(10, 130),
    });
    const parts = fc.constantFrom('SRE20', 'SRE30', 'SR20UU', 'SR40');
    const keysApart = fc.subarray(['stroke', 'cpm', 'rpm', 'temp'], { minLength: 1 });
    const seen = new Set();
    fc.assert(
      fc.property(parts, duties, keysApart, (part, duty, keys) => {
        const pairs = Object.entries(duty);
        const [own, apart] = [false, true].map((isApart) => pairs.filter(([key]) => keys.includes(key) === isApart));
        const passesWith = (given) =>
          read('a.csv', `Part,${heads(given, ',')}\n${part},${values(given, ',')}`).tally.passed;
        const expected = passesWith(pairs) * passesWith(own);
        seen.add(`${passesWith(own)} ${expected}`);
        for (const [name, write] of Object.entries(WRITERS))
          assert.equal(read(name, write(part, own, apart)).tally.passed, expected, write(part, own, apart));
      }),
      { numRuns: 200 },
    );
    assert.ok(seen.has('1 1') && seen.has('1 0'));
  });
});
