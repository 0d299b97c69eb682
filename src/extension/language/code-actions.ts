import { vscode } from '../vscode';
import { t } from '../../core/l10n';
import { fixesFor, ignoreEdits, mappingsFor, type Edit, type PlacedFinding, type Span } from '../../documents';
import { MAP_COLUMN, mapColumn } from './map-column';
import { SOURCE } from './to-diagnostics';
import { reopenCommand } from '../workspace/encoding';
import { WORKBOOK_SCHEME } from '../workspace/files';
import type { DocumentReading, Readings } from '../workspace/readings';
import { offsetOf, rangeOf, workspaceEdit } from '../workspace/ranges';

const { QuickFix, SourceFixAll } = vscode.CodeActionKind;
const FIX_ALL = SourceFixAll.append('nb');
/** A selection may cover a whole BOM; nobody reads a menu for all of it. */
const MAX_FINDINGS = 10;

export function registerCodeActions(readings: Readings): vscode.Disposable[] {
  const provider: vscode.CodeActionProvider = {
    async provideCodeActions(document, range, context, token) {
      const asked = context.triggerKind === vscode.CodeActionTriggerKind.Invoke || context.only !== undefined;
      const reading = asked ? await readings.of(document) : await readings.settled(document, token);
      if (!reading) return [];
      // A workbook cannot be edited here, but its columns can be mapped.
      if (document.uri.scheme === WORKBOOK_SCHEME)
        return columnFixes(document.uri, reading, range, context.diagnostics);
      if (context.only?.intersects(FIX_ALL)) return reading.garbled ? [] : fixAll(document.uri, reading, FIX_ALL, 1);
      if (!reading.garbled) return quickFixes(document.uri, reading, range, context.diagnostics);
      if (!context.diagnostics.some(({ source }) => source === SOURCE)) return [];
      const command = reopenCommand(document.uri);
      return [Object.assign(new vscode.CodeAction(command.title, QuickFix), { command })];
    },
  };
  return [
    vscode.languages.registerCodeActionsProvider('*', provider, { providedCodeActionKinds: [QuickFix, FIX_ALL] }),
    vscode.commands.registerCommand(MAP_COLUMN, mapColumn),
  ];
}

function action(
  title: string,
  kind: vscode.CodeActionKind,
  uri: vscode.Uri,
  reading: DocumentReading,
  edits: Edit[],
): vscode.CodeAction {
  return Object.assign(new vscode.CodeAction(title, kind), { edit: workspaceEdit(uri, reading, edits) });
}

/** A failing row's fixes are offered on its part number too. */
function findingsAt(reading: DocumentReading, range: vscode.Range): PlacedFinding[] {
  const [start, end] = [offsetOf(reading, range.start), offsetOf(reading, range.end)];
  const inRange = (span: Span | undefined): boolean => span !== undefined && span.start <= end && span.end >= start;
  return reading.findings.filter((finding) => inRange(finding) || inRange(finding.mention)).slice(0, MAX_FINDINGS);
}

function diagnosticsFor(
  finding: PlacedFinding,
  reading: DocumentReading,
  shown: readonly vscode.Diagnostic[],
): vscode.Diagnostic[] {
  const range = rangeOf(reading, finding);
  return shown.filter(
    (each) => each.source === SOURCE && each.message.endsWith(finding.message) && each.range.isEqual(range),
  );
}

/** These change the setting `nb.columns`, and not the text. */
function columnFixes(
  uri: vscode.Uri,
  reading: DocumentReading,
  range: vscode.Range,
  shown: readonly vscode.Diagnostic[],
): vscode.CodeAction[] {
  return findingsAt(reading, range).flatMap((finding) =>
    mappingsFor(finding).map(({ title, header, meaning }) =>
      Object.assign(new vscode.CodeAction(title, QuickFix), {
        command: { title, command: MAP_COLUMN, arguments: [uri, header, meaning] },
        diagnostics: diagnosticsFor(finding, reading, shown),
      }),
    ),
  );
}

function quickFixes(
  uri: vscode.Uri,
  reading: DocumentReading,
  range: vscode.Range,
  shown: readonly vscode.Diagnostic[],
): vscode.CodeAction[] {
  const findings = findingsAt(reading, range);
  const actionsFor = (
    finding: PlacedFinding,
    fixes: { title: string; edits: Edit[]; safe?: boolean }[],
  ): vscode.CodeAction[] => {
    const diagnostics = diagnosticsFor(finding, reading, shown);
    return fixes.map(({ title, edits, safe }) =>
      Object.assign(action(title, QuickFix, uri, reading, edits), { diagnostics, isPreferred: safe }),
    );
  };
  const actions = [
    ...columnFixes(uri, reading, range, shown),
    ...findings.flatMap((finding) =>
      actionsFor(
        finding,
        fixesFor(finding, reading, reading.options).filter(({ isAlternative }) => !isAlternative),
      ),
    ),
    ...(findings.some(({ code }) => code === 'spelling') ? fixAll(uri, reading, QuickFix, 2) : []),
    ...findings.flatMap((finding) => {
      const edits = ignoreEdits(finding, reading);
      return actionsFor(finding, edits ? [{ title: t('Ignore {0} on this line', finding.code), edits }] : []);
    }),
  ];
  return actions.filter(({ title }, index) => actions.findIndex((other) => other.title === title) === index);
}

function fixAll(
  uri: vscode.Uri,
  reading: DocumentReading,
  kind: vscode.CodeActionKind,
  least: number,
): vscode.CodeAction[] {
  const edits = reading.findings
    .filter(({ code }) => code === 'spelling')
    .flatMap((finding) => fixesFor(finding, reading, reading.options))
    .flatMap((fix) => (fix.safe ? fix.edits : []));
  return edits.length >= least ? [action(t('Fix the spelling of all part numbers'), kind, uri, reading, edits)] : [];
}
