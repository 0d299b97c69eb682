import picomatch from 'picomatch/posix';

export type Matcher = (path: string) => boolean;

/** As in VS Code's globs, round brackets are part of a name, as in `Old (2019)`. No name holds a bar, so `(a|b)` is still a choice. */
function withPlainBrackets(glob: string): string {
  return glob.replace(/\\.|\([^()]*\|[^()]*\)|[()]/g, (found) => (found.length === 1 ? `\\${found}` : found));
}

/** Tests a whole path. macOS may store an accent apart from its letter, so both sides are composed first. */
export function wholeMatcher(globs: readonly string[], options: { dot?: boolean; nocase?: boolean } = {}): Matcher {
  if (globs.length === 0) return () => false;
  const matches = picomatch(
    globs.map((glob) => withPlainBrackets(glob.normalize())),
    { ...options, nonegate: true, posix: true, fastpaths: false },
  );
  return (path) => matches(path.normalize());
}

/** A backslash is Windows' separator, unless it escapes a bracket. */
const withSlashes = (glob: string): string => glob.replace(/\\(?![()[\]{}])/g, '/').replace(/(?<=.)\/$/, '');

/** Globs from the workspace folder, as in `files.exclude`. A match on a folder covers all that is in it. */
export function anchoredMatcher(globs: readonly string[]): Matcher {
  const paths = globs.map((glob) => withSlashes(glob).replace(/^\.?\//, '')).filter(Boolean);
  return wholeMatcher(
    paths.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true },
  );
}

/** The globs of `nb.exclude`. As in .gitignore, one with no slash before its end matches at any depth. */
export function excludeMatcher(globs: readonly string[]): Matcher {
  return anchoredMatcher(globs.map(withSlashes).map((glob) => (glob.includes('/') ? glob : `**/${glob}`)));
}
