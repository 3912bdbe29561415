import { computed, shallowRef, watch, type ComputedRef, type Ref } from 'vue';
import type { SassValue } from '../../inspect/sass-values.ts';
import { effectTraits, waysOfEffects } from '../../tokens/effects/played-effects.ts';
import { isSameJson } from '../../tokens/model/json.ts';
import { mergeModels } from '../../tokens/model/merge.ts';
import type { MotionModel, Pose } from '../../tokens/model/model.ts';
import { presetOptions } from '../../tokens/model/preset-options.ts';
import { cssVariables } from '../../tokens/write/css.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';
import { DRAFT_ATTRIBUTE, writeTransitions } from '../../tokens/write/transitions.ts';
import { useDraft } from '../draft/use-draft.ts';
import { project, refreshProject, savedModel } from '../project/project.ts';
import { appStyles, page, readElements, readings } from './connection.ts';
import { normalise, toTokens } from './css-tokens.ts';
import { draftEffectsCss } from './draft-effects.ts';
import { draftSchemesCss, findSchemeOverrides, type SchemeVariables } from './draft-schemes.ts';
import { missingEffectsCss } from './missing-effects.ts';

export interface LiveDraft {
  /** Whether the app plays the saved motion for now, to compare. */
  showsSaved: Ref<boolean>;
  /** The variables that the app's own styles set over the token files, with their values. */
  overrides: ComputedRef<Map<string, string>>;
  /** The same inside each scheme. */
  schemeOverrides: ComputedRef<SchemeVariables>;
  /** The draft as the app would play it, with those values. */
  effectiveModel: ComputedRef<MotionModel>;
  /** The same for what is saved. */
  effectiveSaved: ComputedRef<MotionModel>;
  /** Changes whenever the motion on show does. */
  shownMotion: ComputedRef<string>;
}

/** What Sass has compiled in follows no scheme. */
const outsideSchemes = (variable: string): string =>
  `var(${variable.replace('--motion-', '--motion-base-')}, var(${variable}))`;

function toCss({ factors, offset }: SassValue): string {
  const [first = ''] = Object.keys(factors);
  if (first.startsWith('--motion-easing-')) return outsideSchemes(first);
  const terms = Object.entries(factors).map(
    ([name, factor]) => `${outsideSchemes(name)} * ${factor}`,
  );
  return `calc(${terms.join(' + ')} + ${offset}ms)`;
}

/** What the effects play, which a description doesn't change. */
export const posesOf = ({ effects = {} }: MotionModel): Pose[] =>
  [...waysOfEffects(effects).values()].map(({ pose }) => pose);

function createLiveDraft(): LiveDraft {
  const { model } = useDraft();
  const showsSaved = shallowRef(false);
  const shown = computed(() => (showsSaved.value ? savedModel.value : model.value));
  const shownVariables = computed(() => cssVariables(shown.value));
  const savedVariables = computed(() => cssVariables(savedModel.value));

  // An adopted sheet comes after all of the document's own, and adds no node to it.
  const sheet = computed(() => page.value && new page.value.window.CSSStyleSheet());

  /** The variables as the app has them with no draft, and in no scheme. */
  const appVariables = computed(() => {
    const { variables } = appStyles.value;
    if (!page.value || !sheet.value) return new Map<string, string>();
    const root = page.value.document.documentElement;
    const [style, scheme] = [getComputedStyle(root), root.getAttribute(SCHEME_ATTRIBUTE)];
    root.removeAttribute(SCHEME_ATTRIBUTE);
    sheet.value.disabled = true;
    const values = variables.map((name) => [name, style.getPropertyValue(name).trim()] as const);
    sheet.value.disabled = false;
    if (scheme !== null) root.setAttribute(SCHEME_ATTRIBUTE, scheme);
    return new Map(values.filter(([, css]) => css));
  });

  // The app follows a save a moment later, so any value that was ever saved is no override.
  const everSaved = new Set<string>();
  const overrides = computed(() => {
    const describe = ([name, css]: [string, string]): string => `${name}:${normalise(css)}`;
    for (const each of Object.entries(savedVariables.value)) everSaved.add(describe(each));
    const { setInSass } = appStyles.value;
    return new Map(
      [...appVariables.value].filter(
        (each) => setInSass.has(each[0]) || !everSaved.has(describe(each)),
      ),
    );
  });
  const overridingTokens = computed(() => toTokens(overrides.value));

  /** Only what differs from the app's own, which keeps all else as its styles have it. */
  const css = computed(() => {
    const wanted = shownVariables.value;
    const current = { ...savedVariables.value, ...Object.fromEntries(appVariables.value) };
    const isOverridden = (name: string): boolean =>
      [name, name.replace('-settle-', '-easing-')].some((each) => overrides.value.has(each));
    const changed = Object.keys({ ...current, ...wanted }).filter(
      (name) => !isOverridden(name) && wanted[name] !== current[name],
    );
    const declarations = changed.map((name) => `${name}: ${wanted[name] ?? 'initial'};`);
    // Sass has compiled the saved value in, with a variable before it for the draft's.
    const compiled = [...appStyles.value.sassValues]
      .filter(([, { factors }]) => changed.some((name) => name in factors))
      .map(([mark, value]) => `${mark}: ${toCss(value)};`);
    return `:root { ${[...declarations, ...compiled].join(' ')} }`;
  });

  /** They replace all of the app's own, so they are written only while a preset or an effect differs. */
  const transitions = computed(() =>
    appStyles.value.hasTransitions &&
    (['presets', 'effects'] as const).some(
      (key) => !isSameJson(shown.value[key], savedModel.value[key]),
    )
      ? writeTransitions(shown.value, { ...project.value.inCode, isDraft: true })
      : '',
  );

  const effects = computed(() => {
    const loaded = appStyles.value.effectClasses;
    return (
      missingEffectsCss(shown.value, loaded) +
      draftEffectsCss(shown.value, savedModel.value, loaded)
    );
  });
  const schemeOverrides = computed(() =>
    findSchemeOverrides(appStyles.value.schemes, savedModel.value),
  );
  const schemes = computed(() => {
    const model = mergeModels(shown.value, overridingTokens.value);
    return draftSchemesCss(model, savedModel.value, schemeOverrides.value);
  });
  const traits = computed(() => effectTraits(shown.value));

  function applyStyles(): void {
    if (!page.value || !sheet.value) return;
    const { document } = page.value;
    sheet.value.replaceSync(css.value + schemes.value + effects.value + transitions.value);
    document.documentElement.toggleAttribute(DRAFT_ATTRIBUTE, !!transitions.value);
    if (!document.adoptedStyleSheets.includes(sheet.value)) {
      document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet.value];
    }
  }

  /** The dev server puts the saved presets back after a save, so this is also done at each reading. */
  function applyPresets(): void {
    const seam = page.value?.seam;
    seam?.setEffects(traits.value);
    const presets = presetOptions(shown.value);
    if (!seam || isSameJson(seam.presets, presets)) return;
    seam.setPresets(presets);
    readElements();
  }

  // At once, so that a page that is loading has the draft before it mounts.
  watch([css, schemes, effects, transitions, sheet], applyStyles, { flush: 'sync' });
  watch([shown, page, readings], applyPresets, { flush: 'sync' });
  watch(
    () => JSON.stringify(model.value),
    () => (showsSaved.value = false),
  );
  // New styles in the app may mean that a token file has changed.
  watch(appStyles, refreshProject);

  return {
    showsSaved,
    overrides,
    schemeOverrides,
    effectiveModel: computed(() => mergeModels(model.value, overridingTokens.value)),
    effectiveSaved: computed(() => mergeModels(savedModel.value, overridingTokens.value)),
    shownMotion: computed(() =>
      JSON.stringify([
        presetOptions(shown.value),
        posesOf(shown.value),
        shownVariables.value,
        schemes.value,
      ]),
    ),
  };
}

let liveDraft: LiveDraft | undefined;

/** Keeps the framed app playing the draft. */
export function useLiveDraft(): LiveDraft {
  return (liveDraft ??= createLiveDraft());
}
