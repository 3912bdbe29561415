import { quasarParts, type QuasarPart, type PartTiming } from '../../quasar/index.ts';
import type { RuntimeSettings } from '../../quasar/part.ts';
import { slide } from '../../quasar/parts.ts';
import { isObject } from '../../tokens/model/json.ts';
import { quote } from '../../tokens/model/problems.ts';
import { durationOf, easingOf } from './values.ts';

/** The long form of the option `quasar`. */
export interface QuasarOptions {
  /**
   * The components and plugins that keep Quasar's own motion, such as `QDrawer` or `Notify`.
   * @default none
   */
  except?: string[];
}

/** They have no part of their own, but each renders a popup. */
const POPUP_OWNERS = ['QPopupEdit', 'QPopupProxy'];

const NAMES = [
  ...new Set([...quasarParts.flatMap(({ components }) => components), ...POPUP_OWNERS]),
].sort();

/** Says what is wrong with the option, in words that follow its name. */
export function checkQuasarOption(value: unknown): string | undefined {
  if (typeof value === 'boolean') return undefined;
  const { except = [], ...others } = isObject(value) ? value : { except: null };
  if (!Array.isArray(except) || Object.keys(others).length > 0) {
    return `must be true, false or { except: ["QDrawer", …] }, not ${quote(value)}.`;
  }
  const unknown = except.findIndex((name) => typeof name !== 'string' || !NAMES.includes(name));
  if (unknown < 0) return undefined;
  return `can't leave out ${quote(except[unknown])}, which is not a moving part of Quasar. Use ${NAMES.join(', ')}.`;
}

export const partsWithout = (except: string[]): QuasarPart[] =>
  quasarParts.filter(({ components }) => !components.some((name) => except.includes(name)));

const toCss = (timing: PartTiming): string => `${durationOf(timing)} ${easingOf(timing)}`;

export function runtimeSettings(except: string[]): RuntimeSettings {
  const parts = partsWithout(except);
  const adapters: RuntimeSettings['adapters'] = Object.assign(
    {},
    ...parts.map((part) => part.adapters),
  );
  const leftAlone = quasarParts.filter((part) => !parts.includes(part));
  const owners = new Set([...except, ...leftAlone.flatMap(({ components }) => components)]);
  return {
    adapters,
    except: [...owners],
    slide: [toCss(slide.timing), toCss(slide.exit)],
  };
}
