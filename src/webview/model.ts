import { createContext } from 'preact';
import { useContext } from 'preact/hooks';
import type { Assessment } from '../core/assess';
import type { Catalog, Part } from '../core/catalog/catalog';
import type { Carriage } from '../core/design/carriage';
import type { Carried } from '../core/design/carried';
import type { Scenario } from '../core/design/scenario';
import type { Design } from '../core/design/schema';
import type { Evaluation } from '../core/rating/evaluate';
import type { Values } from './edits';
import type { Choices, FromPage, OfBom, Setup, State } from './protocol';

/** The design, and all that is worked out from it. */
export interface Worked {
  design: Design;
  scenario: Scenario;
  /** Absent while a value of it is at fault. */
  carriage?: Carriage;
  carried?: Carried;
  part?: Part;
  evaluation?: Evaluation;
  assessment?: Assessment;
}

/** What every component reads, and the few ways to change it. */
export interface Model extends Worked {
  setup: Setup;
  catalog: Catalog;
  state: State;
  ofBom?: OfBom;
  /** Absent until the extension has answered `choices`. */
  choices?: Choices;
  /** The fields that the user was taken to. They show even where their group would fold them away. */
  visited: ReadonlySet<string>;
  /** The last change, if it was a fix or another that the page offers to undo. */
  undoable?: string;
  update: (change: Partial<State>) => void;
  /** Sets values of the design, as one step to undo. */
  edit: (values: Values, undoable?: string) => void;
  /** As `edit`, for a keystroke. The keystrokes of one value are one step. */
  type: (values: Values) => void;
  /** As `edit`, but only on the page: the next edit passes it on. */
  preview: (values: Values) => void;
  /** Takes a mass, a force, a bush or a step out of its list. */
  remove: (path: string) => void;
  replace: (design: Design, undoable?: string) => void;
  /** Puts the cursor in a field, with its text selected. */
  goTo: (field: string) => void;
  send: (message: FromPage) => void;
}

/** What takes longer than a frame waits for a pause of this length in typing or dragging. */
export const PAUSE_MS = 150;

export const ModelContext = createContext<Model | undefined>(undefined);

export function useModel(): Model {
  const model = useContext(ModelContext);
  if (!model) throw new Error('A component was rendered outside the calculator.');
  return model;
}

/** Whether a part of the page is unfolded, and the way to change that. It stays as it was left. */
export function useFold(id: string): [isOpen: boolean, setOpen: (isOpen: boolean) => void] {
  const { state, update } = useModel();
  const others = state.open.filter((each) => each !== id);
  return [state.open.includes(id), (isOpen) => update({ open: isOpen ? [...others, id] : others })];
}

export function focusOn(selector: string): void {
  const element = document.querySelector<HTMLElement>(selector);
  element?.focus();
  if (element instanceof HTMLInputElement) element.select();
}
