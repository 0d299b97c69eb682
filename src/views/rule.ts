import { t } from '../core/l10n';
import type { Rule } from '../core/rating/rules/rule';
import { escapeMarkdown } from './blocks';

/** A rule's explanation and example as Markdown. */
export function ruleText({ explanation, example, exampleFile = 'a.python' }: Rule): string {
  return `${escapeMarkdown(explanation())}\n\n\`\`\`${exampleFile.split('.').at(-1)}\n${example}\n\`\`\``;
}

/** The page that a finding's code links to. */
export function rulePage(rule: Rule): string {
  return [
    `# ${rule.code}`,
    ruleText(rule),
    t(
      'Default severity: {0}. Silence one line with `nb-ignore {1}`, or change the rule in the `nb.rules` setting.',
      rule.severity,
      rule.code,
    ),
  ].join('\n\n');
}
