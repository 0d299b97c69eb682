import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readSeries, type Series } from '../src/core/catalog/schema';

const FOLDER = path.join(__dirname, '..', 'catalog');

/** Every file in `catalog/`, validated: rated series first, then accessories. */
export function bundledSeries(folder = FOLDER): Series[] {
  // File managers and editors leave files of their own.
  const names = readdirSync(folder).filter((name) => /^[^.].*\.json$/.test(name));
  const all = names.map((name) => {
    const { value, problems } = readSeries(JSON.parse(readFileSync(path.join(folder, name), 'utf8')));
    if (!value) throw new Error(`catalog/${name}: ${problems.map(({ message }) => message).join(' ')}`);
    return value;
  });
  const order = ({ ratingBasis, form, series }: Series): string =>
    `${ratingBasis ?? 'none'} ${['bush', 'flange'].includes(form) ? 0 : 1} ${series}`;
  return all.sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
