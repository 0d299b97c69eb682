import type { JSX } from 'preact';
import { loadSourceOf, SPAN_ENDS } from '../core/design/schema';
import { isDutyKey, type DutyKey } from '../core/duty/keys';
import { endsText } from '../core/explanation/axis-assumptions';
import { shortLabelOf } from '../core/design/fields';
import { t } from '../core/l10n';
import { PRESETS, FURTHER_EXAMPLES } from '../core/design/presets';
import { phaseTable } from '../views/axis';
import { pictureBlocks, type Block } from '../views/blocks';
import { partBlocks, partSummary } from '../views/part';
import { fitChart, lifeChart, speedChart } from '../views/pictures/charts';
import { figuresOf } from '../views/result';
import { uncheckedList } from '../views/verdict';
import { Answer, BomNotice, Figures, Working } from './answer';
import { Axis } from './axis';
import { Blocks, Choice, Section } from './controls';
import { DesignChoice, DesignField, DutyField, RateField } from './fields';
import { FirstValues } from './first-values';
import { Loads } from './loads';
import { Machines } from './machines';
import { useModel } from './model';
import { PartPicker } from './part-picker';
import { comparedParts, Comparison, Selector } from './selection';
import { UncheckedList } from './unchecked';

const FURTHER_KEYS: DutyKey[] = [
  'life',
  'use',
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
  const { state, part } = useModel();
  const { carriage } = state.design;
  return (
    <main class={carriage && 'of-axis'}>
      <h1>
        {t('NB calculator')}
        {/* The pictures of an axis push the part's own field out of sight. */}
        {carriage && part && <span class="note">{` · ${part.partNumber}`}</span>}
      </h1>
      <BomNotice />
      <div class="columns">
        <div class="column">
          <FirstValues />
          {carriage && <Axis />}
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
  const starts = [...PRESETS, ...FURTHER_EXAMPLES];
  const examples = starts.map(
    ({ title }, index) => [index, index < PRESETS.length ? t('NB’s example: {0}', title()) : title()] as const,
  );
  // A file is offered a start only while there is nothing in it to lose.
  const isBlank = !design.duty && !design.carriage && !design.steps && !design.span;
  return (
    <div class="essentials">
      <div class="fields">
        <PartPicker
          name="part"
          label={t('Part')}
          value={part?.partNumber ?? design.part ?? ''}
          onChange={(partNumber) => edit({ part: partNumber })}
        />
        {(!setup.isFile || isBlank) && (
          <Choice<number | undefined>
            name="example"
            label={t('Start from an example')}
            value={examples.find(([index]) => starts[index]?.design === design)?.[0]}
            options={[[undefined, t('Choose…')], ...examples]}
            onChange={(index) => {
              const start = starts[index ?? -1]?.design ?? design;
              replace(setup.isFile ? { ...design, ...start } : start);
            }}
          />
        )}
      </div>
      {part && <p class="note">{`${part.maker} · ${partSummary(part)}`}</p>}
      <div class="fields">
        {loadSourceOf(design) === 'given' && <DutyField name="load" />}
        <DutyField name="stroke" />
        <RateField />
        {rotates && <DutyField name="rpm" />}
        {design.carriage && (
          <>
            <DesignField path="carriage.topSpeed" kind="speed" />
            <DesignField path="carriage.acceleration" kind="acceleration" placeholder={t('least needed')} />
            <DutyField name="life" />
          </>
        )}
      </div>
    </div>
  );
}

function MoreInputs(): JSX.Element {
  const { state, part, evaluation } = useModel();
  const { design } = state;
  const duty = design.duty ?? {};
  const further = [
    ...FURTHER_KEYS.filter((key) => key !== 'life' || !design.carriage),
    // Beside a rate, a speed is the one while moving. Alone, it stands in the rate's own field.
    ...(duty.cpm === undefined ? [] : ['speed']),
    ...Object.keys(duty).filter((key) => !isDutyKey(key)),
  ];
  const given = (keys: string[]): string =>
    keys.flatMap((key) => (duty[key] === undefined ? [] : `${shortLabelOf(key)} ${duty[key]}`)).join(' · ');
  const shaftsMove = design.carriage?.moving === 'shafts';
  const loadNote = { given: undefined, carriage: t('Carriage'), steps: t('Load steps') }[loadSourceOf(design)];
  return (
    <div class="more-inputs">
      <Section id="conditions" title={t('More conditions')} note={given(further)}>
        <div class="fields">
          {further.map((key) => (
            <DutyField key={key} name={key} />
          ))}
        </div>
      </Section>
      <Section id="machines" title={t('Start from a machine')}>
        <Machines />
      </Section>
      <Section id="loads" title={t('Work out the load')} note={loadNote}>
        <Loads />
      </Section>
      <Section id="fits" title={t('Shafts and fits')} note={given(['shaft', 'housing'])}>
        <div class="fields">
          {(!shaftsMove || design.span?.length !== undefined) && <DesignField path="span.length" kind="distance" />}
          {(!shaftsMove || design.span?.ends) && (
            <DesignChoice path="span.ends" options={SPAN_ENDS.map((each) => [each, endsText(each)])} />
          )}
          <DesignField path="span.bore" kind="size" placeholder={t('solid')} />
          <DesignField path="span.maxDeflection" kind="deflection" />
          <DesignField path="span.maxStress" kind="stress" />
          <DutyField name="shaft" />
          <DutyField name="housing" />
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
  const { part, assessment, evaluation } = useModel();
  return (
    <div class="more-results">
      {assessment && figuresOf(assessment)[0] && (
        <Section id="figures" title={t('Results')}>
          <Figures assessment={assessment} />
          {evaluation?.axis?.loading && <Drawn label={t('Load on each bush')} blocks={() => phaseTable(evaluation)} />}
        </Section>
      )}
      {assessment?.unchecked[0] && assessment.standing !== 'no-duty' && (
        <Section id="unchecked" title={t('Left unchecked')} note={uncheckedList(assessment)}>
          <UncheckedList assessment={assessment} />
        </Section>
      )}
      {assessment?.assumptions[0] && (
        <Section id="assumptions" title={t('All assumptions')} note={String(assessment.assumptions.length)}>
          <Blocks blocks={[{ kind: 'list', items: assessment.assumptions }]} />
        </Section>
      )}
      {assessment?.working[0] && (
        <Section id="working" title={t('Working')}>
          <Working assessment={assessment} />
        </Section>
      )}
      {evaluation && (evaluation.life?.km ?? evaluation.life?.hours ?? part?.limits.dn) && (
        <Section id="charts" title={t('Charts')}>
          <Drawn blocks={() => pictureBlocks(lifeChart(evaluation), speedChart(evaluation))} />
        </Section>
      )}
      <Section id="compare" title={t('Compare parts')}>
        <Comparison />
      </Section>
      {part && (
        <Section id="about" title={t('Drawing and part data')}>
          <Drawn blocks={() => partBlocks(part)} />
        </Section>
      )}
      <Actions />
    </div>
  );
}

/** Blocks that are made only while their section is unfolded, as a drag redraws the page on every move. */
function Drawn({ blocks, label }: { blocks: () => Block[]; label?: string }): JSX.Element {
  return <Blocks blocks={blocks()} label={label} />;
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
