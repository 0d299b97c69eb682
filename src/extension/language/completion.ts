import { vscode } from '../vscode';
import type { Part } from '../../core/catalog/catalog';
import { DUTY_KEYS, KEYS, offeredUnits, type DutyKey } from '../../core/duty/keys';
import { FIT_CLASSES } from '../../core/rating/fits';
import { expectationInAnnotation, expectsPart, typedPartNumber, type Expectation } from '../../documents';
import { cardOf } from '../../views/card';
import { partSummary } from '../../views/part';
import type { Configuration } from '../workspace/configuration';
import { themeInk } from './hover';
import { nameOf } from '../workspace/readings';

const { Property, EnumMember, Unit, Value } = vscode.CompletionItemKind;
const TABLE_LANGUAGES = /^plaintext$|\b[ct]sv\b/;

class PartItem extends vscode.CompletionItem {
  constructor(readonly part: Part) {
    super({ label: part.partNumber, description: partSummary(part) }, Value);
  }
}

export function registerCompletion(configuration: Configuration): vscode.Disposable[] {
  const provider: vscode.CompletionItemProvider = {
    async provideCompletionItems(document, position, _token, { triggerCharacter }) {
      if (!vscode.workspace.getConfiguration('nb', document).get('completion')) return undefined;
      const before = document.lineAt(position).text.slice(Math.max(0, position.character - 500), position.character);
      const replacing = (typed: string): vscode.Range =>
        new vscode.Range(position.translate(0, -typed.length), position);
      const expected = expectationInAnnotation(before);
      if (expected)
        return annotationItems(expected, before).map((item) =>
          Object.assign(item, { range: replacing(expected.typed) }),
        );
      if (triggerCharacter) return undefined;

      const options = await configuration.optionsFor(document.uri);
      const typed = typedPartNumber(before, options);
      if (
        typed === undefined ||
        !expectsPart(nameOf(document), document.getText(), document.offsetAt(position), options)
      )
        return undefined;
      // A number that many makers use is offered only to someone who has begun to type it.
      const isBegun = ({ partNumber }: Part): boolean => typed !== '' && partNumber.startsWith(typed.toUpperCase());
      return options.catalog.parts
        .filter((part) => !part.commonNumber || isBegun(part))
        .map((part, index) =>
          Object.assign(new PartItem(part), { range: replacing(typed), sortText: String(index).padStart(5, '0') }),
        );
    },
    resolveCompletionItem(item) {
      if (item instanceof PartItem)
        item.documentation = new vscode.MarkdownString(cardOf(item.part, { ink: themeInk() }), true);
      return item;
    },
  };
  // Providers are asked in groups by how well their selector fits, and the first group to answer hides the rest.
  // A pattern fits as well as a language server's. In a table, which has none, '*' keeps the words of the file on offer.
  const register = (selector: vscode.DocumentSelector, forTables: boolean): vscode.Disposable =>
    vscode.languages.registerCompletionItemProvider(
      selector,
      {
        ...provider,
        provideCompletionItems: (document, ...rest) =>
          TABLE_LANGUAGES.test(document.languageId) === forTables
            ? provider.provideCompletionItems(document, ...rest)
            : undefined,
      },
      // Most languages suggest nothing unasked in comments, so these characters ask.
      ' ',
      '=',
    );
  return [register({ pattern: '**' }, false), register('*', true)];
}

function annotationItems(expected: Expectation, before: string): vscode.CompletionItem[] {
  if (expected.kind === 'value') return valueItems(expected.key, expected.typed);
  return DUTY_KEYS.filter((key) => !expected.used.includes(key)).map((key, index) =>
    Object.assign(new vscode.CompletionItem({ label: key, description: KEYS[key].label() }, Property), {
      insertText: `${before.endsWith(':') ? ' ' : ''}${key}=`,
      detail: `${key}=${KEYS[key].example.replace(' ', '')}`,
      sortText: String(index).padStart(2, '0'),
      command: KEYS[key].units ? undefined : { title: '', command: 'editor.action.triggerSuggest' },
    }),
  );
}

/** Choices, fit classes, or the number typed so far with each unit. */
function valueItems(key: DutyKey, typed: string): vscode.CompletionItem[] {
  const { choices, units } = KEYS[key];
  if (choices) return Object.keys(choices).map((choice) => new vscode.CompletionItem(choice, EnumMember));
  const number = /^-?[\d.]*/.exec(typed)?.[0] ?? '';
  if (!units)
    return FIT_CLASSES.filter((fit) => /^[a-z]/.test(fit) === (key === 'shaft')).map(
      (fit) => new vscode.CompletionItem(number + fit, EnumMember),
    );
  if (!number) return [];
  return offeredUnits(key).map(({ symbol }, index) =>
    Object.assign(new vscode.CompletionItem(number + symbol, Unit), { sortText: String(index) }),
  );
}
