import { t } from '../l10n';
import type { Rule } from './rule';

export const textRules: Rule[] = [
  {
    code: 'unknown-size',
    severity: 'warning',
    example: 'bush = "SR21UU"',
    explanation: () =>
      t(
        'The series is known, but the catalogue lists no such size. The quick fixes offer the nearest sizes. A later edition may have added it: if so, ignore the line or add the size in a catalogue of your own.',
      ),
  },
  {
    code: 'unknown-option',
    severity: 'warning',
    example: 'bush = "SR20BUU"',
    explanation: () =>
      t(
        'The size exists, but not with this suffix. SR-BUU starts at size 30, for example, and the open TOPBALL at size 12. The quick fixes offer the same size with other options, and the nearest size with this one.',
      ),
  },
  {
    code: 'bad-value',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: load=5mm',
    explanation: () =>
      t(
        'A key or value cannot be read, is impossible, has two readings, or contradicts another. It is never guessed at, and no life is shown while it could be wrong. The rule also covers a row with more cells than its header, a formula that was never calculated, a file so broken that a duty is lost, a housing of the wrong diameter, and a carriage that cannot carry its loads.',
      ),
  },
  {
    code: 'stray-annotation',
    severity: 'warning',
    example: 'bush = "SRE20"\nspacer = 5  # nb: rpm=400',
    explanation: () =>
      t(
        'An annotation gives a duty, but no part is within its reach, so nothing is checked against it. Put it on the part’s line, alone on a line above it, or on the bracket that opens or closes the part’s statement. A file with no part in it gets no such warning.',
      ),
  },
  {
    code: 'unread',
    severity: 'information',
    example: 'Part,Side thrust 3 (kgf)\nTK25,68',
    exampleFile: 'bom.csv',
    explanation: () =>
      t(
        'A column or key beside parts has the unit or a word of a duty, but its meaning is not certain, so its values are not used and its parts get no plain pass. The quick fixes say what it is in the setting nb.columns, or mark it as ignored. In a design file, it is an unknown key that holds a number.',
      ),
  },
  {
    code: 'spelling',
    severity: 'information',
    example: 'bush = "TK20-UU-OP"',
    explanation: () =>
      t(
        'A real part is written in an unusual way: with spaces, in lower case, in full-width letters or with its suffixes in another order. Purchasing systems match text exactly. The fix never changes which part is meant, so it is the only one that Fix All applies.',
      ),
  },
];
