import type { Standing } from '../core/assess';
import { escapeXml, withInk, type Picture } from './pictures/svg';

/** A cell with more than a text: lines under it, the colour of a standing, and a share of a limit as a bar. */
export interface RichCell {
  text: string;
  notes?: readonly string[];
  standing?: Standing;
  usage?: number;
}
type Cell = string | RichCell;

type GroupName =
  | 'sheet'
  | 'columns'
  | 'column'
  | 'pictures'
  | 'signatures'
  | 'small-print'
  | 'axes'
  | 'parts'
  | 'checks'
  | 'working'
  | 'order';

/** A page as data. Every string in it is plain text, which each renderer escapes in its own way. */
export type Block =
  | { kind: 'heading'; text: string; level: 1 | 2 | 3 }
  | { kind: 'text'; text: string; strong?: boolean; standing?: Standing }
  | { kind: 'list'; items: string[] }
  | { kind: 'table'; head?: string[]; rows: Cell[][] }
  | { kind: 'folded'; title: string; blocks: Block[] }
  /** Blocks that paper lays out together. The name is a class in the report's style. */
  | { kind: 'group'; name: GroupName; blocks: Block[] }
  | ({ kind: 'picture' } & Picture);

export function isFilled(block: Block): boolean {
  return (block.kind === 'list' ? block.items : block.kind === 'table' ? block.rows : [block]).length > 0;
}

/** A heading over its blocks, or nothing if there is nothing in them. */
export function section(title: string, ...blocks: Block[]): Block[] {
  const filled = blocks.filter(isFilled);
  return filled.length > 0 ? [{ kind: 'heading', text: title, level: 2 }, ...filled] : [];
}

export function group(name: GroupName, ...blocks: Block[]): Block[] {
  const filled = blocks.filter(isFilled);
  return filled.length > 0 ? [{ kind: 'group', name, blocks: filled }] : [];
}

export function textBlocks(...texts: (string | false | undefined)[]): Block[] {
  return texts.flatMap((text) => (text ? [{ kind: 'text', text }] : []));
}

export function pictureBlocks(...pictures: (Picture | undefined)[]): Block[] {
  return pictures.flatMap((picture) => (picture ? [{ kind: 'picture', ...picture }] : []));
}

/** Keeps text from becoming markup, an icon or a link, even a bare address. */
export function escapeMarkdown(text: string): string {
  return escapeTerminal(text)
    .replace(/\s+/g, ' ')
    .replace(/[\\`*_[\]<>#|~&!$]|^[-+=]|(?<=^\d+)[.)](?= )/g, '\\$&')
    .replace(/:(?=\/\/)|(?<=www)\.|@/gi, '\u2060$&\u2060');
}

/** A picture in Markdown cannot see the page's colours, so it is given its own. */
export function pictureUri(picture: Picture, ink: string, paper?: string): string {
  const bytes = new TextEncoder().encode(withInk(picture.svg, ink, paper));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `data:image/svg+xml;base64,${base64}`;
}

export function markdownPicture(picture: Picture, ink: string, paper?: string): string {
  return `![${escapeMarkdown(picture.title)}](${pictureUri(picture, ink, paper)})`;
}

const linesOf = (cell: Cell): string[] => (typeof cell === 'string' ? [cell] : [cell.text, ...(cell.notes ?? [])]);

/** Markdown has no colours, but a CI summary shows these in theirs. */
const MARKS: Record<Standing, string> = { pass: '✅', caution: '⚠️', fail: '❌', 'not-checked': '❔', 'no-duty': '➖' };

function markdownCell(cell: Cell = ''): string {
  const text = linesOf(cell).map(escapeMarkdown).join('<br>');
  if (typeof cell === 'string') return text;
  if (cell.usage === undefined) return cell.standing ? `${MARKS[cell.standing]}\u00a0${text}` : text;
  const filled = Math.ceil(Math.min(1, cell.usage) * 5);
  return `${'▰'.repeat(filled)}${'▱'.repeat(5 - filled)} ${text}`;
}

function htmlCell(cell: Cell, index: number): string {
  const [name, scope] = index === 0 ? ['th', ' scope="row"'] : ['td', ''];
  if (typeof cell === 'string')
    return `<${name}${scope}${cell.length <= 12 ? ' class="short"' : ''}>${escapeXml(cell)}</${name}>`;
  const { text, notes = [], standing, usage } = cell;
  const content = [
    `<span${standing && usage === undefined ? ' class="verdict"' : ''}>${escapeXml(text)}</span>`,
    usage !== undefined && `<progress value="${Math.min(1, usage).toFixed(3)}" aria-hidden="true"></progress>`,
    ...notes.map((note) => `<small>${escapeXml(note)}</small>`),
  ];
  return `<${name}${scope}${standing ? ` class="${standing}"` : ''}>${content.filter(Boolean).join('')}</${name}>`;
}

export function toMarkdown(blocks: readonly Block[]): string {
  const row = (cells: Cell[]): string => `| ${cells.map(markdownCell).join(' | ')} |`;
  const render = (block: Block): string => {
    switch (block.kind) {
      case 'heading':
        return `${'#'.repeat(block.level)} ${escapeMarkdown(block.text)}`;
      case 'text':
        if (!block.strong) return escapeMarkdown(block.text);
        return `${block.standing ? `${MARKS[block.standing]} ` : ''}**${escapeMarkdown(block.text)}**`;
      case 'list':
        return block.items.map((item) => `- ${escapeMarkdown(item)}`).join('\n');
      case 'table':
        if (!block.head)
          return block.rows.map(([label, value]) => `- **${markdownCell(label)}**: ${markdownCell(value)}`).join('\n');
        return [row(block.head), `|${' --- |'.repeat(block.head.length)}`, ...block.rows.map(row)].join('\n');
      case 'folded':
        return `<details><summary>${escapeXml(escapeTerminal(block.title))}</summary>\n\n${toMarkdown(block.blocks)}\n</details>`;
      case 'group':
        return block.blocks.map(render).join('\n\n');
      case 'picture':
        return markdownPicture(block, '#1f2328', '#ffffff');
    }
  };
  return `${blocks.map(render).join('\n\n')}\n`;
}

/** Paper cannot be unfolded, so a folded block is a plain section unless `canFold` is set. */
export function toHtml(blocks: readonly Block[], canFold = false): string {
  const tag = (name: string, text: string, attributes = ''): string =>
    `<${name}${attributes}>${escapeXml(text)}</${name}>`;
  const row = (cells: Cell[]): string => `<tr>${cells.map(htmlCell).join('')}</tr>`;
  const render = (block: Block): string => {
    switch (block.kind) {
      case 'heading':
        return tag(`h${block.level}`, block.text);
      case 'text':
        return tag(
          'p',
          block.text,
          block.strong ? ` class="${['strong', block.standing ?? []].flat().join(' ')}"` : '',
        );
      case 'list':
        return `<ul>${block.items.map((item) => tag('li', item)).join('')}</ul>`;
      case 'table': {
        const head = block.head
          ? `<thead><tr>${block.head.map((cell) => tag('th', cell, ' scope="col"')).join('')}</tr></thead>`
          : '';
        return `<table>${head}<tbody>${block.rows.map(row).join('\n')}</tbody></table>`;
      }
      case 'folded':
        return canFold
          ? `<details>${tag('summary', block.title)}${toHtml(block.blocks)}</details>`
          : tag('h2', block.title) + toHtml(block.blocks);
      case 'group':
        return `<div class="${block.name}">\n${toHtml(block.blocks, canFold)}\n</div>`;
      case 'picture':
        return `<figure>${block.svg}${tag('figcaption', block.title)}</figure>`;
    }
  };
  return blocks.map(render).join('\n');
}

/** Keeps text from moving the cursor or changing colours in a terminal. */
export function escapeTerminal(text: string): string {
  // eslint-disable-next-line no-control-regex
  return text.replace(/[\0-\x1f\x7f-\x9f]+/g, ' ');
}

export function toPlainText(blocks: readonly Block[]): string {
  const plain = (cell: Cell): string => escapeTerminal(linesOf(cell).join(' '));
  const render = (block: Block): string[] => {
    switch (block.kind) {
      case 'heading':
        return ['', escapeTerminal(block.text)];
      case 'text':
        return [escapeTerminal(block.text)];
      case 'list':
        return block.items.map((item) => `  - ${escapeTerminal(item)}`);
      case 'table':
        return aligned([...(block.head ? [block.head] : []), ...block.rows].map((cells) => cells.map(plain)));
      case 'folded':
        return ['', escapeTerminal(block.title), ...block.blocks.flatMap(render)];
      case 'group':
        return block.blocks.flatMap(render);
      case 'picture':
        return [];
    }
  };
  return `${blocks.flatMap(render).join('\n').replace(/^\n/, '')}\n`;
}

/** In characters, of which Japanese and Chinese take two places each. */
export function widthOf(text: string): number {
  return text.length + (text.match(/[\u3000-\u9fff\uff01-\uff60]/g)?.length ?? 0);
}

function aligned(rows: string[][]): string[] {
  const widths = (rows[0] ?? []).map((_, index) => Math.max(...rows.map((cells) => widthOf(cells[index] ?? ''))));
  return rows.map((cells) =>
    `  ${cells.map((cell, index) => cell + ' '.repeat((widths[index] ?? 0) - widthOf(cell))).join('  ')}`.trimEnd(),
  );
}
