import { computed, shallowRef } from 'vue';
import type { AnimatedElement } from '../../core/inspect.ts';
import type { PresetValues } from '../../tokens/model/model.ts';
import { checkPreset } from '../../tokens/model/preset-rules.ts';
import { definedEntries } from '../../ui/expression.ts';
import { animated } from './connection.ts';

/** Options that an app binds to its state, so they stay on the element. */
const BOUND = ['paused', 'disabled'];

/** An element's options, as those that a preset can hold and the names of the rest. */
export function splitOptions(element: AnimatedElement): { held: PresetValues; left: string[] } {
  const given = definedEntries(element.isPresetInCode ? element.options : element.own);
  const { held = [], left = [] } = Object.groupBy(given, ([option, value]) =>
    BOUND.includes(option) || checkPreset({ [option]: value }).length > 0 ? 'left' : 'held',
  );
  return {
    // A binding's object may be reactive, and is the app's.
    held: JSON.parse(JSON.stringify(Object.fromEntries(held))),
    left: left.map(([option]) => option).filter((option) => option !== 'preset'),
  };
}

/** The elements on the page that have no preset, in sets with the same effect. */
export const looseElements = computed(() => [
  ...Map.groupBy(
    animated.value.filter(({ preset }) => preset === undefined),
    ({ options }) => options.transition ?? options.effect,
  ).values(),
]);

/** The element from which the designer is offered a preset. */
export const offeredElement = shallowRef<AnimatedElement>();
