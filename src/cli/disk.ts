import fs from 'node:fs';
import path from 'node:path';
import { t } from '../core/l10n';
import { reasonOf } from '../core/validation';
import { loadText, type Files, type Loaded } from '../documents';
import { takeReadAhead } from './read-ahead';

type Disk = Pick<typeof fs, 'lstatSync' | 'readdirSync' | 'readFileSync' | 'statSync'>;
type Kind = 'file' | 'folder' | undefined;

/** The files under a folder. Nothing else runs meanwhile, so the synchronous calls are the quicker ones. */
export function diskFiles(root: string, disk: Disk = fs, encoding?: string): Files {
  const attempt =
    <Value>(act: (file: string) => Value) =>
    (file: string) =>
      new Promise<Value>((resolve) => resolve(act(path.resolve(root, file))));
  return {
    size: attempt((file) => disk.statSync(file).size),
    read: async (file) => {
      const whole = path.resolve(root, file);
      return (await takeReadAhead(whole)) ?? disk.readFileSync(whole);
    },
    // The detector is slow to start, and most files never need it.
    decode: async (_, bytes) => (await import('./decode')).decode(bytes, encoding),
    list: attempt((folder) =>
      disk.readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
        const kind = entry.isSymbolicLink() ? kindOfLink(path.join(folder, entry.name), disk) : kindOfEntry(entry);
        return kind ? [{ name: entry.name, isFolder: kind === 'folder' }] : [];
      }),
    ),
  };
}

const kindOfEntry = (entry: fs.Dirent | fs.Stats): Kind =>
  entry.isDirectory() ? 'folder' : entry.isFile() ? 'file' : undefined;

/** Windows lists every reparse point as a link, a folder synced to the cloud among them. Only `lstat` tells a true one. */
function kindOfLink(file: string, disk: Disk): Kind {
  const kind = kindOf(file, disk);
  return kind === 'folder' && disk.lstatSync(file).isSymbolicLink() ? undefined : kind;
}

export function kindOf(file: string, disk: Disk = fs): Kind {
  try {
    return kindOfEntry(disk.statSync(file));
  } catch {
    return undefined;
  }
}

export function sizeOf(file: string): Promise<number> {
  return diskFiles('.')
    .size(file)
    .catch(() => 0);
}

export function fileError(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return t('No such file or folder.');
  if (code === 'EISDIR') return t('It is a folder.');
  if (code === 'ENOSPC') return t('The disk is full.');
  if (code === 'EBUSY') return t('Another program has it locked. Close it there.');
  return code === 'EACCES' || code === 'EPERM' ? t('Permission denied.') : reasonOf(error);
}

/** `encoding` is the project's `files.encoding`. */
export function load(file: string, encoding?: string): Promise<Loaded> {
  return loadText(file, diskFiles('.', fs, encoding)).catch((error: unknown) => ({ refusal: fileError(error) }));
}
