import ignore, { type Ignore } from 'ignore';
import picomatch from 'picomatch/posix';
import type { Files } from './load';

/** Version control, installed packages, and the lock files of an open workbook. */
const NEVER = /(?:^|\/)(?:\.git|\.hg|\.svn|node_modules|~\$[^/]*)(?:\/|$)/;

/** Tests a path, relative to the workspace, against globs. A match on a folder covers all that is in it. */
export function globMatcher(globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const trimmed = globs.map((glob) => glob.replace(/^\.?\/(?=.)|(?<=.)\/$/g, ''));
  // As in .gitignore, a glob with no slash matches at any depth.
  const anywhere = trimmed.map((glob) => (glob.includes('/') ? glob : `**/${glob}`));
  return picomatch(
    anywhere.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, nonegate: true },
  );
}

/** Finds the files to check under one root, honouring every `.gitignore` and the excludes. Paths are relative to the root. */
export class Walker {
  private readonly gitignores = new Map<string, Promise<Ignore | undefined>>();

  constructor(
    private readonly files: Files,
    private readonly isExcluded: (path: string) => boolean,
  ) {}

  /** A folder that is asked for by name is walked, even if it is itself ignored. */
  async *walk(folder: string, onError: (path: string, error: unknown) => void): AsyncIterable<string> {
    const floor = folder && (await this.skips(folder, true)) ? folder : '';
    const pending = [folder];
    for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
      const parent = current;
      const entries = await this.files.list(parent).catch((error: unknown) => (onError(parent, error), []));
      const folders: string[] = [];
      for (const { name, isFolder } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = parent ? `${parent}/${name}` : name;
        if (await this.skips(path, isFolder, floor)) continue;
        if (isFolder) folders.push(path);
        else yield path;
      }
      pending.push(...folders.reverse());
    }
  }

  /** Rules from above `floor` do not apply. */
  async skips(path: string, isFolder = false, floor = ''): Promise<boolean> {
    if (NEVER.test(path.slice(floor.length)) || (this.isExcluded(path) && !(floor && this.isExcluded(floor))))
      return true;
    const steps = path.split('/');
    // The nearest .gitignore that has a say decides.
    for (let depth = steps.length - 1; depth >= (floor ? floor.split('/').length : 0); depth--) {
      const rules = await this.gitignoreIn(steps.slice(0, depth).join('/'));
      const result = rules?.test(steps.slice(depth).join('/') + (isFolder ? '/' : ''));
      if (result?.ignored || result?.unignored) return result.ignored;
    }
    return false;
  }

  private gitignoreIn(folder: string): Promise<Ignore | undefined> {
    let rules = this.gitignores.get(folder);
    if (!rules) {
      rules = this.files.read(folder ? `${folder}/.gitignore` : '.gitignore').then(
        (bytes) => ignore({ allowRelativePaths: true }).add(new TextDecoder().decode(bytes)),
        () => undefined,
      );
      this.gitignores.set(folder, rules);
    }
    return rules;
  }
}
