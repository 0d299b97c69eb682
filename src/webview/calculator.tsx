import type { JSX } from 'preact';
import { loadSourceOf } from '../core/axis/design';
import { isDutyKey, type DutyKey } from '../core/duty/keys';
import { evaluate } from '../core/evaluate';
import { t } from '../core/l10n';
import { PRESETS } from '../core/presets';
import { pictureBlocks } from '../views/blocks';
import { partBlocks, partSummary } from '../views/part';
import { fitChart, lifeChart, speedChart } from '../views/pictures/charts';
import { Answer, Working } from './answer';
import { Blocks, Choice, Section } from './controls';
import { DesignChoice, DesignField, DutyField, RateField } from './fields';
import { Loads } from './loads';
import { useModel } from './model';
import { PartPicker } from './part-picker';
import { comparedParts, Comparison, Selector } from './selection';

const FURTHER_KEYS: DutyKey[] = [
  'life',
  'lube',
  'peak',
  'running',
  'temp',
  'hardness',
  'contact',
  'reliability',
  'fw',
  'fh',
  'ft',
  'fc',
];

export function Calculator(): JSX.Element {
  return (
    <main>
      <h1>{t('NB calculator')}</h1>
      <div class="columns">
        <div class="column">
          <Essentials />
          <MoreInputs />
        </div>
        <div class="column">
          <Answer />
          <MoreResults />
        </div>
      </div>
    </main>
  );
}

function Essentials(): JSX.Element {
  const { state, part, setup, edit, replace } = useModel();
  const { design } = state;
  const rotates = !part || part.maxRpm !== undefined || design.duty?.rpm !== undefined;
  const examples = PRESETS.map(({ title }, index) => [index, title()] as const);
  return (
    <div class="essentials">
      <div class="fields">
        <PartPicker
          name="part"
          label={t('Part')}
          value={part?.partNumber ?? design.part ?? ''}
          onChange={(partNumber) => edit({ part: partNumber })}
        />
        {!setup.isFile && (
          <Choice<number | undefined>
            name="example"
            label={t('NB’s worked examples')}
            value={examples.find(([index]) => PRESETS[index]?.design === design)?.[0]}
            options={[[undefined, t('Choose…')], ...examples]}
            onChange={(index) => replace(PRESETS[index ?? -1]?.design ?? design)}
          />
        )}
      </div>
      {part && <p class="note">{`${part.maker} · ${partSummary(part)}`}</p>}
      <div class="fields">
        {loadSourceOf(design) === 'given' && <DutyField name="load" />}
        <DutyField name="stroke" />
        <RateField />
        {rotates && <DutyField name="rpm" />}
      </div>
    </div>
  );
}

function MoreInputs(): JSX.Element {
  const { state, part, scenario } = useModel();
  const { design } = state;
  const duty = design.duty ?? {};
  const strays = Object.keys(duty).filter((key) => !isDutyKey(key) || (key === 'speed' && duty.cpm !== undefined));
  const given = (keys: string[]): string =>
    keys.flatMap((key) => (duty[key] === undefined ? [] : `${key} ${duty[key]}`)).join(' · ');
  const evaluation = part && evaluate(part, scenario.duty, scenario.problems);
  const loadNote = { given: undefined, carriage: t('Carriage'), steps: t('Load steps') }[loadSourceOf(design)];
  return (
    <div class="more-inputs">
      <Section id="conditions" title={t('More conditions')} note={given([...FURTHER_KEYS, ...strays])}>
        <div class="fields">
          {[...FURTHER_KEYS, ...strays].map((key) => (
            <DutyField key={key} name={key} />
          ))}
        </div>
      </Section>
      <Section id="loads" title={t('Work out the load')} note={loadNote}>
        <Loads />
      </Section>
      <Section id="fits" title={t('Fits and shaft deflection')} note={given(['shaft', 'housing'])}>
        <div class="fields">
          <DutyField name="shaft" />
          <DutyField name="housing" />
          <DesignField path="span.length" label={t('Span between supports')} kind="distance" />
          <DesignChoice
            path="span.ends"
            label={t('Shaft ends')}
            options={[
              ['supported', t('simply supported ends')],
              ['fixed', t('fixed ends')],
            ]}
          />
        </div>
        <Blocks
          blocks={pictureBlocks(
            fitChart(evaluation?.shaftFit, part?.negativeClearanceUm),
            fitChart(evaluation?.housingFit),
          )}
        />
      </Section>
      <Section id="select" title={t('Select a part')}>
        <Selector />
      </Section>
    </div>
  );
}

function MoreResults(): JSX.Element {
  const { part, assessment, scenario } = useModel();
  const evaluation = part && evaluate(part, scenario.duty, scenario.problems);
  const charts = evaluation ? pictureBlocks(lifeChart(evaluation), speedChart(evaluation)) : [];
  return (
    <div class="more-results">
      {assessment?.assumptions[0] && (
        <Section id="assumptions" title={t('Assumptions')} note={String(assessment.assumptions.length)}>
          <Blocks blocks={[{ kind: 'list', items: assessment.assumptions }]} />
        </Section>
      )}
      {assessment?.working[0] && (
        <Section id="working" title={t('Working')}>
          <Working assessment={assessment} />
        </Section>
      )}
      {charts[0] && (
        <Section id="charts" title={t('Charts')}>
          <Blocks blocks={charts} />
        </Section>
      )}
      <Section id="compare" title={t('Compare parts')}>
        <Comparison />
      </Section>
      {part && (
        <Section id="about" title={t('Drawing and part data')}>
          <Blocks blocks={partBlocks(part)} />
        </Section>
      )}
      <Actions />
    </div>
  );
}

function Actions(): JSX.Element {
  const model = useModel();
  const { state, part, setup, send } = model;
  const { design } = state;
  const compared = comparedParts(model).map(({ partNumber }) => partNumber);
  return (
    <div class="actions">
      {setup.isFile ? (
        <OpenText />
      ) : (
        <button type="button" onClick={() => send({ type: 'save', design })}>
          {t('Save as design file…')}
        </button>
      )}
      <button type="button" disabled={!part} onClick={() => send({ type: 'report', design, compared })}>
        {t('Export report…')}
      </button>
    </div>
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
