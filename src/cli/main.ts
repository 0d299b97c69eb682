import { useTranslations } from '../core/l10n';
import { reasonOf } from '../core/validation';
import { version } from '../../package.json';
import { parseCall } from './arguments';
import { languageOf } from './language';
import { complain, EXIT, print, type ExitCode } from './output';
import { readAhead } from './read-ahead';

async function run(args: string[]): Promise<ExitCode> {
  if (languageOf(process.env) === 'ja') useTranslations((await import('../../l10n/bundle.l10n.ja.json')).default);
  const call = parseCall(args);
  if (call.command === 'check' && call.operands[0]) readAhead(call.operands[0]);
  // Each command is loaded only when it is called, which keeps `check` quick to start.
  if (call.flags.version) print(`${version}\n`);
  else if (!call.command || call.flags.help) print((await import('./help')).helpText());
  else if (call.command === 'check') return (await import('./check')).check(call);
  else return (await import('./commands')).commands[call.command](call);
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
