import { existsSync, readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { readSeries, type Series } from '../src/core/catalog/schema';

const FOLDER = path.join(__dirname, '..', 'catalog');

const FAMILY = 'family.json';

/** A series in a subfolder takes every key that it lacks from the `family.json` beside it. */
function dataOf(file: string): unknown {
  const read = (name: string): object => JSON.parse(readFileSync(name, 'utf8')) as object;
  const family = path.join(path.dirname(file), FAMILY);
  return { ...(existsSync(family) && read(family)), ...read(file) };
}

/** Every series in `catalog/`, validated: the rated ones first, then accessories. */
export function bundledSeries(folder = FOLDER): Series[] {
  // File managers and editors leave files of their own.
  const isSeries = (name: string): boolean =>
    /^[^.].*\.json$/.test(path.basename(name)) && path.basename(name) !== FAMILY && path.dirname(name) !== 'common';
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter(isSeries);
  const all = names.map((name) => {
    const { value, problems } = readSeries(dataOf(path.join(folder, name)));
    if (!value) throw new Error(`catalog/${name}: ${problems.map(({ message }) => message).join(' ')}`);
    return value;
  });
  const order = ({ ratingBasis, form, series }: Series): string =>
    `${ratingBasis ?? 'none'} ${['bush', 'flange'].includes(form) ? 0 : 1} ${series}`;
  return all.sort((a, b) => (order(a) < order(b) ? -1 : 1));
}
