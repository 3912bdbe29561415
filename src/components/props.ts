import type { PropType } from 'vue';
import type { AnimateGroupOptions, AnimateOptions } from '../core/types.ts';

/** Vue would take a prop of type `unknown` to have the type of its default. */
type PropValue<Value> = unknown extends Value ? NonNullable<unknown> | null : Value;

/** A prop for the option of that name. Left out, it stays undefined, so that a preset decides. */
export interface OptionProp<Name extends keyof AnimateGroupOptions> {
  type: PropType<PropValue<AnimateGroupOptions[Name]>>;
  default: undefined;
}

/** Mapped over the options' own keys, so that each prop keeps its option's description. */
type OptionProps<Name extends keyof AnimateGroupOptions> = {
  [Each in keyof Pick<AnimateGroupOptions, Name>]-?: OptionProp<Each>;
};

/** Declares options as props. Their values are checked where they are used. */
export function optionProps<Name extends keyof AnimateGroupOptions>(
  names: Name[],
  type: BooleanConstructor | null = null,
): OptionProps<Name> {
  return Object.fromEntries(names.map((name) => [name, { type, default: undefined }])) as never;
}

/** Every option of `v-animate` but the callbacks, which are events. */
export function animateProps(): OptionProps<
  Exclude<keyof AnimateOptions, `on${Capitalize<string>}`>
> {
  return {
    ...optionProps(['preset', 'effect', 'exit', 'duration', 'delay', 'easing', 'distance']),
    ...optionProps(['exitDuration', 'exitEasing']),
    ...optionProps(['trigger', 'threshold', 'root', 'offset', 'anchor']),
    ...optionProps(['direction', 'replay', 'media']),
    ...optionProps(['once', 'initial', 'paused', 'disabled', 'scrub'], Boolean),
  };
}

export const animateEmits = {
  /** Enough of the element has come into view. */
  visible: (el: Element): boolean => !!el,
  /** An effect starts, after its delay. */
  start: (el: Element): boolean => !!el,
  /** An effect has played to its end. */
  end: (el: Element): boolean => !!el,
};
