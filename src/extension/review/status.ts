import { vscode } from '../vscode';
import { number } from '../../core/format';
import { t } from '../../core/l10n';
import { once } from '../../core/once';
import { tallyText, type Tally } from '../../documents';
import { Review } from '../../review/review';
import { ReviewedFile } from '../../review/reviewed-file';
import { STANDING_ICONS } from '../../views/verdict';
import { documentAt, fileOf, pathInWorkspace } from '../workspace/files';
import type { Readings } from '../workspace/readings';
import { REVIEW, type Reviews } from './panels';

/** Shows the counts of the review of the file in front, and opens that review. A file with no part shows nothing. */
export function registerStatus(readings: Readings, reviews: Reviews): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem('nb.verdicts', vscode.StatusBarAlignment.Left);
  Object.assign(item, { name: t('NB verdicts'), command: REVIEW });
  const latest = new WeakMap<vscode.TextDocument, (() => Tally) | undefined>();

  function update(): void {
    const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
    // A design file is in front as the calculator, with no text editor.
    const document =
      input instanceof vscode.TabInputCustom ? documentAt(input.uri) : vscode.window.activeTextEditor?.document;
    const tally = reviews.active?.live.review.counts ?? (document && latest.get(document)?.());
    if (!tally || !Object.values(tally).some(Boolean)) return item.hide();
    const { failed, notChecked, passed, noDuty } = tally;
    const counts: [icon: string, count: number][] = [
      [STANDING_ICONS.fail, failed],
      [STANDING_ICONS['not-checked'], notChecked],
      [STANDING_ICONS.pass, passed],
      [STANDING_ICONS['no-duty'], noDuty],
    ];
    item.text = ['NB', ...counts.flatMap(([icon, count]) => (count > 0 ? [icon, number(count)] : []))].join(' ');
    item.tooltip = `${t('Review bearings')}\n${tallyText(tally)}`;
    item.accessibilityInformation = { label: item.tooltip, role: 'button' };
    item.show();
  }

  return [
    item,
    reviews.onDidChange(update),
    vscode.window.onDidChangeActiveTextEditor(update),
    vscode.window.tabGroups.onDidChangeTabs(update),
    vscode.window.tabGroups.onDidChangeTabGroups(update),
    readings.onDidRead(({ document, reading }) => {
      const isExcluded = reading.options.isExcluded(pathInWorkspace(fileOf(document.uri)));
      const count = (): Tally => new Review([new ReviewedFile('', '', reading, reading.options)], true).counts;
      latest.set(document, isExcluded ? undefined : once(count));
      update();
    }),
  ];
}
