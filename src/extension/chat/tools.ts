import { vscode } from '../vscode';
import { assess } from '../../core/assess';
import type { Design } from '../../core/design/schema';
import type { Part } from '../../core/catalog/catalog';
import { lookUp } from '../../core/catalog/part-number';
import { evaluate } from '../../core/rating/evaluate';
import { t } from '../../core/l10n';
import { scenarioOf } from '../../core/design/scenario';
import { adviceFor } from '../../core/selection/advice';
import { select } from '../../core/selection/select';
import { section, toPlainText, type Block } from '../../views/blocks';
import { partPage } from '../../views/part';
import { answerBlocks, dutyTable, groundsBlocks, workingList } from '../../views/result';
import { selectionBlocks } from '../../views/selection';
import { subjectOf } from '../commands/arguments';
import { filterOf } from '../commands/filter';
import type { Configuration, Options } from '../workspace/configuration';
import type { Readings } from '../workspace/readings';

type Answer = (design: Design, options: Options) => Block[];

function partOf({ part: typed = '' }: Design, { catalog }: Options): Part {
  const { part, error } = lookUp(typed, catalog);
  if (!part) throw new Error(error);
  return part;
}

/** Each answers as the command line does, with the duty as it was read and every assumption. The keys are the manifest's. */
const TOOLS: Record<string, Answer> = {
  nb_lookUpPart: (design, options) => partPage(partOf(design, options), options.catalog),

  nb_assessDuty(design, options) {
    const part = partOf(design, options);
    const scenario = scenarioOf(design, options.defaultDuty);
    const assessment = assess(part, scenario, options.rules);
    return [
      ...answerBlocks(assessment, scenario, adviceFor(part, design, options)),
      ...section(t('Duty'), dutyTable(scenario)),
      ...groundsBlocks(assessment, evaluate(part, scenario)),
      ...section(t('Working'), workingList(assessment)),
      ...section(t('Source'), { kind: 'text', text: t(part.source) }),
    ];
  },

  nb_selectPart(design, { catalog, defaultDuty, rules }) {
    const scenario = scenarioOf(design, defaultDuty);
    const selection = select(catalog, scenario, filterOf(design, catalog), rules);
    return [...selectionBlocks(selection, scenario, design.all === true), ...section(t('Duty'), dutyTable(scenario))];
  },
};

/** Lets an assistant quote the product's figures. What is thrown reaches it as the reason, so that it can ask again. */
export function registerChatTools(readings: Readings, configuration: Configuration): vscode.Disposable[] {
  return Object.entries(TOOLS).map(([name, answer]) =>
    vscode.lm.registerTool<object>(name, {
      async invoke({ input }) {
        const { design } = await subjectOf([{ ...input }], readings);
        const options = await configuration.optionsFor(vscode.window.activeTextEditor?.document.uri);
        return new vscode.LanguageModelToolResult([
          new vscode.LanguageModelTextPart(toPlainText(answer(design, options))),
        ]);
      },
    }),
  );
}
