import path from 'node:path';
import { loadGlobs, loadWalk, type Files } from '../documents';
import { diskFiles } from './disk';

const isGlob = (text: string): boolean => /[*?]|\[.+\]|\{.*,.*\}/.test(text);

/** Does for an operand what a Unix shell would have, as those of Windows do not. One that is no glob stays as it is. */
export async function expand(operand: string, files = diskFiles('.'), platform = path): Promise<string[]> {
  const isWindows = platform.sep === '\\';
  // In "My parts\", the last backslash escapes the quote, which no name on Windows can hold.
  const typed = isWindows ? operand.replace(/"$/, '').replaceAll('\\', '/') : operand;
  const { root } = platform.parse(typed);
  const rest = typed.slice(root.length);
  if (!isGlob(rest)) return [typed];

  const { wholeMatcher } = await loadGlobs();
  const steps = rest.split('/').filter(Boolean);
  let found = [root];
  for (const [index, step] of steps.entries()) {
    const matches = wholeMatcher([step], { nocase: isWindows });
    const isLast = index === steps.length - 1;
    const next: string[][] = [];
    for (const folder of found) {
      // A last `**` is the folder itself, whose check takes all that is in it.
      if (step === '**') next.push(isLast ? [folder || '.'] : await foldersFrom(folder, files));
      else if (!isGlob(step)) next.push(await existing(inside(folder, step), files));
      else {
        const entries = await entriesOf(folder, files);
        const takesFiles = isLast && !rest.endsWith('/');
        const wanted = entries.filter(({ name, isFolder }) => (isFolder || takesFiles) && matches(name));
        next.push(wanted.map(({ name }) => inside(folder, name)));
      }
    }
    found = next.flat();
  }
  return found.sort();
}

const inside = (folder: string, name: string): string =>
  /^$|[/:]$/.test(folder) ? folder + name : `${folder}/${name}`;

function existing(file: string, files: Files): Promise<string[]> {
  return files.size(file).then(
    () => [file],
    () => [],
  );
}

/** A folder that cannot be listed is an error, as its files would be missed unseen. */
async function entriesOf(folder: string, files: Files): ReturnType<Files['list']> {
  const { isNeverChecked } = await loadWalk();
  return (await files.list(folder || '.')).filter(({ name }) => !isNeverChecked(name));
}

async function foldersFrom(top: string, files: Files): Promise<string[]> {
  const folders = [top];
  for (const folder of folders) {
    for (const { name, isFolder } of await entriesOf(folder, files))
      if (isFolder && !name.startsWith('.')) folders.push(inside(folder, name));
  }
  return folders;
}
