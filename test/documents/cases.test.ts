import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { isWorkbook } from '../../src/documents/files/load';
import { check, expect, readBytes } from '../support/documents';

/**
 * Each file under `cases/` is a test. A text has its findings drawn under its lines, as `check` describes.
 * A workbook has them in NAME.expected, each line a cell and what is there: `C2 over-rpm`.
 */
const CASES = path.join(__dirname, 'cases');

for (const folder of readdirSync(CASES)) {
  describe(`cases of ${folder}`, () => {
    for (const name of readdirSync(path.join(CASES, folder)).filter((each) => !each.endsWith('.expected'))) {
      const file = path.join(CASES, folder, name);
      const textOf = (from) => readFileSync(from, 'utf8').replaceAll('\r\n', '\n');
      it(name, async () => {
        if (!isWorkbook(name)) return void check(name, textOf(file));
        const reading = await readBytes(name, readFileSync(file));
        const lines = [...textOf(`${file}.expected`).matchAll(/^(\S+) (.+)$/gm)];
        const expected = lines.map(([, place, what]) => ({ place, what }));
        expect(reading, expected, ({ start }) => reading.addressOf(start).cell);
      });
    }
  });
}
