import { t } from '../core/l10n';
import { toHtml, toMarkdown, type Block } from './blocks';
import { escapeXml } from './pictures/svg';

/** Each verdict is told by its word, so a print in grey loses nothing. */
const STYLE = `
body { font: 9pt/1.35 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 180mm; margin: 0 auto; }
@media screen { body { padding: 12mm 4mm; } .sheet { margin-top: 14mm; } }
h1 { font-size: 18pt; margin: 0; overflow-wrap: anywhere; }
h2 { font-size: 12pt; margin: 14pt 0 4pt; border-bottom: 1.5px solid; }
h3 { font-size: 9pt; margin: 8pt 0 1pt; }
h2, h3, thead { break-after: avoid; }
p, ul { margin: 3pt 0; overflow-wrap: anywhere; }
ul { padding-left: 12pt; }
table { border-collapse: collapse; width: 100%; margin: 2pt 0; font-size: 8pt; }
th, td { text-align: left; vertical-align: top; padding: 1pt 8pt 1pt 0; border-bottom: 1px solid #d8dee4; overflow-wrap: break-word; }
thead th, tbody th { font-weight: 400; color: #59636e; }
thead th { border-color: #8c959f; }
th > span { font-weight: 600; color: #1f2328; }
small { display: block; font-size: 7.5pt; color: #59636e; overflow-wrap: anywhere; }
.short { white-space: nowrap; }
tr, li, figure, .columns { break-inside: avoid; }
figure { margin: 4pt 0; }
svg { max-width: 100%; height: auto; }
figcaption { font-size: 7.5pt; color: #59636e; }
.pass { --status: #1a7f37; }
.caution { --status: #9a6700; }
.fail { --status: #cf222e; }
.not-checked { --status: #0969da; }
.no-duty { --status: #59636e; }
.strong { margin: 10pt 0 4pt; padding-left: 8pt; border-left: 4pt solid; color: var(--status); font-size: 16pt; font-weight: 600; }
.verdict { color: var(--status); font-weight: 600; }
progress { display: block; width: 100%; max-width: 44mm; height: 3pt; margin: 1pt 0; border: 0; background: #d8dee4; appearance: none; print-color-adjust: exact; }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: var(--status); }
progress::-moz-progress-bar { background: var(--status); }
.signatures table { margin: 10pt 0 14pt; table-layout: fixed; }
.signatures thead th { border: 0; }
.signatures thead th:is(:first-child, :last-child) { width: 16%; }
.signatures tbody :is(th, td) { height: 9mm; padding: 0 4pt; border: 1px solid #8c959f; vertical-align: middle; }
:is(.axes, .parts) table { table-layout: fixed; }
:is(.axes, .parts) :is(th, td) { padding-block: 2.5pt; white-space: normal; }
:is(.axes, .parts) thead th:nth-child(1) { width: 18%; }
:is(.axes, .parts) thead th:nth-child(2) { width: 12%; }
.axes thead th:nth-child(3) { width: 15%; }
.axes thead th:nth-child(5) { width: 18%; }
.parts thead th:nth-child(1) { width: 15%; }
.parts thead th:first-child:nth-last-child(4) { width: 32%; }
.parts thead th:nth-child(3) { width: 8.5%; }
.parts thead th:nth-child(5) { width: 21%; }
.parts td:nth-child(4) { font-size: 7.5pt; }
.sheet { position: relative; break-before: page; }
.sheet table { line-height: 1.2; }
.sheet ul { break-inside: avoid; }
.sheet h2 { margin-top: 0; padding-right: 45mm; }
.sheet .strong { position: absolute; top: 0; right: 0; margin: 0; border: 0; font-size: 12pt; }
.checks td:last-child { padding-right: 0; }
.checks progress { float: right; width: 24mm; margin-top: 4pt; }
.columns { display: grid; grid-template-columns: 6fr 5fr; gap: 8mm; }
.column tbody th { width: 52%; }
table + table { margin-top: 6pt; }
.pictures { display: grid; grid-template-columns: 1fr 1fr; gap: 0 8mm; margin-top: 4pt; }
.pictures svg { display: block; max-height: 54mm; }
.working table { table-layout: fixed; font-size: 7.5pt; }
.working :is(th, td) { white-space: normal; }
.working thead th:nth-child(1) { width: 17%; }
.working thead th:nth-child(2) { width: 23%; }
.working thead th:nth-child(3) { width: 37%; }
.small-print, .sheet :is(p, ul) { font-size: 8pt; }
.order { break-inside: avoid; }
.order tbody th { color: inherit; font-weight: 600; }`;

/** A text as a CSS string, in which no character can end the string or the style. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ]/gu, (char) => `\\${(char.codePointAt(0) ?? 32).toString(16).padStart(6, '0')} `)}"`;

/** Each sheet of paper says what it belongs to, and its number. */
const pageStyle = (title: string): string => `
@page { size: A4; margin: 14mm 15mm 16mm; font: 7.5pt system-ui, sans-serif; color: #59636e;
  @bottom-left { content: ${cssString(title)}; }
  @bottom-right { content: counter(page) " / " counter(pages); }
}`;

/** As the second line, it keeps a report that lies in a workspace from being read as a BOM. */
const MARK = '<!-- A report by nb-bearings, which does not check it again. -->';

export function reportFormatOf(fileName: string): 'html' | 'markdown' {
  return /\.(?:md|markdown)$/i.test(fileName) ? 'markdown' : 'html';
}

/** Blocks as a file of their own: HTML that prints on A4 and loads nothing, or Markdown. */
export function toDocument(title: string, blocks: readonly Block[], format: 'html' | 'markdown'): string {
  if (format === 'markdown') return toMarkdown(blocks).replace('\n', `\n${MARK}\n`);
  return `<!doctype html>
${MARK}
<html lang="${escapeXml(t('en'))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<style>${pageStyle(title)}${STYLE}
</style>
</head>
<body>
<main>
${toHtml(blocks)}
</main>
</body>
</html>
`;
}
