import { DUTY_KEYS, KEYS, offeredUnits } from '../core/duty/keys';
import { t } from '../core/l10n';
import { section, toPlainText } from '../views/blocks';

const EXAMPLES = [
  'nb-bearings show SR20UU',
  'nb-bearings life SRE20 load=30 stroke=200 cpm=10 rpm=15 fw=1.5',
  'nb-bearings select load=167 stroke=900 speed=30 life=15000h fw=1.5 --series TK',
  'nb-bearings check bom.csv cad/',
  'nb-bearings report x-axis.nb.json --output x-axis.html',
  'nb-bearings report . --format markdown',
];

export function helpText(): string {
  const commands = [
    ['show PART', t('What the catalogue says about a part')],
    ['list', t('The usual part numbers of every size')],
    ['life PART key=value…', t('Life and limits under a duty')],
    ['select key=value…', t('The parts that pass a duty, best first')],
    ['check PATH…', t('Findings in files, folders and globs')],
    ['report PART key=value…', t('A calculation report')],
    ['report PATH…', t('A review of every part in files, folders and globs')],
  ];
  const options = [
    ['--json', t('Print JSON, unrounded, in N and mm')],
    ['--format FORMAT', 'check: text, json, sarif, github; report: html, markdown'],
    ['-o, --output FILE', t('report: write to a file')],
    ['--series TK,SRE', t('list, select: only these series, such as LM-L for THK’s long bush')],
    ['--bore MM', t('select: only this bore')],
    ['--form FORM', 'select: bush, flange, block, open, rail, spline'],
    ['--sealed, --unsealed', t('select: with or without seals')],
    ['--max-outer MM', t('select: the largest size across the shaft')],
    ['--inch', t('select: inch shafts in place of metric ones')],
    ['--verbose', t('check: each part with its duty and verdict; life: all assumptions and the working')],
    ['--all', t('select: every part that passes, not just the best few')],
    ['-h, --help, -v, --version', ''],
  ];
  const keys = DUTY_KEYS.map((key) => {
    const { label, choices, example } = KEYS[key];
    const accepted = choices ? Object.keys(choices) : offeredUnits(key).map(({ symbol }) => symbol);
    return [key, label(), accepted.join(', ') || t('such as {0}', example)];
  });
  return toPlainText([
    { kind: 'text', text: t('nb-bearings: checks and sizes Nippon Bearing (NB) linear bearings') },
    ...section(
      t('Commands'),
      { kind: 'table', rows: commands },
      { kind: 'text', text: `  ${t('life, select and report also take a design file: FILE.nb.json')}` },
    ),
    ...section(t('Options'), { kind: 'table', rows: options }),
    ...section(t('Duty keys (the first unit is the default)'), { kind: 'table', rows: keys }),
    ...section(t('Examples'), { kind: 'table', rows: EXAMPLES.map((example) => [example]) }),
    {
      kind: 'heading',
      level: 2,
      text: t('Exit code: 0 with no warnings, 1 with warnings, 2 for a wrong call or an unreadable file.'),
    },
  ]);
}
