import { vscode } from '../vscode';
import type { Part } from '../../core/catalog/catalog';
import { force, length } from '../../core/format';
import { t } from '../../core/l10n';
import { partSummary } from '../../views/part';
import { plain } from '../messages';

export const BACK = Symbol('back');
/** The answer, a step back, or nothing if the user left. */
export type Reply<Value> = Value | typeof BACK | undefined;

export interface PromptFrame {
  title: string;
  step?: number;
  totalSteps?: number;
  canGoBack?: boolean;
}

function show<Value>(
  input: vscode.QuickInput & Pick<vscode.InputBox, 'buttons' | 'onDidTriggerButton'>,
  frame: PromptFrame,
  wire: (answer: (value: Value) => void) => void,
): Promise<Reply<Value>> {
  const { title, step, totalSteps, canGoBack } = frame;
  Object.assign(input, {
    title: plain(title),
    step,
    totalSteps,
    ignoreFocusOut: step !== undefined,
    buttons: canGoBack ? [vscode.QuickInputButtons.Back] : [],
  });
  return new Promise<Reply<Value>>((resolve) => {
    input.onDidTriggerButton(() => resolve(BACK));
    input.onDidHide(() => resolve(undefined));
    wire(resolve);
    input.show();
  }).finally(() => input.dispose());
}

interface Question {
  prompt: string;
  value: string;
  placeholder: string;
  /** Says what is wrong with a text, as it is typed. */
  fault: (text: string) => string | undefined;
}

export function ask(frame: PromptFrame, { prompt, value, placeholder, fault }: Question): Promise<Reply<string>> {
  const box = Object.assign(vscode.window.createInputBox(), { prompt, value, placeholder });
  const validate = (): boolean => {
    const message = fault(box.value.trim());
    box.validationMessage = message && plain(message);
    return !message;
  };
  if (value) validate();
  return show<string>(box, frame, (answer) => {
    box.onDidChangeValue(validate);
    box.onDidAccept(() => validate() && answer(box.value.trim()));
  });
}

interface Choices<Item> {
  items: Item[];
  placeholder: string;
  active?: Item;
}

/** `button` is set if the item was chosen by one of its own buttons. */
export function pick<Item extends vscode.QuickPickItem>(
  frame: PromptFrame,
  { items, placeholder, active }: Choices<Item>,
): Promise<Reply<Item & { button?: vscode.QuickInputButton }>> {
  const list = Object.assign(vscode.window.createQuickPick<Item>(), {
    items,
    placeholder,
    matchOnDescription: true,
    matchOnDetail: true,
  });
  if (active) list.activeItems = [active];
  return show<Item & { button?: vscode.QuickInputButton }>(list, frame, (answer) => {
    list.onDidAccept(() => list.selectedItems[0] && answer(list.selectedItems[0]));
    list.onDidTriggerItemButton(({ item, button }) => answer({ ...item, button }));
  });
}

export function pickPart(
  frame: PromptFrame,
  parts: readonly Part[],
  extras: { active?: Part; buttons?: vscode.QuickInputButton[] } = {},
): ReturnType<typeof pick<vscode.QuickPickItem & { part: Part }>> {
  const items = parts.map((part) => ({
    part,
    label: part.partNumber,
    description: plain(partSummary(part)),
    detail: plain(
      [
        part.form === 'rail' ? t('size {0}', part.size) : t('bore {0}', length(part.boreMm)),
        part.dynamicLoadN && `C ${force(part.dynamicLoadN)}`,
        `${part.maker} ${part.series}`,
      ]
        .filter(Boolean)
        .join(' · '),
    ),
    buttons: extras.buttons,
  }));
  return pick(frame, {
    items,
    placeholder: t('Search by number, bore (“bore 20”) or kind'),
    active: items.find(({ part }) => part === extras.active),
  });
}
