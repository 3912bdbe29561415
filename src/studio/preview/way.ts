import { computed, ref, watch } from 'vue';
import { own } from '../../tokens/model/json.ts';
import type { PresetValues } from '../../tokens/model/model.ts';
import { optionsByKind, tokenKindOf } from '../../tokens/model/preset-options.ts';
import { isTokenKind } from '../draft/changes.ts';
import { useDraft } from '../draft/use-draft.ts';
import { useSelection } from '../draft/use-selection.ts';

export const ways = ['entrance', 'exit'] as const;
export type Way = (typeof ways)[number];

/** The way that is being edited. A preview of something with no exit shows the entrance. */
export const way = ref<Way>('entrance');

const OPTIONS: Record<Way, (keyof PresetValues)[]> = {
  entrance: ['effect', 'duration', 'easing', 'delay', 'stagger', 'from', 'maxDelay'],
  exit: ['exit', 'exitDuration', 'exitEasing', 'exitStagger'],
};

/** Turns the previews to the way that an edit changes, or that a chosen token times. */
export function followEditedWay(): void {
  const { model } = useDraft();
  const { preset, subject, effect, picks } = useSelection();
  const options = computed(() => model.value.presets[preset.value]!.options);

  /** The options of one way, each with the value of the token that it names. */
  const settingsOf = (each: Way): string =>
    JSON.stringify(
      OPTIONS[each].map((option) => {
        const kind = tokenKindOf(option);
        const given = options.value[option];
        return [
          given,
          kind && own<{ value: unknown }>(model.value.tokens[kind], `${given}`)?.value,
        ];
      }),
    );

  function poseOf(each: Way): string {
    const { out, ...pose } = own(model.value.effects ?? {}, effect.value ?? '') ?? {};
    return JSON.stringify(each === 'exit' ? (out ?? {}) : { ...pose, $description: undefined });
  }

  function isTimedByToken(each: Way): boolean {
    const { kind, name } = subject.value;
    const naming: readonly string[] = isTokenKind(kind) ? optionsByKind[kind] : [];
    return OPTIONS[each].some(
      (option) => naming.includes(option) && options.value[option] === name,
    );
  }

  watch(
    [picks, preset, ...ways.map((each) => () => settingsOf(each) + poseOf(each))],
    (now, before) => {
      const [isPicked, isOtherPreset, hasEntrance, hasExit] = now.map(
        (value, index) => value !== before[index],
      );
      if (isPicked || isOtherPreset) {
        way.value = isTimedByToken('exit') && !isTimedByToken('entrance') ? 'exit' : 'entrance';
      } else if (hasEntrance !== hasExit) {
        way.value = hasExit ? 'exit' : 'entrance';
      }
    },
  );
}
