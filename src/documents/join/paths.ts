import { locate, type Location } from '../files/locate';
import { folderOf } from './design';

const stepsOf = (path: string): string[] => path.split('/').filter(Boolean);

function parentOf({ scheme, authority, path }: Location): Location {
  return { scheme, authority, path: folderOf(path) };
}

/** The path that a design file gives for another file. There is none to another drive or server. */
export function pathFrom(design: Location, to: Location): string | undefined {
  const [from, goal] = [stepsOf(parentOf(design).path), stepsOf(to.path)];
  const isDrive = /^[a-z]:$/i.test(goal[0] ?? '');
  const isSame = (a = '', b = ''): boolean => (isDrive ? a.toLowerCase() === b.toLowerCase() : a === b);
  if (design.scheme !== to.scheme || design.authority !== to.authority || (isDrive && !isSame(from[0], goal[0])))
    return undefined;
  let shared = 0;
  while (shared < from.length && isSame(from[shared], goal[shared])) shared++;
  return [...from.slice(shared).map(() => '..'), ...goal.slice(shared)].join('/');
}

/** A file or a folder that has been renamed or moved. */
export interface Move {
  from: Location;
  to: Location;
}

export function afterMoves(file: Location, moves: readonly Move[]): Location {
  const { scheme, authority, path } = file;
  const move = moves.find(
    ({ from }) => from.scheme === scheme && from.authority === authority && `${path}/`.startsWith(`${from.path}/`),
  );
  if (!move) return { scheme, authority, path };
  const { from, to } = move;
  return { scheme: to.scheme, authority: to.authority, path: to.path + path.slice(from.path.length) };
}

/** What a path in a design must become to lead to the same file after some moves, or nothing if it still does. */
export function pathAfterMoves(path: string, design: Location, moves: readonly Move[]): string | undefined {
  const before = locate(path, parentOf(design));
  if (!before) return undefined;
  const [moved, wanted] = [afterMoves(design, moves), afterMoves(before, moves)];
  return locate(path, parentOf(moved))?.path === wanted.path ? undefined : pathFrom(moved, wanted);
}
