import * as vscode from 'vscode';
import { useTranslations } from '../core/l10n';
import { registerBrowse } from './browse';
import { CalculatorPanels } from './calculator/panel';
import { DesignEditor } from './calculator/design-editor';
import { registerCodeActions } from './code-actions';
import { registerCompletion } from './completion';
import { Configuration } from './configuration';
import { registerContextKey } from './context-key';
import { registerDecorations } from './decorations';
import { Diagnostics } from './diagnostics';
import { registerEncoding } from './encoding';
import { registerEstimate } from './estimate';
import { registerFileCheck } from './file-check';
import { registerHover } from './hover';
import { registerInlayHints } from './inlay-hints';
import { registerPages } from './pages';
import { Readings } from './readings';
import { registerSample } from './sample';
import { registerSelect } from './select';
import { WorkspaceCheck } from './workspace-check';

/** Only registers: the settings and the catalogue are read when a document first needs them. */
export function activate({ subscriptions, extensionUri }: vscode.ExtensionContext): void {
  useTranslations(vscode.l10n.bundle);
  const configuration = new Configuration();
  const readings = new Readings(configuration);
  const diagnostics = new Diagnostics(readings, configuration);
  subscriptions.push(
    configuration,
    readings,
    diagnostics,
    new WorkspaceCheck(diagnostics, configuration),
    new CalculatorPanels(extensionUri, configuration, readings),
    new DesignEditor(extensionUri, configuration),
    ...registerHover(readings),
    ...registerCodeActions(readings),
    ...registerCompletion(configuration),
    ...registerInlayHints(readings, configuration),
    ...registerDecorations(readings),
    ...registerContextKey(readings),
    ...registerEncoding(readings),
    ...registerEstimate(readings, configuration),
    ...registerSelect(readings, configuration),
    ...registerBrowse(readings, configuration),
    ...registerFileCheck(readings),
    ...registerPages(configuration),
    ...registerSample(),
  );
}
