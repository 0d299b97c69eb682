import { t } from '../core/l10n';
import { isFailure } from '../core/rating/rules';
import { emptyTally, type Reading, type Tally } from './reading';

/** What a check has found, over any number of files. */
export class Totals {
  files = 0;
  parts = 0;
  warnings = 0;
  notes = 0;
  readonly tally = emptyTally();
  /** Some file had more findings than are kept. */
  cut = false;

  add({ refusal, partCount, findings, tally, cut }: Reading): this {
    const warnings = findings.filter(isFailure).length;
    this.files += refusal ? 0 : 1;
    this.parts += partCount;
    this.warnings += warnings;
    this.notes += findings.length - warnings;
    this.cut ||= Boolean(cut);
    for (const key of Object.keys(this.tally) as (keyof Tally)[]) this.tally[key] += tally?.[key] ?? 0;
    return this;
  }

  /** A count of findings, as it is shown. */
  atLeast(count: number): string {
    return this.cut ? `${count}+` : `${count}`;
  }

  get standings(): string {
    return tallyText(this.tally);
  }
}

export function tallyText({ passed, failed, notChecked, noDuty }: Tally): string {
  return t('Passed: {0}. Failed: {1}. Not checked: {2}. No duty: {3}.', passed, failed, notChecked, noDuty);
}
