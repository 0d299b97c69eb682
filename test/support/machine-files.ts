import path from 'node:path';
import { Designs, linked } from '../../src/documents/join/designs';
import { refused } from '../../src/documents/read';
import { Review } from '../../src/review/review';
import { ReviewedFile } from '../../src/review/reviewed-file';
import { rowOf } from '../../src/review/row';
import { environment, read } from './documents';

/** Joins some files as a front end does, and reviews them all, or the one that `only` names. A design may be given as data. */
export async function joined(files, { settings, only }: { settings?; only? } = {}) {
  const env = environment(settings);
  const textOf = (label) => (typeof files[label] === 'string' ? files[label] : JSON.stringify(files[label]));
  const fileAt = (label) => ({
    file: `/${label}`,
    label,
    reading: label in files ? read(label, textOf(label), settings) : refused(label, 'There is no such file.'),
  });
  const follow = async (from, typed) => fileAt(path.posix.join(from, '..', typed).slice(1));
  const all = Object.keys(files).map(fileAt);
  const designs = new Designs((await Promise.all(all.map((each) => linked(each, env, follow)))).filter(Boolean));
  const readingOf = (each) =>
    designs.all.find(({ file }) => file === each.file)?.reading ?? designs.joinedTo(each, env);
  const readings = Object.fromEntries(all.map((each) => [each.label, readingOf(each)]));
  const reviewed = (only ? [only] : Object.keys(files)).map(
    (label) => new ReviewedFile(`/${label}`, label, readings[label], env),
  );
  const review = new Review(reviewed, only !== undefined);
  const rows = (await review.list()).map((group) => rowOf(group));
  const messages = (label) => readings[label].findings.map(({ code, message }) => `${code}: ${message}`);
  return { review, rows, readings, messages };
}
