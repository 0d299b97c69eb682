import { readFileSync } from 'node:fs';
import { RULES } from '../src/core/rating/rules';
import { ruleText } from '../src/views/rule';
import { formatted, writeFormatted } from './format';

const PAGE = 'docs/rules.md';
const HEAD = `<!-- Generated from src/core/rating/rules by \`npm run docs\`. -->

# Rules

Warnings and notes make up [the verdict](calculations.md#the-verdict). A value equal to its limit passes.
Silence one line with \`nb-ignore\` and the rule's code, or change its severity in [\`nb.rules\`](settings.md).`;
const LEADS = { error: 'Error', warning: 'Warning', information: 'Note', hint: 'Hint' };

/** Writes the rules page. With `--check`, fails instead if it is stale. */
export async function main(args: string[]): Promise<void> {
  const text = [HEAD, ...RULES.map((rule) => `## ${rule.code}\n\n_${LEADS[rule.severity]}._ ${ruleText(rule)}`)].join(
    '\n\n',
  );
  if (!args.includes('--check')) return writeFormatted(PAGE, text);
  if (readFileSync(PAGE, 'utf8') !== (await formatted(PAGE, text)))
    throw new Error(`${PAGE} is stale. Run: npm run docs`);
}
