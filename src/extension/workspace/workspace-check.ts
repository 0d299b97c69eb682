import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { reasonOf } from '../../core/validation';
import { Totals, type Reading, type Tally } from '../../documents';
import type { Configuration } from './configuration';
import type { Diagnostics } from '../language/diagnostics';
import { exists, fileOf, isSameOrInside, load, textUriOf } from './files';
import type { Readings } from './readings';
import { showProblems, tellTotals } from './totals-message';
import { filesAt, filesIn, walkerFor } from './walk';
import { watchFiles } from './watch';
import { inform, warn } from '../messages';

type Progress = vscode.Progress<{ message: string }>;

interface Summary {
  files: number;
  warnings: number;
  cancelled: boolean;
  tally: Tally;
}

const countsOf = (totals: Totals): string =>
  t('Files: {0}. Warnings: {1}.', totals.files, totals.atLeast(totals.warnings));

/** "NB: Check workspace". Once it has run, it keeps the findings of unopened files up to date. */
export class WorkspaceCheck implements vscode.Disposable {
  private lastRun: Promise<unknown> = Promise.resolve();
  private following?: vscode.Disposable;
  private rerun?: { timer: ReturnType<typeof setTimeout>; stale: vscode.CancellationTokenSource };
  private readonly command = vscode.commands.registerCommand('nb.checkWorkspace', () => this.runWithProgress());

  constructor(
    private readonly diagnostics: Diagnostics,
    private readonly configuration: Configuration,
    private readonly readings: Readings,
  ) {}

  private async runWithProgress(): Promise<Summary | undefined> {
    if (!vscode.workspace.workspaceFolders?.length) return void inform(t('Open a folder first.'));
    this.following ??= this.follow();
    const totals = new Totals();
    const cancelled = await vscode.window.withProgress(
      { location: vscode.ProgressLocation.Notification, title: t('Checking NB parts'), cancellable: true },
      (progress, token) => this.run(token, totals, progress),
    );
    void tellTotals(cancelled ? `${t('The check was cancelled.')} ${countsOf(totals)}` : countsOf(totals), totals);
    const { files, warnings, tally } = totals;
    if (warnings > 0) showProblems();
    return { files, warnings, cancelled, tally };
  }

  /** One run at a time, so that an older one never overwrites a newer one's findings. Tells whether it was cancelled. */
  private run(token: vscode.CancellationToken, totals = new Totals(), progress?: Progress): Promise<boolean> {
    const run = this.lastRun.then(() => this.checkAll(token, totals, progress));
    this.lastRun = run.catch((error: unknown) => warn(reasonOf(error)));
    return run;
  }

  private async checkAll(token: vscode.CancellationToken, totals: Totals, progress?: Progress): Promise<boolean> {
    const seen = new Set<string>();
    await this.diagnostics.showCatalogFindings();
    for (const folder of vscode.workspace.workspaceFolders ?? []) {
      for await (const file of filesIn(await walkerFor(folder, this.configuration), folder, '')) {
        if (token.isCancellationRequested) return true;
        // One workspace folder may lie inside another.
        if (seen.has(file.toString())) continue;
        seen.add(file.toString());
        progress?.report({ message: countsOf(totals) });
        const reading = await this.check(file);
        if (reading) totals.add(reading);
        // Problems lists a file that could not be read, with a warning.
        if (reading?.refusal) {
          totals.files++;
          totals.warnings++;
        }
      }
    }
    this.diagnostics.prune((uri) => seen.has(fileOf(uri).toString()));
    return false;
  }

  /** Returns nothing for a file that is passed over. */
  private async check(file: vscode.Uri): Promise<Reading | undefined> {
    const loaded = await load(file);
    const uri = textUriOf(file);
    if (loaded.text === undefined && ((loaded.skippable && !loaded.noteworthy) || !(await exists(file))))
      return void this.diagnostics.show(uri, undefined);
    const reading = await this.readings.ofFile(file, loaded, { findingsOnly: true });
    // The file may have been deleted while it was read, and nothing would then clear its findings.
    const isGone = reading.findings.length > 0 && !(await exists(file));
    if (!this.diagnostics.isOpen(uri)) this.diagnostics.show(uri, isGone ? undefined : reading);
    return reading;
  }

  private follow(): vscode.Disposable {
    const refresh = (uri: vscode.Uri): void => void this.refresh(fileOf(uri));
    return vscode.Disposable.from(
      watchFiles('**/*', (place) => (place ? refresh(place) : this.runSoon())),
      vscode.workspace.onDidRenameFiles(({ files }) => files.forEach(({ newUri }) => refresh(newUri))),
      vscode.workspace.onDidChangeConfiguration(
        (event) => event.affectsConfiguration('files.exclude') && this.runSoon(),
      ),
      this.diagnostics.onDidClose(refresh),
      this.configuration.onDidChange(() => this.runSoon()),
    );
  }

  private runSoon(): void {
    this.dropRerun();
    const stale = new vscode.CancellationTokenSource();
    this.rerun = { stale, timer: setTimeout(() => void this.run(stale.token), 300) };
  }

  private dropRerun(): void {
    clearTimeout(this.rerun?.timer);
    this.rerun?.stale.cancel();
  }

  /** Checks a file again, or all that a folder now holds. */
  private async refresh(place: vscode.Uri): Promise<void> {
    if (!vscode.workspace.getWorkspaceFolder(place)) return;
    const seen = new Set<string>();
    for await (const file of filesAt(place, this.configuration)) {
      seen.add(file.toString());
      await this.check(file);
    }
    const isLeft = (file: vscode.Uri): boolean => isSameOrInside(file, place) && !seen.has(file.toString());
    this.diagnostics.prune((uri) => !isLeft(fileOf(uri)));
  }

  dispose(): void {
    this.dropRerun();
    this.following?.dispose();
    this.command.dispose();
  }
}
