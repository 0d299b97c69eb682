import { readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { t } from '../core/l10n';
import { loadText, type Files, type Loaded } from '../documents/files/load';
import { reasonOf } from '../core/validation';

/** The files under a folder. Nothing else runs meanwhile, so the synchronous calls are the quicker ones. */
export function diskFiles(root: string): Files {
  const attempt =
    <Value>(act: (file: string) => Value) =>
    (file: string) =>
      new Promise<Value>((resolve) => resolve(act(path.resolve(root, file))));
  return {
    size: attempt((file) => statSync(file).size),
    read: attempt((file) => readFileSync(file)),
    list: attempt((folder) =>
      readdirSync(folder, { withFileTypes: true })
        .filter(
          (entry) =>
            entry.isDirectory() ||
            entry.isFile() ||
            (entry.isSymbolicLink() && kindOf(path.join(folder, entry.name)) === 'file'),
        )
        .map((entry) => ({ name: entry.name, isFolder: entry.isDirectory() })),
    ),
  };
}

export function kindOf(file: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(file);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

export function fileError(error: unknown): string {
  const { code } = error as NodeJS.ErrnoException;
  if (code === 'ENOENT') return t('No such file or folder.');
  return code === 'EACCES' ? t('Permission denied.') : reasonOf(error);
}

export function load(file: string): Promise<Loaded> {
  return loadText(file, diskFiles('.')).catch((error: unknown) => ({ refusal: fileError(error) }));
}
