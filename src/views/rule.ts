import { t } from '../core/l10n';
import type { Rule } from '../core/rules/rule';
import { escapeMarkdown } from './blocks';

/** A rule's explanation as Markdown, for the editor and for the manual. */
export function rulePage(
  { code, severity, explanation, example, exampleFile = 'a.python' }: Rule,
  level: number,
): string {
  return [
    `${'#'.repeat(level)} ${code}`,
    escapeMarkdown(explanation()),
    `\`\`\`${exampleFile.split('.').at(-1)}\n${example}\n\`\`\``,
    t(
      'Default severity: {0}. Silence one line with `nb-ignore {1}`, or change the rule in the `nb.rules` setting.',
      severity,
      code,
    ),
  ].join('\n\n');
}
