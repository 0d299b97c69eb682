import { vscode } from './vscode';
import { useTranslations } from '../core/l10n';
import { registerBrowse } from './commands/browse';
import { registerCalculator } from './calculator/open';
import { registerChatTools } from './chat/tools';
import { registerAlternatives } from './language/alternatives';
import { registerCodeActions } from './language/code-actions';
import { registerCompletion } from './language/completion';
import { Configuration } from './workspace/configuration';
import { registerContextKey } from './language/context-key';
import { registerDecorations } from './language/decorations';
import { Diagnostics } from './language/diagnostics';
import { registerEncoding } from './workspace/encoding';
import { registerEstimate } from './commands/estimate';
import { registerFileCheck } from './workspace/file-check';
import { registerGive } from './commands/give';
import { registerHover } from './language/hover';
import { registerInlayHints } from './language/inlay-hints';
import { registerDetails } from './commands/details';
import { registerOpenDesign } from './join/open-design';
import { registerDesignProblems } from './join/problems';
import { registerRenames } from './join/renames';
import { registerSizeAxis } from './join/size-axis';
import { registerPages } from './commands/pages';
import { Readings } from './workspace/readings';
import { Reviews } from './review/panels';
import { registerStatus } from './review/status';
import { registerSample } from './commands/sample';
import { registerSelect } from './commands/select';
import { WorkspaceCheck } from './workspace/workspace-check';

/** Only registers: the settings and the catalogue are read when a document first needs them. */
export function activate({ subscriptions, extensionUri }: vscode.ExtensionContext): void {
  useTranslations(vscode.l10n.bundle);
  const configuration = new Configuration();
  const readings = new Readings(configuration);
  const diagnostics = new Diagnostics(readings, configuration);
  const reviews = new Reviews(extensionUri, { configuration, readings });
  subscriptions.push(
    configuration,
    readings,
    diagnostics,
    new WorkspaceCheck(diagnostics, configuration, readings),
    ...registerCalculator({ extensionUri, configuration, readings }),
    reviews,
    ...registerStatus(readings, reviews),
    ...registerDesignProblems(readings, diagnostics, configuration),
    ...registerRenames(readings.join),
    ...registerOpenDesign(),
    ...registerSizeAxis(extensionUri, { readings, reviews, configuration }),
    ...registerHover(readings),
    ...registerDetails(readings),
    ...registerCodeActions(readings),
    ...registerAlternatives(readings),
    ...registerCompletion(configuration),
    ...registerInlayHints(readings, configuration),
    ...registerDecorations(readings),
    ...registerContextKey(readings),
    ...registerEncoding(readings),
    ...registerEstimate(readings, configuration),
    ...registerGive(readings),
    ...registerSelect(readings, configuration),
    ...registerBrowse(readings, configuration),
    ...registerFileCheck(readings),
    ...registerPages(extensionUri, configuration),
    ...registerChatTools(readings, configuration),
    ...registerSample(),
  );
}
