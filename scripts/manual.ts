import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/** What the Extensions view shows. It can show no picture and follow no link that is not on the web. */
export const DETAILS_PAGE = 'media/details.md';

const FOR_DEVELOPERS = ['architecture.md', 'performance.md'];
const FIRST_PAGE = 'guide.md';
const SCREENSHOT = /(?<=\]\()\.\.\/media\/screenshots\/([^)]+)/g;

/** Writes the manual as the extension carries it: the details page with a list of contents, and the users' pages. */
export function writeManual(folder: string): void {
  const names = readdirSync('docs').filter((name) => !name.startsWith('.') && !FOR_DEVELOPERS.includes(name));
  const contents: string[] = [];
  // VS Code's preview shows only the pictures in a page's own folder.
  const copyPicture = (link: string, picture: string): string => {
    copyFileSync(path.join('docs', link), path.join(folder, picture));
    return picture;
  };
  mkdirSync(folder, { recursive: true });
  for (const name of names) {
    const text = readFileSync(path.join('docs', name), 'utf8').replace(SCREENSHOT, copyPicture);
    const title = /^# (.*)/m.exec(text)?.[1];
    if (title) contents[name === FIRST_PAGE ? 'unshift' : 'push'](`- [${title}](${name})`);
    // What a page points to in the repository is not packed, so such a link keeps only its words.
    const packed = text.replace(/\[([^\]]*)\]\(\.\.\/[^)]*\)/g, '$1');
    writeFileSync(path.join(folder, name), title ? packed : text);
  }
  const start = readFileSync(DETAILS_PAGE, 'utf8').replace(/^## /m, `## Contents\n\n${contents.join('\n')}\n\n$&`);
  writeFileSync(path.join(folder, 'manual.md'), start);
}
