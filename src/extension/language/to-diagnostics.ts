import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { isFailure } from '../../core/rating/rules';
import type { Severity } from '../../core/rating/rules/rule';
import type { Reading } from '../../documents';
import { commandUri } from './links';
import { rangeOf } from '../workspace/ranges';

export const SOURCE = 'NB';
/** VS Code draws no more squiggles than this in a file. */
const MAX_SHOWN = 500;
const SEVERITIES: Record<Severity, vscode.DiagnosticSeverity> = {
  error: vscode.DiagnosticSeverity.Error,
  warning: vscode.DiagnosticSeverity.Warning,
  information: vscode.DiagnosticSeverity.Information,
  hint: vscode.DiagnosticSeverity.Hint,
};

export function diagnosticsOf(reading: Reading): vscode.Diagnostic[] {
  const { findings, refusal, addressOf } = reading;
  const note = (message: string, severity: vscode.DiagnosticSeverity): vscode.Diagnostic =>
    Object.assign(new vscode.Diagnostic(new vscode.Range(0, 0, 0, 0), message, severity), { source: SOURCE });
  if (refusal) return [note(refusal, vscode.DiagnosticSeverity.Warning)];

  const cut = findings.length > MAX_SHOWN;
  const shown = cut
    ? [...findings.filter(isFailure), ...findings.filter((finding) => !isFailure(finding))].slice(0, MAX_SHOWN - 1)
    : findings;
  const diagnostics = shown.map((finding) => {
    const address = addressOf?.(finding.start);
    const message = address ? `${address.sheet}!${address.cell}: ${finding.message}` : finding.message;
    const diagnostic = new vscode.Diagnostic(rangeOf(reading, finding), message, SEVERITIES[finding.severity]);
    return Object.assign(diagnostic, {
      source: SOURCE,
      code: { value: finding.code, target: commandUri('nb.explainRule', finding.code) },
    });
  });
  if (!cut) return diagnostics;
  const total = reading.cut ? `${findings.length}+` : findings.length;
  const message = t('Only {0} of {1} findings are shown. “nb-bearings check --json” lists more.', shown.length, total);
  return [note(message, vscode.DiagnosticSeverity.Information), ...diagnostics];
}
