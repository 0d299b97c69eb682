import assert from 'node:assert/strict';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import Papa from 'papaparse';
import { readBytes } from '../support/documents';
import { workbookAs } from '../support/workbooks';

/** For each key: its field, its headers, and its units with their size in the field's own. */
const KEYS = {
  load: ['loadN', ['Load', 'Radial load', '荷重', 'Belastung'], { N: 1, kN: 1000, kgf: 9.80665, lbf: 4.4482216152605 }],
  stroke: ['strokeMm', ['Stroke', 'Stroke length', 'ストローク', 'Hublänge'], { mm: 1, cm: 10, in: 25.4 }],
  cpm: ['cpm', ['Cycle rate', 'Stroke rate', '毎分往復回数', 'Hubzahl'], { cpm: 1, Hz: 60 }],
  rpm: ['rpm', ['Rotational speed', 'Shaft speed', '回転数', 'Drehzahl'], { rpm: 1, '1/min': 1 }],
  life: ['lifeHours', ['Required life', 'Life', '寿命', 'Lebensdauer'], { h: 1 }],
};
const PART_HEADERS = ['Part', 'Part number', '型番', 'Teilenummer'];

const column = (key) => fc.record({ key: fc.constant(key), unit: fc.constantFrom(...Object.keys(KEYS[key][2])) });
const amount = fc.integer({ min: 4, max: 3600 }).map((quarters) => quarters / 4);
const tables = fc.shuffledSubarray(Object.keys(KEYS), { minLength: 1 }).chain((keys) =>
  fc.record({
    language: fc.nat(3),
    columns: fc.tuple(...keys.map(column)),
    rows: fc.uniqueArray(
      fc.record({
        part: fc.constantFrom('SRE20', 'TK25', 'SR30UU', 'AK20R', 'RK20GUU'),
        values: fc.tuple(...keys.map(() => amount)),
      }),
      { minLength: 2, maxLength: 4, selector: ({ part }) => part },
    ),
  }),
);

const names = ({ columns }, language) => [PART_HEADERS[language], ...columns.map(({ key }) => KEYS[key][1][language])];
const units = ({ columns }) => ['', ...columns.map(({ unit }) => unit)];
const header = (table) =>
  names(table, table.language).map((name, index) => (index ? `${name} (${units(table)[index]})` : name));
const body = ({ rows }) => rows.map(({ part, values }) => [part, ...values]);
const transposed = (grid) => grid[0].map((_, index) => grid.map((row) => row[index]));
const padded = (grid) =>
  grid.map((row) =>
    Array.from({ length: Math.max(...grid.map(({ length }) => length)) }, (_, index) => row[index] ?? ''),
  );

const LAYOUTS = {
  plain: (table) => [header(table), ...body(table)],
  'under a title': (table) => [['Winder, mark 2'], [], header(table), ...body(table)],
  'header at the bottom': (table) => [...body(table), header(table)],
  'units below': (table) => [names(table, table.language), units(table), ...body(table)],
  'units above': (table) => [units(table), names(table, table.language), ...body(table)],
  'units in the cells': (table) => [
    names(table, table.language),
    ...body(table).map((row) => row.map((cell, index) => `${cell} ${units(table)[index]}`.trim())),
  ],
  'two languages': (table) => [names(table, (table.language + 2) % 4), header(table), ...body(table)],
  'part last': (table) => [header(table), ...body(table)].map((row) => row.toReversed()),
  'one under another': (table) => body(table).flatMap((row) => [header(table), row, []]),
  'side by side': (table) => [body(table).flatMap(() => header(table)), body(table).flat()],
  'side by side, apart': (table) => [
    body(table).flatMap(() => [...header(table), '']),
    body(table).flatMap((row) => [...row, '']),
  ],
  'two rows a part': (table) =>
    [header(table), ...body(table)].flatMap(([part, ...rest], row) => {
      const half = Math.ceil(rest.length / 2);
      const pair = [
        [part, ...rest.slice(0, half)],
        [row ? 'Bush' : 'Description', ...rest.slice(half)],
      ];
      return rest.length > 1 ? pair : pair.slice(0, 1);
    }),
  'labels down a column': (table) => transposed([header(table), ...body(table)]),
  'labels and a column of units': (table) => transposed([names(table, table.language), ...body(table), units(table)]),
  'a calculation for each part': (table) => body(table).flatMap((row) => [...transposed([header(table), row]), []]),
};

const bars = (grid) => grid.map((row) => `| ${row.join(' | ')} |`).toSpliced(1, 0, '|---|---|');
const html = (grid) =>
  `<table>${grid.map((row) => `<tr>${row.map((cell) => `<td>${cell}</td>`).join('')}</tr>`).join('\n')}</table>`;
const withCommas = (grid) => grid.map((row) => row.map((cell) => String(cell).replace(/(?<=\d)\.(?=\d)/, ',')));
const notebook = (lines) =>
  JSON.stringify({ cells: [{ cell_type: 'markdown', source: lines.map((line) => `${line}\n`) }] }, null, 1);
const GRIDS = {
  'a.csv': (grid) => Papa.unparse(grid),
  'b.csv': (grid) => Papa.unparse(withCommas(grid), { delimiter: ';', quotes: true }),
  'a.tsv': (grid) => Papa.unparse(grid, { delimiter: '\t', newline: '\n' }),
  'a.md': (grid) => bars(grid).join('\n'),
  'b.md': (grid) => `# Parts\n\n${html(grid)}\n`,
  'a.html': html,
  'a.ipynb': (grid) => notebook(bars(grid)),
  ...Object.fromEntries(
    ['xlsx', 'xlsm', 'xlsb', 'xls', 'ods'].map((type) => [`a.${type}`, (grid) => workbookAs(type, grid)]),
  ),
};

const dutyOf = (table, values) => Object.fromEntries(values.map((value, index) => [header(table)[index + 1], value]));
const pairs = ({ columns }, values) =>
  columns.map(({ key, unit }, index) => `${key}=${values[index]} ${unit}`).join(', ');
const SHAPES = {
  siblings: (table, { part, values }) => ({ part, ...dutyOf(table, values) }),
  'a duty object': (table, { part, values }) => ({ part, duty: dutyOf(table, values) }),
  'a child': (table, { part, values }) => ({ part, application: dutyOf(table, values) }),
  'a list of one case': (table, { part, values }) => ({ part, cases: [dutyOf(table, values)] }),
  text: (table, { part, values }) => ({ part, duty: pairs(table, values) }),
};

const inToml = (value) =>
  typeof value !== 'object'
    ? JSON.stringify(value)
    : Array.isArray(value)
      ? `[${value.map(inToml)}]`
      : `{ ${tomlPairs(value).join(', ')} }`;
const tomlPairs = (record) => Object.entries(record).map(([key, value]) => `"${key}" = ${inToml(value)}`);
const TREES = {
  'a.json': (records) => JSON.stringify({ parts: records }, null, 2),
  'a.jsonl': (records) => records.map((record) => JSON.stringify(record)).join('\n'),
  'a.yaml': (records) => dump(records),
  'b.yaml': (records) => dump({ bom: records }, { flowLevel: 2 }),
  'a.toml': (records) => records.map((record) => ['[[parts]]', ...tomlPairs(record)].join('\n')).join('\n\n'),
};

/** The expected duties come from the table by arithmetic, and not from another reading. */
async function assertDuties(table, name, content) {
  const { mentions, findings, refusal } = await readBytes(name, Buffer.from(content));
  const rounded = (duty) =>
    Object.fromEntries(Object.entries(duty ?? {}).map(([field, value]) => [field, Number(value).toPrecision(6)]));
  const expected = table.rows.map(({ part, values }) => [
    part,
    rounded(
      Object.fromEntries(
        table.columns.map(({ key, unit }, index) => [KEYS[key][0], values[index] * KEYS[key][2][unit]]),
      ),
    ),
  ]);
  const doubts = findings.filter(({ code }) => code === 'unread' || code === 'bad-value').map(({ message }) => message);
  assert.deepEqual(
    [refusal, doubts, mentions.map(({ text, duty }) => [text, rounded(duty?.duty)])],
    [undefined, [], expected],
    name,
  );
}

describe('one table gives the same duties', () => {
  const holds = (check) => fc.assert(fc.asyncProperty(tables, check), { seed: 9, numRuns: 6 });

  for (const [layout, lay] of Object.entries(LAYOUTS)) {
    it(`in every grid: ${layout}`, () =>
      holds(async (table) => {
        for (const [name, write] of Object.entries(GRIDS)) await assertDuties(table, name, write(padded(lay(table))));
      }));
  }

  for (const [shape, record] of Object.entries(SHAPES)) {
    it(`in every tree: ${shape}`, () =>
      holds(async (table) => {
        for (const [name, write] of Object.entries(TREES))
          await assertDuties(table, name, write(table.rows.map((row) => record(table, row))));
      }));
  }

  it('in annotations', () =>
    holds((table) =>
      assertDuties(
        table,
        'a.py',
        table.rows.map(({ part, values }) => `add("${part}")  # nb: ${pairs(table, values)}`).join('\n'),
      ),
    ));
});
