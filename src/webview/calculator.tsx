import type { JSX } from 'preact';
import { UNIT_SYSTEMS } from '../core/format';
import { numberOrText } from '../core/design/schema';
import { t } from '../core/l10n';
import { partSummary } from '../views/part';
import { Answer, BomNotice, Verdict } from './answer';
import { Axis } from './axis';
import { comparedParts, Comparison } from './comparison';
import { Choice } from './controls';
import { isBlank } from './edits';
import { Form } from './form/form';
import { Machines } from './machines';
import { useFold, useModel } from './model';
import { PartPicker } from './part-picker';
import { Results } from './results';
import { Selector } from './selection';

export function Calculator(): JSX.Element {
  const { design, setup } = useModel();
  if (isBlank(design))
    return (
      <main class="calculator start">
        <h1>{t('Which is most like your axis?')}</h1>
        <PartField label={t('Part, if you have one in mind')} />
        <BomNotice />
        <Machines />
      </main>
    );
  return (
    <main class="calculator">
      <Toolbar />
      {setup.file === 'misnamed' && (
        <p class="finding caution">{t('End the file’s name in .nb.json, or it is not checked as a design.')}</p>
      )}
      <div class="columns">
        <div class="inputs">
          <PartBar />
          {design.carriage && <Axis />}
          <Form />
        </div>
        <div class="outputs">
          <Verdict />
          <Answer />
          <Results />
        </div>
      </div>
    </main>
  );
}

function Toolbar(): JSX.Element {
  const model = useModel();
  const { design, part, setup, type, update, send } = model;
  const systems = { metric: 'N, mm', kgf: 'kgf, mm', imperial: 'lbf, in' };
  const report = (): void =>
    send({ type: 'report', design, compared: comparedParts(model).map(({ partNumber }) => partNumber) });
  return (
    <header class="toolbar">
      <h1 class="unseen">{t('NB calculator')}</h1>
      <input
        class="title"
        name="name"
        type="text"
        autocomplete="off"
        aria-label={t('Name')}
        placeholder={t('Name this axis')}
        value={numberOrText(design.name) ?? ''}
        onInput={(event) => type({ name: event.currentTarget.value || undefined })}
      />
      <div class="actions">
        <Choice
          name="units"
          label={t('Units')}
          value={setup.units}
          options={UNIT_SYSTEMS.map((system) => [system, systems[system]])}
          onChange={(units) => (update({ units: {} }), send({ type: 'units', units }))}
        />
        {setup.file === 'untitled' && (
          <button type="button" onClick={() => send({ type: 'save' })}>
            {t('Save…')}
          </button>
        )}
        <button type="button" disabled={!part} onClick={report}>
          {t('Export report…')}
        </button>
        <OpenText />
      </div>
    </header>
  );
}

function PartField({ label }: { label: string }): JSX.Element {
  const { design, part, edit } = useModel();
  return (
    <div class="part">
      <PartPicker
        name="part"
        label={label}
        value={part?.partNumber ?? design.part ?? ''}
        onChange={(partNumber) => edit({ part: partNumber })}
      />
      {part && <p class="note">{`${part.maker} · ${partSummary(part)}`}</p>}
    </div>
  );
}

/** The part, and the three ways to another. Each unfolds right under it. */
function PartBar(): JSX.Element {
  const { state } = useModel();
  const panels = [
    { id: 'select', title: t('Select a part'), Panel: Selector },
    { id: 'compare', title: t('Compare parts'), Panel: Comparison },
    { id: 'machines', title: t('Start from a machine'), Panel: Machines },
  ];
  return (
    <div class="part-bar">
      <PartField label={t('Part')} />
      <div class="actions">
        {panels.map(({ id, title }) => (
          <Toggle key={id} id={id} title={title} />
        ))}
      </div>
      {panels.map(
        ({ id, title, Panel }) =>
          state.open.includes(id) && (
            <section key={id} id={id} class="panel" aria-label={title}>
              <h2>{title}</h2>
              <Panel />
            </section>
          ),
      )}
    </div>
  );
}

function Toggle({ id, title }: { id: string; title: string }): JSX.Element {
  const [isOpen, setOpen] = useFold(id);
  return (
    <button type="button" class="toggle" name={`show ${id}`} aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
      {title}
    </button>
  );
}

function OpenText(): JSX.Element {
  const { send } = useModel();
  return (
    <button type="button" onClick={() => send({ type: 'openText' })}>
      {t('Open as text')}
    </button>
  );
}

export function Unreadable({ reason }: { reason: string }): JSX.Element {
  return (
    <main>
      <h1>{t('This design cannot be shown')}</h1>
      <p role="alert">{reason}</p>
      <OpenText />
    </main>
  );
}
