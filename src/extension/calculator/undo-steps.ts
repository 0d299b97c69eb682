/**
 * Mirrors the end of a document's undo stack. Every keystroke in a field is written at once, so that a save never misses
 * one, and VS Code makes each a step. This tells when an undo or a redo has stopped inside a value, and must go on.
 */
export class UndoSteps {
  /** For each step, the id that the keystrokes of one value share. */
  private steps: (number | undefined)[] = [];
  /** How many of them are in the text. Below zero, the user has undone steps that we did not see. */
  private done = 0;

  add(typing: number | undefined): void {
    this.steps = [...this.steps.slice(0, Math.max(0, this.done)), typing];
    this.done = this.steps.length;
  }

  /** For an edit from elsewhere, of which we cannot tell how many steps it makes. */
  forget(): void {
    this.steps = [];
    this.done = 0;
  }

  move(way: 'undo' | 'redo'): 'half-typed' | 'whole' {
    this.done += way === 'undo' ? -1 : 1;
    const next = this.steps[this.done];
    return next !== undefined && next === this.steps[this.done - 1] ? 'half-typed' : 'whole';
  }
}
