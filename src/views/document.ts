import { t } from '../core/l10n';
import { toHtml, toMarkdown, type Block } from './blocks';
import { escapeXml } from './pictures/svg';

const STYLE = `
@page { size: A4; margin: 16mm; }
body { font: 10pt/1.45 system-ui, sans-serif; color: #1f2328; background: #fff; max-width: 178mm; margin: 0 auto; }
@media screen { body { padding: 12mm 4mm; } }
h1 { font-size: 18pt; margin: 0; }
h2 { font-size: 12pt; margin: 16pt 0 5pt; border-bottom: 1.5px solid; break-after: avoid; }
p, ul { margin: 4pt 0; }
.strong { font-size: 14pt; font-weight: 600; margin-top: 10pt; }
table { border-collapse: collapse; width: 100%; margin: 4pt 0; font-size: 9pt; }
th, td { text-align: left; vertical-align: top; padding: 2.5pt 8pt 2.5pt 0; border-bottom: 1px solid #d8dee4; }
tbody th { font-weight: 400; width: 24%; color: #59636e; }
.short { white-space: nowrap; }
tr, li, figure { break-inside: avoid; }
figure { display: inline-block; vertical-align: top; margin: 4pt 2mm 4pt 0; max-width: 86mm; }
svg { max-width: 100%; height: auto; }
figcaption { font-size: 8.5pt; color: #59636e; }`;

/** For a wide table of verdicts. Each is told by its word, so a print in grey loses nothing. */
const LANDSCAPE_STYLE = `
@page { size: A4 landscape; margin: 14mm; }
body { max-width: 269mm; }
table + table { margin-top: 14pt; }
tbody th { width: 19%; color: inherit; }
td:has(.verdict) { width: 26%; }
th > span { font-weight: 600; }
small { display: block; margin-top: 1.5pt; font-size: 8pt; color: #59636e; overflow-wrap: anywhere; }
.pass { --status: #1a7f37; }
.caution { --status: #9a6700; }
.fail { --status: #cf222e; }
.not-checked { --status: #0969da; }
.no-duty { --status: #59636e; }
.verdict { display: inline-block; padding: 0 6pt; border: 1px solid; border-radius: 8pt; color: var(--status); font-weight: 600; }
.not-checked .verdict { border-style: dashed; }
progress { display: block; width: 38mm; height: 4pt; margin-top: 2pt; border: 0; background: #d8dee4; appearance: none; print-color-adjust: exact; }
progress::-webkit-progress-bar { background: none; }
progress::-webkit-progress-value { background: var(--status); }
progress::-moz-progress-bar { background: var(--status); }`;

/** As the second line, it keeps a report that lies in a workspace from being read as a BOM. */
const MARK = '<!-- A report by nb-bearings, which does not check it again. -->';

export function reportFormatOf(fileName: string): 'html' | 'markdown' {
  return /\.(?:md|markdown)$/i.test(fileName) ? 'markdown' : 'html';
}

/** Blocks as a file of their own: HTML that prints on A4 and loads nothing, or Markdown. */
export function toDocument(
  title: string,
  blocks: readonly Block[],
  format: 'html' | 'markdown',
  paper: 'portrait' | 'landscape' = 'portrait',
): string {
  if (format === 'markdown') return toMarkdown(blocks).replace('\n', `\n${MARK}\n`);
  return `<!doctype html>
${MARK}
<html lang="${escapeXml(t('en'))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<style>${STYLE}${paper === 'landscape' ? LANDSCAPE_STYLE : ''}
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
