import { readdirSync } from 'node:fs';
import path from 'node:path';
import { isDesignFile } from '../documents';
import { isFailure } from '../core/rating/rules';
import { reviewReport } from '../review/report';
import { Review } from '../review/review';
import { ReviewedFile } from '../review/reviewed-file';
import { kindOf } from './disk';
import { addressOf } from './join';
import { pathFrom, shown } from './paths';
import { readAll } from './readings';

/** `report PATH…`: the review of BOMs and folders, and whether it has warnings. */
export async function reviewOfPaths(
  operands: string[],
  format: 'html' | 'markdown',
): Promise<{ text: string; fails: boolean }> {
  const files: ReviewedFile[] = [];
  const folder = folderOf(operands);
  const [only = ''] = operands;
  const isFile = operands.length === 1 && kindOf(only) === 'file';
  const options = { otherDesigns: isFile ? designsBeside(only) : [] };
  for await (const { reading, project } of readAll(operands, options)) {
    const file = new ReviewedFile(addressOf(reading.name), pathFrom([folder], reading.name), reading, project);
    if (!file.isEmpty) files.push(file);
  }
  const review = new Review(files, isFile);
  const readings = [...files, ...review.designs].map(({ reading }) => reading);
  const fails = readings.some(({ findings }) => findings.some(isFailure));
  return { text: await reviewReport(review, path.basename(folder) || folder, format), fails };
}

/** The report of a BOM is that of its machine, so the designs in its folder count though they were not named. */
function designsBeside(bom: string): string[] {
  const folder = path.dirname(bom);
  return readdirSync(folder)
    .filter(isDesignFile)
    .map((name) => shown(path.join(folder, name)));
}

/** The nearest folder that holds all of the operands. It gives the machine its name. */
function folderOf(operands: string[]): string {
  // A glob is no folder, so its own folder is the first above it that exists.
  const folderAt = (name: string): string =>
    kindOf(name) === 'folder' || name === path.dirname(name) ? name : folderAt(path.dirname(name));
  const folders = operands.map((each) => path.resolve(folderAt(each)));
  let [folder = ''] = folders;
  const holdsAll = (): boolean => folders.every((each) => path.join(each, '/').startsWith(path.join(folder, '/')));
  while (!holdsAll() && folder !== path.dirname(folder)) folder = path.dirname(folder);
  return folder;
}
