const UNSEEN = /<(s|del|strike|script|style)\b[^<>]*>[^<]*<\/\1>|<!--[^>]*>/gi;
const TAG = /<(\/?)([a-z]+)(\d?)\b[^<>]*>/gi;

/** A page as lines of Markdown, with every offset as it was: a heading opens with hashes, and a cell with a bar. */
export function htmlAsLines(html: string): string {
  return html
    .replace(/[\r\n]/g, ' ')
    .replace(UNSEEN, (unseen) => ' '.repeat(unseen.length))
    .replace(TAG, (tag, slash: string, name: string, level: string) =>
      markFor(slash + name.toLowerCase(), Number(level)).padEnd(tag.length),
    );
}

function markFor(name: string, level: number): string {
  // `<h3>` has room for a line break, two hashes and a space.
  if (name === 'h') return `\n${level > 2 ? '##' : '#'}`;
  if (/^(?:td|th|dt|dd)$/.test(name)) return /^dt/.test(name) ? '\n|' : '|';
  if (/^\/(?:table|dl|ul|ol)$/.test(name)) return '\n\n';
  return /^(?:tr|li|p|br|div|caption|\/h)$/.test(name) ? '\n' : '';
}
