import type { JSX } from 'preact';
import { DURING, MAX_BUSHES, MOUNTINGS, MOVING, type CarriageDesign } from '../core/design/schema';
import { ORIGIN } from '../core/mechanics/layout';
import { asGrid, asList, nextBush } from '../core/design/placing';
import { isGiven } from '../core/design/values';
import { frictionCoefficient } from '../core/catalog/estimates';
import { t } from '../core/l10n';
import { axesText, duringText, mountingText, movingText, torqueText } from '../views/axis';
import { Choice } from './controls';
import { DesignChoice, DesignField, errorAt } from './fields';
import { focusOn, Item, List } from './list';
import { useModel } from './model';

const position = (path: string): JSX.Element[] =>
  ['x', 'y', 'z'].map((axis) => <DesignField key={axis} path={`${path}.${axis}`} label={axis} kind="position" />);

const during = (path: string): JSX.Element => (
  <DesignChoice path={`${path}.during`} options={DURING.map((each) => [each, duringText(each)])} />
);

/** A field that the machine has no use for is left out, unless it holds a value, which the user must be able to clear. */
export function CarriageForm({ carriage }: { carriage: CarriageDesign }): JSX.Element {
  const { scenario, part, edit } = useModel();
  const layout = scenario.cycle?.carriage.layout;
  const isListed = isGiven(carriage.bushes);
  const isOneShaft = layout ? layout.shafts.length === 1 : carriage.shafts === 1;
  const turns = scenario.motion.rpm > 0;
  const showsSpin = (isOneShaft && turns) || carriage.masses?.some(({ spins }) => isGiven(spins));
  return (
    <>
      <div class="fields">
        <DesignChoice path="carriage.mounting" options={MOUNTINGS.map((each) => [each, mountingText(each)])} />
        {(carriage.mounting !== 'vertical' || carriage.incline !== undefined) && (
          <DesignField path="carriage.incline" kind="angle" />
        )}
        <DesignChoice path="carriage.moving" options={MOVING.map((each) => [each, movingText(each)])} />
        {(carriage.moving === 'shafts' || carriage.plate !== undefined) && (
          <DesignField path="carriage.plate" kind="position" placeholder={t('not given')} />
        )}
        <LayoutFields carriage={carriage} />
        {(isOneShaft || isGiven(carriage.torqueHeld)) && (
          <DesignChoice
            path="carriage.torqueHeld"
            options={[false, true].map((each) => [each, torqueText(each)])}
            standard={turns}
          />
        )}
        <DesignField path="carriage.drive.y" kind="position" />
        <DesignField path="carriage.drive.z" kind="position" />
        <DesignField
          path="carriage.friction"
          kind="coefficient"
          placeholder={String(frictionCoefficient(undefined).value)}
        />
      </div>
      <p class="note">{axesText(isListed)}</p>
      <List
        path="carriage.masses"
        add={t('Add a mass')}
        fields={(path) => (
          <>
            <DesignField path={`${path}.mass`} kind="mass" />
            {position(path)}
            {during(path)}
            {showsSpin && (
              <DesignChoice
                path={`${path}.spins`}
                options={[
                  [true, t('yes')],
                  [false, t('no')],
                ]}
                standard={isOneShaft && turns}
              />
            )}
          </>
        )}
      />
      <List
        path="carriage.forces"
        add={t('Add a force or a moment')}
        fields={(path) => (
          <>
            {['fx', 'fy', 'fz'].map((key) => (
              <DesignField key={key} path={`${path}.${key}`} kind="force" />
            ))}
            {position(path)}
            {['roll', 'pitch', 'yaw'].map((key) => (
              <DesignField key={key} path={`${path}.${key}`} kind="moment" />
            ))}
            {during(path)}
          </>
        )}
      />
      {isGiven(carriage.tool) ? (
        <Item path="carriage.tool" focusAfter='button[name="carriage.tool"]'>
          {position('carriage.tool')}
          <DesignField path="carriage.tool.maxDeflection" kind="deflection" />
        </Item>
      ) : (
        <button
          type="button"
          name="carriage.tool"
          onClick={() => (edit({ 'carriage.tool': {} }), focusOn('[name="carriage.tool.x"]'))}
        >
          {t('Add a tool point')}
        </button>
      )}
      {isListed && (
        <List
          path="carriage.bushes"
          add={(layout?.bushes.length ?? 0) < MAX_BUSHES ? t('Add a bush') : undefined}
          newItem={layout && (() => nextBush(layout, part))}
          fields={position}
        />
      )}
    </>
  );
}

function LayoutFields({ carriage }: { carriage: CarriageDesign }): JSX.Element {
  const model = useModel();
  const layout = model.scenario.cycle?.carriage.layout;
  const isListed = isGiven(carriage.bushes);
  const counts = [2, 1].map((count) => [count, String(count)] as const);
  return (
    <>
      <Choice
        name="carriage.layout"
        label={t('Bushes')}
        value={isListed}
        options={[
          [false, t('by counts and spacings')],
          [true, t('placed one by one')],
        ]}
        error={errorAt(model, 'carriage.bushes')}
        onChange={(listed) =>
          listed
            ? model.edit(asList(layout?.bushes ?? [ORIGIN]))
            : model.applyFix(t('by counts and spacings'), asGrid(layout))
        }
      />
      {!isListed && (
        <>
          <DesignChoice path="carriage.shafts" options={counts} />
          {carriage.shafts !== 1 && <DesignField path="carriage.shaftSpacing" kind="distance" />}
          <DesignChoice path="carriage.bushesPerShaft" options={counts} />
          {carriage.bushesPerShaft !== 1 && <DesignField path="carriage.bushSpacing" kind="distance" />}
        </>
      )}
    </>
  );
}
