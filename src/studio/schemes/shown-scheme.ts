import { computed, shallowRef } from 'vue';
import { DEFAULT_SCHEME } from '../../tokens/model/scheme-rules.ts';
import { SCHEME_ATTRIBUTE } from '../../tokens/schemes/dom-names.ts';
import { appStyles, page, readings } from '../app/connection.ts';
import { useDraft } from '../draft/use-draft.ts';
import { usePicked } from '../pick/use-picked.ts';
import { source } from '../preview/source.ts';

const chosen = shallowRef<string>();

/** The draft's schemes, and those that only the app's Sass defines. */
export const schemeNames = computed(() => {
  const { model, basedOn } = useDraft();
  const inStyles = [...appStyles.value.schemes.keys()].filter(
    (name) => !Object.hasOwn(basedOn.value.model.schemes ?? {}, name),
  );
  return [...new Set([DEFAULT_SCHEME, ...Object.keys(model.value.schemes ?? {}), ...inStyles])];
});

/** The scheme that the previews are put in. With none, the app keeps its own. */
export const shownScheme = computed({
  get: () => schemeNames.value.find((name) => name === chosen.value),
  set: (name) => (chosen.value = name),
});

/** The scheme that holds for what the preview plays, whether the Studio or the app has set it. */
export const playingScheme = computed(() => {
  if (source.value !== 'app') return shownScheme.value;
  void [readings.value, shownScheme.value];
  const el = usePicked().picked.value?.el ?? page.value?.document.body;
  return el?.closest(`[${SCHEME_ATTRIBUTE}]`)?.getAttribute(SCHEME_ATTRIBUTE) ?? undefined;
});
