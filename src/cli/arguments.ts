import { parseArgs } from 'node:util';
import { oneOf, t } from '../core/l10n';

const FLAGS = {
  json: { type: 'boolean' },
  format: { type: 'string' },
  output: { type: 'string', short: 'o' },
  series: { type: 'string' },
  bore: { type: 'string' },
  form: { type: 'string' },
  sealed: { type: 'boolean' },
  unsealed: { type: 'boolean' },
  'max-outer': { type: 'string' },
  inch: { type: 'boolean' },
  all: { type: 'boolean' },
  verbose: { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

type Flag = keyof typeof FLAGS;
type Flags = { [Name in Flag]?: (typeof FLAGS)[Name]['type'] extends 'string' ? string : boolean };

const COMMAND_FLAGS = {
  show: ['json'],
  list: ['json', 'series'],
  life: ['json', 'verbose'],
  select: ['json', 'series', 'bore', 'form', 'sealed', 'unsealed', 'max-outer', 'inch', 'all'],
  check: ['json', 'format', 'verbose'],
  report: ['format', 'output'],
} satisfies Record<string, Flag[]>;

export interface Call {
  command?: keyof typeof COMMAND_FLAGS;
  operands: string[];
  flags: Flags;
}

export function parseCall(args: string[]): Call {
  // Not strict, so that the messages are ours, and in the user's language.
  const { values, tokens } = parseArgs({
    args,
    options: FLAGS,
    allowPositionals: true,
    strict: false,
    tokens: true,
  });
  const { positionals, series } = gather(tokens);
  const [name, ...operands] = positionals;
  if (name === 'help') return { operands, flags: { help: true } };
  const command =
    name === undefined ? undefined : choice(name, Object.keys(COMMAND_FLAGS) as NonNullable<Call['command']>[]);
  const allowed: string[] = ['help', 'version', ...(command ? COMMAND_FLAGS[command] : [])];
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    if (!allowed.includes(token.name))
      throw new Error(t('{0} is not an option here. See nb-bearings --help.', token.rawName));
    const takesValue = FLAGS[token.name as Flag].type === 'string';
    if (takesValue && (!token.value || token.value.startsWith('--')))
      throw new Error(t('{0} needs a value.', token.rawName));
    if (!takesValue && token.value !== undefined) throw new Error(t('{0} takes no value.', token.rawName));
  }
  return { command, operands, flags: { ...(values as Flags), series } };
}

type Token = NonNullable<ReturnType<typeof parseArgs>['tokens']>[number];

/** PowerShell takes `--series TK,SRE` for a list, which may arrive as several arguments. */
function gather(tokens: Token[]): { positionals: string[]; series?: string } {
  const [positionals, series]: [string[], string[]] = [[], []];
  let inSeries = false;
  for (const token of tokens) {
    if (token.kind === 'positional') {
      // A part has digits, a pair has a sign and a file has a dot.
      inSeries &&= positionals.length > 0 && /^[a-z][a-z,-]*$/i.test(token.value);
      (inSeries ? series : positionals).push(token.value);
    } else {
      inSeries = token.kind === 'option' && token.name === 'series';
      if (token.kind === 'option' && inSeries) series.push(token.value ?? '');
    }
  }
  return { positionals, series: series.length > 0 ? series.join(',') : undefined };
}

function find<Choice extends string>(typed: string, choices: readonly Choice[]): Choice | undefined {
  return choices.find((each) => each.toLowerCase() === typed.trim().toLowerCase());
}

/** The one of `choices` that was typed, in any case. */
export function choice<Choice extends string>(typed: string, choices: readonly Choice[]): Choice {
  const found = find(typed, choices);
  if (!found) throw new Error(t('“{0}” is not known. Use {1}.', typed, oneOf(choices)));
  return found;
}

/** Those of `choices` that were typed, between commas or, as PowerShell passes them, spaces. A name may hold a space too. */
export function several(typed: string, choices: readonly string[]): string[] {
  const names = typed.split(',').flatMap((piece) => find(piece, choices) ?? piece.split(' ').filter(Boolean));
  return (names.length > 0 ? names : [typed]).map((name) => choice(name, choices));
}
