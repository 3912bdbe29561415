import type { PropType } from 'vue';
import type { AnimateOptions } from '../core/types.ts';

/** A prop for the option of that name. Left out, it stays undefined, so that a preset decides. */
export interface OptionProp<Name extends keyof AnimateOptions> {
  type: PropType<AnimateOptions[Name]>;
  default: undefined;
}

/** Declares options as props. Their values are checked where they are used. */
export function optionProps<Name extends keyof AnimateOptions>(
  names: Name[],
  type: BooleanConstructor | null = null,
): { [Each in Name]: OptionProp<Each> } {
  return Object.fromEntries(names.map((name) => [name, { type, default: undefined }])) as never;
}
