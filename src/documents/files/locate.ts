/** The parts of a URI that say where a file is. */
export interface Location {
  scheme: string;
  authority: string;
  path: string;
}

const DRIVE = /^\/[a-z]:(?=\/|$)/i;

/** Where a path in the settings leads, whichever system it was written for. A relative one needs a folder. */
export function locate(name: string, folder?: Location): Location | undefined {
  const typed = name.replaceAll('\\', '/').replace(/^\/\/\?\/(UNC\/)?/i, (_, isShare) => (isShare ? '//' : ''));
  const [, server, onServer = ''] = /^\/\/([^/]+)(.*)/.exec(typed) ?? [];
  if (server) return { scheme: 'file', authority: server, path: resolved(onServer) };

  const { scheme, authority, path } = folder ?? { scheme: 'file', authority: '', path: '' };
  const isOnShare = scheme === 'file' && authority !== '';
  if (DRIVE.test(`/${typed}`)) return { scheme, authority: isOnShare ? '' : authority, path: resolved(typed) };
  // On Windows, a path from the root stays on the folder's drive or share.
  const root = (isOnShare ? /^\/[^/]+/ : DRIVE).exec(path)?.[0] ?? '';
  if (typed.startsWith('/')) return { scheme, authority, path: root + resolved(typed) };
  return folder && { scheme, authority, path: root + resolved(`${path.slice(root.length)}/${typed}`) };
}

function resolved(path: string): string {
  const steps: string[] = [];
  for (const step of path.split('/')) {
    if (step === '..') steps.pop();
    else if (step !== '' && step !== '.') steps.push(step);
  }
  return `/${steps.join('/')}`;
}
