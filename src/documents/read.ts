import { judge, type Standing } from '../core/assess';
import { t } from '../core/l10n';
import { isFailure, raise } from '../core/rules';
import { reasonOf } from '../core/validation';
import { Checker, place } from './check';
import { checkDesignFile, isDesignFile } from './design-file';
import { isWorkbook, type Loaded } from './files/load';
import { Findings } from './findings';
import { cellAddresses } from './formats/sheets';
import { MAX_TEXT_BYTES, Refusal, tooLarge } from './limits';
import { emptyTally, type CheckedMention, type Reading, type Tally } from './reading';
import { findMentions } from './recognition';
import type { Environment } from './settings';
import { Lines } from './span';

interface Options {
  /** Keeps the findings and the counts, but not the mentions, which are most of a large BOM's memory. */
  findingsOnly?: boolean;
}

/** Text in, mentions and findings out. The name chooses the format. It never throws. */
export function readDocument(name: string, text: string, environment: Environment, options: Options = {}): Reading {
  try {
    if (text.length > MAX_TEXT_BYTES) throw new Refusal(tooLarge());
    const reading = unchecked(name, text);
    return isDesignFile(name) ? checkDesign(reading, environment) : checkText(reading, environment, options);
  } catch (error) {
    // Even a fault of ours in one file must not stop the check of the others.
    return refused(name, error instanceof Refusal ? error.message : t('Not checked: {0}', reasonOf(error)));
  }
}

/** As `readDocument`, for a file as it was loaded, which may be a workbook. */
export function readLoaded(name: string, loaded: Loaded, environment: Environment, options?: Options): Reading {
  if (loaded.text === undefined) return refused(name, loaded.refusal);
  const reading = readDocument(name, loaded.text, environment, options);
  return isWorkbook(name) ? { ...reading, addressOf: cellAddresses(reading.lines) } : reading;
}

type Counted = Reading & { tally: Tally };

function unchecked(name: string, text: string): Counted {
  return { name, lines: new Lines(text), partCount: 0, tally: emptyTally(), mentions: [], findings: [] };
}

function refused(name: string, refusal: string): Reading {
  return { ...unchecked(name, ''), refusal };
}

const COUNTED_AS: Record<Standing, keyof Tally> = {
  pass: 'passed',
  caution: 'passed',
  fail: 'failed',
  'not-checked': 'notChecked',
  'no-duty': 'noDuty',
};

function count(reading: Counted, mention: CheckedMention, standing: Standing): void {
  mention.standing = standing;
  reading.partCount++;
  reading.tally[COUNTED_AS[standing]]++;
}

function checkText(reading: Counted, environment: Environment, { findingsOnly = false }: Options): Reading {
  const findings = new Findings(reading.lines);
  const checker = new Checker(environment, findings, findingsOnly);
  const { strays } = findMentions(reading.name, reading.lines, environment, (mention: CheckedMention) => {
    if (mention.confidence === 'certain') count(reading, mention, checker.check(mention));
    if (!findingsOnly) reading.mentions.push(mention);
    // A finding keeps its mention, which would keep the whole row.
    else mention.row = mention.cell = mention.written = mention.duty = mention.cases = undefined;
  });
  for (const stray of strays) {
    const message = t('This duty reaches no part. Put it on the part’s line, or alone on the line above.');
    for (const finding of place(raise('stray-annotation', message, environment.rules), stray)) findings.add(finding);
  }
  reading.mentions.sort((a, b) => a.start - b.start);
  return { ...reading, ...findings.result() };
}

function checkDesign(reading: Counted, environment: Environment): Reading {
  const { mentions, findings: all } = checkDesignFile(reading.lines.text, environment);
  const findings = new Findings(reading.lines);
  const isShown = all.filter((finding) => findings.add(finding)).some(isFailure);
  for (const mention of mentions) {
    const { number, scenario } = mention;
    const judged = number.status === 'listed' && scenario ? judge(number.part, scenario, environment.rules) : undefined;
    const standing = judged?.standing ?? 'fail';
    count(reading, mention, standing === 'fail' && !isShown ? 'not-checked' : standing);
  }
  return { ...reading, mentions, ...findings.result() };
}
