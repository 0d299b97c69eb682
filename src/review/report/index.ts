import { withLabels } from '../../core/design/fields';
import { t } from '../../core/l10n';
import { evaluate } from '../../core/rating/evaluate';
import { scenarioOfMention } from '../../documents';
import { group, section, textBlocks, type Block } from '../../views/blocks';
import { toDocument } from '../../views/document';
import { checkBlocks, groundsOf, partLine, pictureGroup } from '../../views/report/axis';
import { headBlocks } from '../../views/report/head';
import { methodBlocks } from '../../views/report/method';
import { judgedIn } from '../groups';
import type { Review } from '../review';
import { labelledAssessmentOf, rowOf } from '../row';
import { axesOf, type Axis } from './axes';
import { fileNotes, namesOf } from './file-notes';
import { orderBlocks } from './order';
import { axesTable, notSizedBlocks, partBlocks, stackBlocks, verdictOf, type Line } from './summary';

/** GitHub drops a summary of more than 1 MiB. HTML holds everything. */
const MOST_IN_MARKDOWN = 200;

/** The report of a machine: its verdict, each of its axes, the method, and the parts to order. */
export async function reviewReport(review: Review, name: string, format: 'html' | 'markdown'): Promise<string> {
  const most = format === 'html' ? Infinity : MOST_IN_MARKDOWN;
  const groups = await review.list();
  const lines = groups.slice(0, most).map((each): Line => ({ group: each, row: rowOf(each, most / 10) }));
  const axes = axesOf(groups);
  const { assumed, method } = assumptionsOf(lines);
  const parts = groups.flatMap(({ places: [{ mention }] }) =>
    mention.number.status === 'listed' ? mention.number.part : [],
  );
  const subject = [t('Linear bearing calculation'), review.isAlone && review.files[0]?.label];
  const blocks: Block[] = [
    ...headBlocks({ name, subject: subject.filter(Boolean).join(' · '), ...verdictOf(review, groups) }),
    ...section(t('Axes'), ...axesTable(axes.slice(0, most)), ...stackBlocks(axes.slice(0, most))),
    ...notSizedBlocks(lines),
    ...partBlocks(review, lines, groups.length, most),
    // GitHub shows no picture that a summary holds.
    ...axes.slice(0, most / 10).flatMap((axis) => withLabels(() => axisSheet(axis, format === 'html'))),
    ...group(
      'small-print',
      ...section(t('Assumptions for the parts with a duty of their own'), { kind: 'list', items: assumed }),
    ),
    ...methodBlocks(
      method,
      parts,
      axes.some(({ part }) => part.mention.scenario?.cycle),
    ),
    ...fileNotes(review, most),
    ...orderBlocks(groups, axes, most),
  ];
  return toDocument(name, blocks, format);
}

function axisSheet({ part: counted, line }: Axis, withPictures: boolean): Block[] {
  const { number } = counted.mention;
  const [scenario, assessment] = [scenarioOfMention(counted.mention), labelledAssessmentOf(counted)];
  if (!scenario || !assessment || number.status !== 'listed') return [];
  const { part } = number;
  const axis = { evaluation: evaluate(part, scenario), assessment };
  return group(
    'sheet',
    { kind: 'heading', level: 2, text: line.name },
    { kind: 'text', strong: true, standing: line.standing, text: line.verdict },
    ...textBlocks(`${partLine(part)} · ${line.label}`),
    ...checkBlocks(axis),
    ...(withPictures ? pictureGroup(axis) : []),
    ...groundsOf(axis),
  );
}

/** An axis has its own assumptions on its sheet. Those of the other rows are said once, with the parts that they are for. */
function assumptionsOf(lines: readonly Line[]): { assumed: string[]; method: string[] } {
  const partsBySentence = new Map<string, Set<string>>();
  const method = new Set<string>();
  for (const { group: row } of lines) {
    for (const part of judgedIn(row)) {
      const assessment = labelledAssessmentOf(part);
      if (!assessment) continue;
      for (const sentence of assessment.method) method.add(sentence);
      const name = `${assessment.partNumber} (${part.reviewed.placeOf(part.mention, true).label})`;
      for (const sentence of part.mention.design ? [] : assessment.mainAssumptions.map(({ text }) => text))
        partsBySentence.set(sentence, (partsBySentence.get(sentence) ?? new Set<string>()).add(name));
    }
  }
  const assumed = [...partsBySentence].map(([sentence, parts]) => `${namesOf([...parts])}: ${sentence}`);
  return { assumed, method: [...method] };
}
