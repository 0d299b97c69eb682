import ignore, { type Ignore } from 'ignore';
import type { Matcher } from './globs';
import type { Files } from './load';

/** Version control, installed packages, macOS's `._` companions, and the lock files of an open workbook. */
const NEVER = /(?:^|\/)(?:\.git|\.hg|\.svn|node_modules|(?:\._|~\$|\.~lock\.)[^/]*)(?:\/|$)/;

export function isNeverChecked(path: string): boolean {
  return NEVER.test(path);
}

const parentOf = (path: string): string => path.slice(0, Math.max(0, path.lastIndexOf('/')));
const inside = (folder: string, name: string): string => (folder ? `${folder}/${name}` : name);

/** Finds the files to check under one root, honouring every `.gitignore` and the excludes. Paths are relative to the root. */
export class Walker {
  private readonly rules = new Map<string, Promise<Ignore | undefined>>();

  /** Rules from above `top` do not apply. */
  constructor(
    private readonly files: Files,
    private readonly isExcluded: Matcher,
    private readonly top = '',
  ) {}

  /** A folder that is asked for by name is walked, even if it is itself ignored. */
  async *walk(folder: string, onError: (path: string, error: unknown) => void): AsyncIterable<string> {
    if (folder !== this.top && (await this.skips(folder, true))) {
      const isExcluded = this.isExcluded(folder) ? () => false : this.isExcluded;
      yield* new Walker(this.files, isExcluded, folder).walk(folder, onError);
      return;
    }
    const pending = [folder];
    for (let current = pending.pop(); current !== undefined; current = pending.pop()) {
      const parent = current;
      const entries = await this.files.list(parent).catch((error: unknown) => (onError(parent, error), []));
      const folders: string[] = [];
      for (const { name, isFolder } of entries.sort((a, b) => (a.name < b.name ? -1 : 1))) {
        const path = inside(parent, name);
        if (await this.skips(path, isFolder)) continue;
        if (isFolder) folders.push(path);
        else yield path;
      }
      pending.push(...folders.reverse());
    }
  }

  async skips(path: string, isFolder = false): Promise<boolean> {
    if (isNeverChecked(path.slice(this.top.length)) || this.isExcluded(path)) return true;
    return (await this.rulesIn(parentOf(path)))?.ignores(isFolder ? `${path}/` : path) ?? false;
  }

  private rulesIn(folder: string): Promise<Ignore | undefined> {
    const rules = this.rules.get(folder) ?? this.readRules(folder);
    this.rules.set(folder, rules);
    return rules;
  }

  /** One list for a folder, the nearest file's patterns last, so that they can bring back what an outer file ignores. */
  private async readRules(folder: string): Promise<Ignore | undefined> {
    const [outer, own] = await Promise.all([
      this.rulesAround(folder),
      this.files.read(inside(folder, '.gitignore')).catch(() => undefined),
    ]);
    if (!own) return outer;
    const lines = new TextDecoder().decode(own).split(/\r?\n/);
    // Git folds case on Windows and macOS only. Not folding skips the fewest files, and the same ones everywhere.
    return ignore({ allowRelativePaths: true, ignoreCase: false })
      .add(outer ?? [])
      .add(lines.flatMap((line) => fromRoot(line, folder) ?? []));
  }

  /** A repository inside another, such as a submodule, has only its own rules, unless it is ignored whole. */
  private async rulesAround(folder: string): Promise<Ignore | undefined> {
    const outer = folder === this.top ? undefined : await this.rulesIn(parentOf(folder));
    if (!outer || outer.ignores(`${folder}/`)) return outer;
    return this.files.size(inside(folder, '.git')).then(
      () => undefined,
      () => outer,
    );
  }
}

/** A line of a folder's `.gitignore`, as the root's would have to say it. */
function fromRoot(line: string, folder: string): string | undefined {
  const [, negation = '', pattern = ''] = /^(!?)(.*?)(?<!\\) *$/.exec(line) ?? [];
  if (line.startsWith('#') || /^\/?$/.test(pattern)) return undefined;
  const anchored = /\/./.test(pattern) ? pattern.replace(/^\//, '') : `**/${pattern}`;
  return `${negation}/${inside(folder.replace(/[\\*?[]/g, '\\$&'), anchored)}`;
}
