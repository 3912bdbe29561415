import type { Playing } from '../core/playing.ts';
import type { Cascade } from './cascade.ts';
import { itemAt, splitList, toMilliseconds } from './css-text.ts';
import { driverOfCss, driverOfScript, type PlayTiming } from './drivers.ts';
import { SASS_MARK } from './marks.ts';
import { componentOf, partOf, wayOfPart, type Part } from './quasar-parts.ts';
import { saidByScript, saidByStyles } from './read-playing.ts';
import { LONGHANDS, trace, type Subject, type Term, type Terms } from './trace.ts';
import type { Play, Request, TimingRole } from './types.ts';

type Family = 'transition' | 'animation';

/** A play with what it takes to name it and to play it again. */
export interface Reading {
  /** The element that a person would say moved: for a piece of a text, the text. */
  el: Element;
  play: Play;
  terms: Terms;
  /** Whether a directive, a component or a helper of ours plays it. */
  isOurs: boolean;
  part?: Part;
  /** The element that moved, and how. */
  target: Element;
  keyframes?: Keyframe[];
}

const KEYFRAME_FIELDS = ['offset', 'computedOffset', 'easing', 'composite'];

const toKebab = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const listOf = (style: CSSStyleDeclaration, property: string): string[] =>
  splitList(style.getPropertyValue(property));

/** As the styles have it: a transition that turns round is shorter, but no other kind of motion. */
function timingAt(style: CSSStyleDeclaration, family: Family, index: number): PlayTiming {
  const at = (role: TimingRole): string =>
    itemAt(listOf(style, `${family}-${LONGHANDS[role]}`), index)!;
  return {
    duration: toMilliseconds(at('duration')),
    delay: toMilliseconds(at('delay')),
    easing: at('easing'),
  };
}

/** Whether an entry of `transition-property`, such as `border-color`, takes in a longhand. */
export function covers(entry: string, property: string): boolean {
  if (entry === 'inset') return /^(top|right|bottom|left)$/.test(property);
  const [first, ...rest] = entry.split('-');
  const words = property.split('-');
  return entry === 'all' || (words[0] === first && rest.every((word) => words.includes(word)));
}

/** A play's timing, and what drives it. */
type Read = Pick<Reading, 'terms'> & PlayTiming & Pick<Play, 'driver'> & { playing?: Playing };

const toRequest = (playing?: Playing): Request | undefined =>
  playing && { ...playing, options: playing.timing, isInCss: playing.player === 'css' };

/**
 * One of the transitions or animations that an element's styles declare.
 * @param said what script has said of it, if that plays it
 */
export function readDeclared(on: Subject, family: Family, index: number, said?: Playing): Read {
  const timing = timingAt(getComputedStyle(on.el, on.pseudoElement), family, index);
  const term = (role: TimingRole): Term | undefined =>
    trace(
      on.cascade.find(on.el, on.pseudoElement, `${family}-${LONGHANDS[role]}`),
      on,
      role,
      index,
    );
  const terms: Terms = {
    duration: term('duration'),
    easing: term('easing'),
    delay: timing.delay ? term('delay') : undefined,
  };
  const playing = said ?? saidByStyles(on, terms);
  // A preset's fade may take only a part of the run, whose own timing comes first in the list.
  if (playing?.player === 'css' && index > 0) return readDeclared(on, family, 0, playing);
  const driver = driverOfCss(on.el, timing, terms, toRequest(playing));
  return { ...timing, terms, driver, playing };
}

/** An animation whose timing script has worked out, so that no style tells of it. */
function readScripted(animation: Animation, playing?: Playing, file?: string): Read {
  const effect = animation.effect as KeyframeEffect;
  const { duration, delay = 0, easing = 'linear' } = effect.getComputedTiming();
  const curve = easing === 'linear' ? (effect.getKeyframes()[0]?.easing ?? easing) : easing;
  const timing = { duration: Number(duration), delay, easing: curve };
  const script = { id: animation.id, file };
  const driver = driverOfScript(effect.target!, timing, script, toRequest(playing));
  return { ...timing, terms: {}, driver, playing };
}

/** A preset's `<Transition>` is the app's own motion, even around a component of Quasar's. */
const isPresetOfVue = (el: Element, playing?: Playing): boolean =>
  playing?.player === 'css' && !el.matches('[class*="q-transition--"]');

/** A value of its own follows no scheme, and neither does what a Sass function has worked out. */
const followsScheme = ({ driver }: Pick<Read, 'driver'>, { duration }: Terms): boolean =>
  driver.kind !== 'own' && !duration?.css.includes(SASS_MARK);

/** Which of an element's declared motions an animation is. */
function placeOf(animation: Animation, on: Subject, isOurs: boolean): [Family, number] {
  const style = getComputedStyle(on.el, on.pseudoElement);
  const { animationName } = animation as CSSAnimation;
  if (animationName) {
    const names = listOf(style, 'animation-name').map((name) => name.replace(/["\\]/g, ''));
    return ['animation', Math.max(0, names.lastIndexOf(animationName))];
  }
  // The runtime takes a transition's timing off as soon as it has started, and leaves this copy.
  if (isOurs && (on.el as HTMLElement).style.animationDuration) return ['animation', 0];
  const { transitionProperty } = animation as CSSTransition;
  const entries = listOf(style, 'transition-property');
  const index = entries.findLastIndex((entry) => covers(entry, transitionProperty));
  return ['transition', Math.max(0, index)];
}

/** An animation that only keeps time, or holds one look, moves nothing. */
function changedProperties(keyframes: Keyframe[]): string[] {
  const fields = [...new Set(keyframes.flatMap(Object.keys))];
  const isHeld = (field: string): boolean =>
    keyframes[0]!.computedOffset === 0 &&
    keyframes.at(-1)!.computedOffset === 1 &&
    keyframes.every((keyframe) => keyframe[field] === keyframes[0]![field]);
  return fields
    .filter((field) => !KEYFRAME_FIELDS.includes(field) && !field.startsWith('--animate-rule'))
    .filter((field) => !isHeld(field))
    .map(toKebab);
}

/**
 * Reads an animation that has just started, while the styles that time it still apply.
 * @param file the script that started it, if one did
 */
export function readPlay(
  animation: Animation,
  cascade: Cascade,
  file?: string,
): Reading | undefined {
  const effect = animation.effect as KeyframeEffect | null;
  if (!effect?.target?.isConnected) return undefined;
  const { target } = effect;
  const { animationName } = animation as CSSAnimation;
  const isScript = !animationName && !('transitionProperty' in animation);
  // What the scroll drives has no time to tune.
  if (animation.timeline !== target.ownerDocument.timeline) return undefined;

  const keyframes = effect.getKeyframes();
  const properties = changedProperties(keyframes);
  if (!animationName && properties.length === 0) return undefined;
  const pseudoElement = effect.pseudoElement ?? undefined;
  const on = { el: target, pseudoElement, cascade };
  const said = saidByScript(animation);
  const isOurs = !!(said?.el ?? said?.options);
  const { terms, playing, ...timing } =
    isScript || said?.player === 'slide'
      ? readScripted(animation, said, file)
      : readDeclared(on, ...placeOf(animation, on, isOurs), said);
  // Styles that turn motion off often leave a hundredth of a ms, to keep the events.
  if (timing.duration <= 1) return undefined;

  const isApps = isOurs || playing?.player === 'page' || isPresetOfVue(target, playing);
  const part = isApps ? undefined : partOf(target, terms, animation);
  return {
    el: playing?.el ?? (part ? componentOf(target) : target),
    isOurs,
    terms,
    part,
    target,
    keyframes,
    play: {
      type: isScript ? 'script' : animationName ? 'animation' : 'transition',
      properties,
      effect: playing?.effect ?? animationName?.replace(/-[\da-f]{8}$/, ''),
      way: playing?.way ?? (part && wayOfPart(part, timing.driver.tokens)),
      scheme: followsScheme(timing, terms) ? cascade.schemeAt(target) : undefined,
      pseudoElement,
      isLoop: effect.getComputedTiming().endTime === Infinity,
      ...timing,
    },
  };
}
