import { vscode } from '../vscode';
import { number } from '../../core/format';
import { t } from '../../core/l10n';
import { Totals } from '../../documents/totals';
import { STANDING_ICONS } from '../../views/verdict';
import { documentAt, fileOf, pathInWorkspace } from '../workspace/files';
import type { Readings } from '../workspace/readings';
import { REVIEW, type Reviews } from './panels';

/** Counts the verdicts of the file in front, and opens its review. A file with no part shows nothing. */
export function registerStatus(readings: Readings, reviews: Reviews): vscode.Disposable[] {
  const item = vscode.window.createStatusBarItem('nb.verdicts', vscode.StatusBarAlignment.Left);
  Object.assign(item, { name: t('NB verdicts'), command: REVIEW });
  const latest = new WeakMap<vscode.TextDocument, Totals | undefined>();

  function update(): void {
    const { input } = vscode.window.tabGroups.activeTabGroup.activeTab ?? {};
    // A design file is in front as the calculator, with no text editor.
    const document =
      input instanceof vscode.TabInputCustom ? documentAt(input.uri) : vscode.window.activeTextEditor?.document;
    const totals = reviews.active?.live.review.totals ?? (document && latest.get(document));
    if (!totals?.parts) return item.hide();
    const { failed, notChecked, passed, noDuty } = totals.tally;
    const counts: [icon: string, count: number][] = [
      [STANDING_ICONS.fail, failed],
      [STANDING_ICONS['not-checked'], notChecked],
      [STANDING_ICONS.pass, passed],
      [STANDING_ICONS['no-duty'], noDuty],
    ];
    item.text = ['NB', ...counts.flatMap(([icon, count]) => (count > 0 ? [icon, number(count)] : []))].join(' ');
    item.tooltip = `${t('Review bearings')}\n${totals.standings}`;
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
      latest.set(document, isExcluded ? undefined : new Totals().add(reading));
      update();
    }),
  ];
}
