import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** What the Extensions view shows. It can show no picture and follow no link that is not on the web. */
export const DETAILS_PAGE = 'media/details.md';

const FOR_DEVELOPERS = ['architecture.md', 'performance.md'];

/** Writes the manual as the extension carries it: the details page with a list of contents, and the users' pages. */
export function writeManual(folder: string): void {
  const names = readdirSync('docs').filter((name) => !name.startsWith('.') && !FOR_DEVELOPERS.includes(name));
  const contents: string[] = [];
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const text = readFileSync(path.join('docs', name), 'utf8');
    const title = /^# (.*)/.exec(text)?.[1];
    if (title) contents.push(`- [${title}](${name})`);
    // What a page points to in the repository is not packed: such a link keeps its words, and a picture goes.
    const packed = text.replace(/(!?)\[([^\]]*)\]\(([^)#]+)[^)]*\)/g, (link, picture, words: string, file: string) =>
      names.includes(file) ? link : picture ? '' : words,
    );
    writeFileSync(path.join(folder, name), title ? packed : text);
  }
  const start = readFileSync(DETAILS_PAGE, 'utf8').replace(/^## /m, `## Contents\n\n${contents.join('\n')}\n\n$&`);
  writeFileSync(path.join(folder, 'manual.md'), start);
}
