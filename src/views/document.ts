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

export function reportFormatOf(fileName: string): 'html' | 'markdown' {
  return /\.(?:md|markdown)$/i.test(fileName) ? 'markdown' : 'html';
}

/** Blocks as a file of their own: HTML that prints on A4 and loads nothing, or Markdown. */
export function toDocument(title: string, blocks: readonly Block[], format: 'html' | 'markdown'): string {
  if (format === 'markdown') return toMarkdown(blocks);
  return `<!doctype html>
<html lang="${escapeXml(t('en'))}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeXml(title)}</title>
<style>${STYLE}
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
