import { judge, type Standing } from '../core/assess';
import type { Part } from '../core/catalog/catalog';
import { unlistedMessage } from '../core/catalog/part-number';
import { unbundledMessage, type Unbundled } from '../core/catalog/unrated';
import { isDutyKey } from '../core/duty/keys';
import { readDuty, type DutyReading } from '../core/duty/read';
import { t } from '../core/l10n';
import { isFailure, raise } from '../core/rules';
import type { Finding } from '../core/rules/rule';
import { worstOf } from '../core/verdict';
import { scenarioOfDuty } from '../core/scenario';
import type { LooseUnit } from './apart/loose-units';
import { withDistantReported } from './apart/trials';
import { withUnitsReported } from './apart/unit-trials';
import type { Findings } from './findings';
import { hardestCase, loadCasesOf } from './load-cases';
import type { CheckedMention, PlacedFinding } from './reading';
import type { WrittenDuty } from './recognition/mention';
import type { Environment } from './settings';
import type { Span } from './span';
import type { Cell, PlacedEntry, Unread } from './tables/row';

type Duty = DutyReading<PlacedEntry>;

function placeOne(
  { code, severity, message, field }: Finding,
  { start, end }: Span,
  mention?: CheckedMention,
): PlacedFinding {
  return { code, severity, message, field, start, end, mention };
}

export function place(findings: readonly Finding[], span: Span, mention?: CheckedMention): PlacedFinding[] {
  return findings.map((finding) => placeOne(finding, span, mention));
}

/** The findings about a part number itself. */
export function numberFindings(mention: CheckedMention, { rules }: Environment): PlacedFinding[] {
  const { number, text, inName } = mention;
  if (number.status === 'unbundled') return [];
  if (number.status !== 'listed') return place(raise(number.status, unlistedMessage(number), rules), mention, mention);
  // A CAD program chose the spelling of its names, and a common number has no one spelling.
  if (text === number.partNumber || inName || number.part.commonNumber) return [];
  const message = t('“{0}” is written {1} in the catalogue.', text, number.partNumber);
  return place(raise('spelling', message, rules), mention, mention);
}

/** Applies the rules to one mention after another, each finding at the value at fault. */
export class Checker {
  private readonly hasDefaults: boolean;
  /** The parts on one line share a duty, which is read once. */
  private last?: { written: WrittenDuty; cases: Duty[] };
  private readonly reported = new Set<Unread>();

  constructor(
    private readonly environment: Environment,
    private readonly findings: Findings,
    private readonly keepsMentions: () => boolean,
    private readonly looseUnits: readonly LooseUnit[],
  ) {
    this.hasDefaults = Object.keys(environment.defaultDuty).length > 0;
  }

  /** Also reads the mention's duty into it. */
  check(mention: CheckedMention): Standing {
    const { number } = mention;
    if (number.status === 'unbundled') return this.checkUnrated(mention, number);
    if (number.status === 'listed') mention.written &&= this.withApartReported(mention.written, number.part);
    for (const unread of mention.written?.unread ?? []) this.reportUnread(unread);
    if (number.status === 'listed') {
      this.report(numberFindings(mention, this.environment));
      return this.checkDuty(mention, number.part);
    }
    if (this.findings.isFull && !this.keepsMentions() && this.environment.rules[number.status] === undefined)
      return 'fail';
    const isShown = this.report(numberFindings(mention, this.environment));
    for (const duty of this.casesOf(mention)) this.report(this.faultsOf((mention.duty = duty), mention));
    return isShown ? 'fail' : 'not-checked';
  }

  /** One mistake gets one finding, so a repeat has only its own spelling to answer for. */
  checkRepeat(mention: CheckedMention, first: CheckedMention): void {
    if (mention.number.status === 'listed' && mention.text !== first.text)
      this.report(numberFindings(mention, this.environment));
    if (mention.written) Object.assign(mention, { duty: first.duty, cases: first.cases });
    mention.standing = first.standing;
  }

  checkStray(annotation: Span): void {
    const message = t('This duty reaches no part. Put it on the part’s line, or alone on the line above.');
    this.report(place(raise('stray-annotation', message, this.environment.rules), annotation));
  }

  checkFaulty(cell: Cell): void {
    this.report(place(raise('bad-value', cell.fault ?? '', this.environment.rules), cell));
  }

  private checkUnrated(mention: CheckedMention, number: Unbundled): Standing {
    const { written } = mention;
    if (!written || (written.entries.length === 0 && !written.unread)) return 'no-duty';
    mention.duty = this.casesOf(mention)[0];
    const message = `${unbundledMessage(number)} ${t('Its duty is not checked.')}`;
    this.report(place(raise('unrated', message, this.environment.rules), mention, mention));
    return 'not-checked';
  }

  private withApartReported(written: WrittenDuty, part: Part): WrittenDuty {
    const { looseUnits, environment } = this;
    const duty = written.distant ? withDistantReported(written, part, environment) : written;
    return looseUnits.length > 0 ? withUnitsReported(duty, part, looseUnits, environment) : duty;
  }

  private reportUnread(unread: Unread): void {
    if (this.reported.has(unread)) return;
    if (unread.header) this.reported.add(unread);
    const findings = place(raise('unread', unread.message, this.environment.rules), unread);
    this.report(findings.map((finding) => ({ ...finding, unread })));
  }

  private checkDuty(mention: CheckedMention, part: Part): Standing {
    const { written } = mention;
    if (!written) return 'no-duty';
    const cases = this.casesOf(mention);
    const only = cases.length === 1 ? cases[0] : undefined;
    const standing = only
      ? this.judgeCase(mention, part, (mention.duty = only))
      : this.judgeCases(mention, part, cases);
    // With the rule off the core says nothing, but a duty that is all unread is still not checked.
    return written.unread && standing === 'no-duty' ? 'not-checked' : standing;
  }

  private judgeCases(mention: CheckedMention, part: Part, cases: Duty[]): Standing {
    const standings = cases.map((duty) => this.judgeCase(mention, part, duty));
    const standing = worstOf(standings);
    if (!standing) return 'no-duty';
    const worst = cases.filter((_, index) => standings[index] === standing);
    mention.duty =
      worst.length > 1 && this.keepsMentions() ? hardestCase(part, worst, this.environment.rules) : worst[0];
    mention.cases = cases;
    return standing;
  }

  private judgeCase(mention: CheckedMention, part: Part, duty: Duty): Standing {
    const { findings, standing } = judge(part, scenarioOfDuty(duty), this.environment.rules);
    if (findings.length === 0) return standing;
    const placed = this.faultsOf(duty, mention);
    for (const finding of findings) {
      const { code, message, field = '' } = finding;
      // The header has the first of these, and the faults are placed already.
      if (code === 'unread' || duty.problems.some((problem) => problem.message === message)) continue;
      placed.push(placeOne(finding, (isDutyKey(field) && duty.sources[field]) || mention, mention));
    }
    const isShown = this.report(placed);
    return standing === 'fail' && !isShown ? 'not-checked' : standing;
  }

  /** Returns whether a warning among them is not silenced. */
  private report(findings: readonly PlacedFinding[]): boolean {
    let isShown = false;
    for (const finding of findings) if (this.findings.add(finding) && isFailure(finding)) isShown = true;
    return isShown;
  }

  private casesOf({ written }: CheckedMention): Duty[] {
    if (!written || (written.entries.length === 0 && !written.fault && !written.unread && !this.hasDefaults)) return [];
    if (this.last?.written === written) return this.last.cases;
    const cases = loadCasesOf(written.entries).map((entries) => {
      const duty = readDuty(entries, this.environment.defaultDuty);
      if (written.fault) duty.problems.push(written.fault);
      if (written.unread) duty.unread = written.unread;
      return duty;
    });
    this.last = { written, cases };
    return cases;
  }

  private faultsOf({ problems }: Duty, mention: CheckedMention): PlacedFinding[] {
    return problems.flatMap(({ message, field, entry }) => {
      const span = entry ? spanOfEntry(entry) : (mention.written?.fault ?? mention);
      return place(raise('bad-value', message, this.environment.rules, field), span, mention);
    });
  }
}

/** An unknown key is at fault itself; otherwise its value is. */
function spanOfEntry(entry: PlacedEntry): Span {
  return (!isDutyKey(entry.key) && entry.keySpan) || entry;
}
