import type { JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { Design } from '../core/design/schema';
import { capitalised, t } from '../core/l10n';
import { adviceSearch, type Advice } from '../core/selection/advice';
import { fixesTitle, reserveText } from '../views/result';
import { focusOn, PAUSE_MS, useModel } from './model';

const SLICE_MS = 12;

/** What would fix a design that fails, each one click away, or how much more one that passes would take. */
export function AdviceBox(): JSX.Element {
  const { design, part, catalog, carried, setup, edit, undoable, send } = useModel();
  const [found, setFound] = useState<{ design: Design; advice: Advice }>();
  useEffect(() => {
    const search = part && adviceSearch(part, design, { ...setup, catalog, carried });
    // A long search goes on between keystrokes, and the next edit drops it.
    function resume(): void {
      const until = performance.now() + SLICE_MS;
      let step = search?.next();
      while (step && !step.done && performance.now() < until) step = search?.next();
      if (step && !step.done) timer = setTimeout(resume);
      else setFound(step && { design, advice: step.value });
    }
    let timer = setTimeout(resume, PAUSE_MS);
    return () => clearTimeout(timer);
  }, [design, setup, catalog, part, carried]);

  const advice = found?.advice ?? {};
  const isStale = found?.design !== design;
  const title = fixesTitle(advice) ?? reserveText(advice);
  return (
    <div class="advice" aria-busy={isStale}>
      {title && <p>{title}</p>}
      {advice.fixes?.map(({ text, values }) => (
        // A fix removes its own button, so the keyboard's focus goes on to the way back.
        <button
          key={text}
          type="button"
          class="fix"
          disabled={isStale}
          onClick={() => (edit(values, text), focusOn('.undo'))}
        >
          {capitalised(text)}
        </button>
      ))}
      {undoable && (
        <button type="button" class="link undo" onClick={() => send({ type: 'undo' })}>
          {t('Undo: {0}', undoable)}
        </button>
      )}
    </div>
  );
}
