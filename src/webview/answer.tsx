import type { JSX } from 'preact';
import { tightestCheck, type Assessment, type Standing } from '../core/assess';
import { lookUp, parsePartNumber } from '../core/catalog/part-number';
import { fieldAt } from '../core/design/field-table';
import { aboutPart, labelledMessage, labelOf } from '../core/design/fields';
import { valueAt } from '../core/design/schema';
import { isGiven } from '../core/design/values';
import { lifeText } from '../core/format';
import { capitalised, inSentence, t } from '../core/l10n';
import { withFindings } from '../core/rating/further';
import { DUTY_RULES, isFailure } from '../core/rating/rules';
import { standingOfFinding } from '../core/rating/verdict';
import { checkMargin } from '../views/result';
import { lifeNote, remarksOf, standingText, verdictText } from '../views/verdict';
import { AdviceBox } from './advice';
import { pathOf } from './edits';
import { useModel, type Model } from './model';

/** The empty fields, if they are all that is wrong. A value that is being retyped is no failure of the machine. */
function emptyFields({ design, scenario: { problems } }: Model): string[] {
  const fields = problems.map(({ field = '' }) => field);
  return fields.every((field) => fieldAt(field)?.kind && !isGiven(valueAt(design, field))) ? fields : [];
}

function standingOf(model: Model): Standing {
  const { assessment, design, catalog, ofBom } = model;
  if (!design.part) return 'no-duty';
  if (!assessment) return parsePartNumber(design.part, catalog)?.status === 'unbundled' ? 'not-checked' : 'fail';
  if (emptyFields(model).length > 0) return 'no-duty';
  return withFindings(assessment, ofBom?.findings).standing;
}

/** The life, where it is the tightest limit. It then stands in the lead, and otherwise as a plain line under it. */
function decidingLife(assessment: Assessment): Assessment['life'] {
  const { code, passes } = tightestCheck(assessment) ?? {};
  return code === 'short-life' && !(passes && assessment.standing === 'fail') ? assessment.life : undefined;
}

/** Will it do, and what limits it? Its height never changes, so that a picture under it stays still during a drag. */
export function Verdict(): JSX.Element {
  const model = useModel();
  const standing = standingOf(model);
  const assessment = model.assessment && { ...model.assessment, standing };
  const limit = assessment && limitOf(model, assessment);
  return (
    <div class={`lead ${standing}`} role="status">
      <p class="verdict">{assessment ? verdictText(assessment) : standingText(standing)}</p>
      <p class="tightest">
        {limit && (
          <>
            <span class="note">{limit.title}</span>{' '}
            <strong class={limit.isLife ? 'life' : undefined}>{limit.label}</strong> <span>{limit.margin}</span>
          </>
        )}
      </p>
    </div>
  );
}

/** The tightest limit. A design that fails within all of its limits, such as by a part that does not fit, names that fault. */
function limitOf(
  { part }: Model,
  assessment: Assessment,
): { title: string; label: string; margin?: string; isLife?: boolean } | undefined {
  const tightest = tightestCheck(assessment);
  if (assessment.standing === 'fail' && tightest?.passes !== false) {
    const { code, field } = assessment.findings.find(isFailure) ?? {};
    const rule = aboutPart(part, () => DUTY_RULES.find((each) => each.code === code)?.label());
    return { title: t('At fault'), label: rule ?? labelOf(field ?? 'bom', part) };
  }
  if (!tightest) return undefined;
  const life = decidingLife(assessment);
  const label = life ? `${t('Life')} ${lifeText(life)}` : tightest.label;
  return { title: t('Tightest limit'), label, margin: checkMargin(tightest), isLife: Boolean(life) };
}

/** Why the verdict is what it is, and what would change it. */
export function Answer(): JSX.Element {
  const model = useModel();
  const { design, catalog, state, send } = model;
  const { origin } = state;
  const unknown = design.part
    ? lookUp(design.part, catalog).error
    : t('Choose a part, or let “Select a part” find one.');
  return (
    <section class={`answer ${standingOf(model)}`} aria-label={t('Result')}>
      <div role="status">{model.assessment ? <Findings /> : <p>{unknown}</p>}</div>
      <BomNotice />
      <MadeUp />
      <AdviceBox />
      {origin && (
        <button type="button" class="primary" onClick={() => send({ type: 'writeBack', design, origin })}>
          {t('Write back to {0}', origin.label)}
        </button>
      )}
    </section>
  );
}

function Findings(): JSX.Element | null {
  const model = useModel();
  const { assessment, scenario } = model;
  if (!assessment) return null;
  const showsLife = !decidingLife({ ...assessment, standing: standingOf(model) });
  const empty = emptyFields(model);
  const { placeholders = [] } = scenario;
  // The made-up values have their own notice.
  const isMadeUp = (field = ''): boolean => placeholders.includes(pathOf(field));
  const findings = assessment.findings.filter(({ code, field }) => code !== 'not-checked' || !isMadeUp(field));
  const asked = assessment.unchecked.flatMap(({ asked, give }) => (asked ? give : []));
  const wanted = empty.length > 0 ? empty : [...new Set(asked)].filter((field) => !isMadeUp(field));
  const note = lifeNote(assessment);
  return (
    <>
      {assessment.life && showsLife && (
        <p class="life">
          <span class="note">{t('Life')}</span> <span>{lifeText(assessment.life)}</span>
        </p>
      )}
      {!assessment.life && note && <p class="note">{capitalised(note)}</p>}
      {remarksOf(assessment, scenario).map((text) => (
        <p key={text}>{text}</p>
      ))}
      {empty.length === 0 &&
        findings.map((finding) => (
          <p key={finding.message + finding.field} class={`finding ${standingOfFinding(finding)}`}>
            {aboutPart(model.part, () => labelledMessage(finding))}
          </p>
        ))}
      <div class="actions">
        {wanted.map((field) => (
          <GiveButton key={field} field={field} kind="primary" />
        ))}
      </div>
    </>
  );
}

export function BomNotice(): JSX.Element | null {
  const { ofBom, edit } = useModel();
  if (!ofBom?.findings[0]) return null;
  return (
    <div class="bom">
      {ofBom.findings.map(({ message }) => (
        <p key={message} role="status">
          {message}
        </p>
      ))}
      {ofBom.parts.map((part) => (
        <button key={part} type="button" class="fix" onClick={() => edit({ part }, t('Change to {0}', part))}>
          {t('Change to {0}', part)}
        </button>
      ))}
    </div>
  );
}

/** The values that are still a starting point's, each with the way to its field. */
function MadeUp(): JSX.Element | null {
  const { scenario, part, edit, goTo } = useModel();
  const { placeholders = [] } = scenario;
  if (placeholders.length === 0) return null;
  return (
    <div class="to-replace">
      <p>{t('Replace these made-up values with your own')}</p>
      <div class="actions">
        {placeholders.map((path) => (
          <button key={path} type="button" class="chip" onClick={() => goTo(path)}>
            {labelOf(path, part)}
          </button>
        ))}
      </div>
      <button type="button" class="link" onClick={() => (edit({ placeholders: undefined }), goTo('part'))}>
        {t('Keep the rest as they are')}
      </button>
    </div>
  );
}

export function GiveButton({ field, kind }: { field: string; kind: 'primary' | 'link' }): JSX.Element {
  const { part, goTo } = useModel();
  return (
    <button type="button" class={kind} onClick={() => goTo(field)}>
      {t('Give {0}', inSentence(labelOf(field, part)))}
    </button>
  );
}
