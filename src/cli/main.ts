import { useTranslations } from '../core/l10n';
import { reasonOf } from '../documents/files/load';
import japanese from '../../l10n/bundle.l10n.ja.json';
import { version } from '../../package.json';
import { parseCall, type Call } from './arguments';
import { check } from './check';
import { life, list, report, select, show } from './commands';
import { helpText } from './help';
import { complain, EXIT, print, type ExitCode } from './output';

const COMMANDS = { show, list, life, select, check, report } satisfies Record<NonNullable<Call['command']>, unknown>;

async function run(args: string[]): Promise<ExitCode> {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  if ((LC_ALL || LC_MESSAGES || LANG)?.startsWith('ja')) useTranslations(japanese);
  const call = parseCall(args);
  if (call.flags.version) print(`${version}\n`);
  else if (call.command && !call.flags.help) return COMMANDS[call.command](call);
  else print(helpText());
  return args.length === 0 ? EXIT.error : EXIT.clean;
}

// A reader such as `head` may close the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') complain(error.message);
});

run(process.argv.slice(2)).then(
  (code) => (process.exitCode = Math.max(code, Number(process.exitCode ?? 0))),
  (error: unknown) => complain(reasonOf(error)),
);
