import { t } from '../../l10n';
import type { Rule } from './rule';

export const textRules: Rule[] = [
  {
    code: 'unknown-size',
    severity: 'warning',
    example: 'bush = "SR21UU"',
    explanation: () =>
      t(
        'The series has no such size. The quick fixes offer the nearest. If a later edition has added it, ignore the line or add it in a catalogue of your own.',
      ),
  },
  {
    code: 'unknown-option',
    severity: 'warning',
    example: 'bush = "SR20BUU"',
    explanation: () =>
      t(
        'The size exists, but not with this suffix: SR-BUU starts at size 30, for example. The quick fixes offer other options and sizes.',
      ),
  },
  {
    code: 'bad-value',
    severity: 'warning',
    example: 'bush = "SRE20"  # nb: load=5mm',
    explanation: () =>
      t(
        'A value cannot be used. It may be unreadable, impossible, open to two readings, or at odds with another value. It is never guessed at, so no life is shown if it bears on the life. You also get this warning for a row with more cells than its header, a formula that was never calculated, a file with broken syntax, an empty design file, a housing of the wrong diameter, and a carriage that cannot carry a moment.',
      ),
  },
  {
    code: 'stray-annotation',
    severity: 'warning',
    example: 'bush = "SRE20"\nspacer = 5  # nb: rpm=400',
    explanation: () =>
      t(
        'An annotation’s duty reaches no part, so it is not checked. Put it on the part’s line, alone above it, or on a bracket of its statement. A file with no part gets no such warning.',
      ),
  },
  {
    code: 'unread',
    severity: 'warning',
    example: 'Part,Side thrust 3 (kgf)\nTK25,68',
    exampleFile: 'bom.csv',
    explanation: () =>
      t(
        'Something in a part’s own row, record or annotation looks like a duty, and is not understood. Or a Conditions block has an amount that the part lacks and cannot take from it. Or a number has no unit, and the file names one other than N or mm. The amount is not used, and the part is Not checked. So is a part whose shaft has a material and no hardness, and any part in a file that was read in the wrong encoding. For a column, the quick fixes say what it holds, or ignore it, in nb.columns. In a design file, any unknown key inside the carriage or the span is unread, except name, note and comment.',
      ),
  },
  {
    code: 'unrated',
    severity: 'warning',
    example: 'Part,Load (N),Stroke (mm)\nSEBS12B,200,300',
    exampleFile: 'bom.csv',
    explanation: () =>
      t(
        'The part is a linear bearing whose ratings are not bundled, such as one of NB’s profile rails. It has a duty that could not be checked, so it counts as not checked. Check it against its maker’s catalogue, or add its figures in a catalogue of your own.',
      ),
  },
  {
    code: 'not-in-bom',
    severity: 'warning',
    example: '{ "version": 1, "part": "LM8UU", "bom": "bom.csv" }',
    exampleFile: 'x-axis.nb.json',
    explanation: () =>
      t(
        'A design’s BOM cannot be read, does not list its part, or lists fewer than its designs need together. The verdict may then be for a bush that nobody will order. The quick fixes put one of the BOM’s bushes in the design. A design needs as many as it has bushes, unless it gives a quantity.',
      ),
  },
  {
    code: 'spelling',
    severity: 'information',
    example: 'bush = "TK20-UU-OP"',
    explanation: () =>
      t(
        'A real part is written in an unusual way, and purchasing systems match text exactly. The fix never changes which part is meant, so it is the only one that Fix All applies.',
      ),
  },
];
