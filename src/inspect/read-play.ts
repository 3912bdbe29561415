import type { Cascade } from './cascade.ts';
import { itemAt, splitList, toMilliseconds } from './css-text.ts';
import { driverOfCss, driverOfScript, type Terms, type Timing } from './drivers.ts';
import { componentOf, copiedPreset, partOf, retimedVariables, type Part } from './quasar-parts.ts';
import { LONGHANDS, trace, type Subject, type Term } from './trace.ts';
import type { InspectorOptions, Play, Request, TimingRole } from './types.ts';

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

export interface ReadContext extends Pick<InspectorOptions, 'requestOf'> {
  cascade: Cascade;
}

const KEYFRAME_FIELDS = ['offset', 'computedOffset', 'easing', 'composite'];
const NO_REQUEST: Request = { options: {}, own: {} };

const toKebab = (name: string): string =>
  name.startsWith('--') ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

export const listOf = (style: CSSStyleDeclaration, property: string): string[] =>
  splitList(style.getPropertyValue(property));

/** As the styles have it: a transition that turns round is shorter, but no other kind of motion. */
function timingAt(style: CSSStyleDeclaration, family: Family, index: number): Timing {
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

/** The element that our runtime is playing, of which this one is the whole or a piece. */
function playerOf(el: Element, isScript: boolean, context: ReadContext): Element | undefined {
  const text = el.closest('.motion-pieces')?.closest('[data-animate-text]');
  if (text) return text;
  if (el.matches('[data-animate-state=running], [data-animate-state].animated')) return el;
  const mayBeRow = isScript || el.matches('.animated');
  return mayBeRow && context.requestOf?.(el, false)?.hasNoTrigger ? el : undefined;
}

/** A list gives its rows no attribute, only the effect's class after `animated`. */
function effectOf(player: Element): string | undefined {
  const ofRow = /(?:^| )animated (\S+)$/.exec(`${player.classList}`)?.[1];
  return player.getAttribute('data-animate-effect') ?? ofRow;
}

function requestFor(player: Element, { requestOf }: ReadContext): Request {
  return requestOf?.(player, /Out|-leave$/.test(effectOf(player) ?? '')) ?? NO_REQUEST;
}

/** One of the transitions or animations that an element's styles declare. */
export function readDeclared(
  on: Subject,
  family: Family,
  index: number,
  request?: Request,
): Pick<Reading, 'terms'> & Timing & Pick<Play, 'driver'> {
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
  return { ...timing, terms, driver: driverOfCss(on.el, timing, terms, request) };
}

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
  context: ReadContext,
  file?: string,
): Reading | undefined {
  const effect = animation.effect as KeyframeEffect | null;
  if (!effect?.target?.isConnected || animation.id === 'motion-clock') return undefined;
  const { target } = effect;
  const { animationName } = animation as CSSAnimation;
  const isScript = !animationName && !('transitionProperty' in animation);
  const player = playerOf(target, isScript, context);
  // What the scroll drives has no time to tune.
  if (animation.timeline !== target.ownerDocument.timeline) return undefined;

  const keyframes = effect.getKeyframes();
  const properties = changedProperties(keyframes);
  if (!animationName && properties.length === 0) return undefined;
  const { duration, delay = 0, easing = 'linear', endTime } = effect.getComputedTiming();
  const pseudoElement = effect.pseudoElement ?? undefined;
  const playing = player && effectOf(player);
  // One of our effects is a CSS animation, so a transition beside it is the app's own.
  const isOurs = !!player && (!!animationName || isScript || !target.matches('.animated'));
  const request = isOurs ? requestFor(player, context) : undefined;

  let read: ReturnType<typeof readDeclared>;
  const slid = retimedVariables(animation, keyframes);
  // A list reads the tokens in script, and writes their values on its rows.
  const isRow = isOurs && !player.hasAttribute('data-animate-effect');
  if (isScript || slid || isRow) {
    const curve = easing === 'linear' ? (keyframes[0]?.easing ?? easing) : easing;
    const timing = { duration: Number(duration), delay, easing: curve };
    const driver = driverOfScript(target, timing, { id: slid ?? animation.id, file }, request);
    read = { ...timing, terms: {}, driver };
  } else {
    const on = { el: target, pseudoElement, cascade: context.cascade };
    read = readDeclared(on, ...placeOf(animation, on, isOurs), request);
  }
  // Styles that turn motion off often leave a hundredth of a ms, to keep the events.
  if (read.duration <= 1) return undefined;

  const { terms, ...timing } = read;
  const part = isOurs ? undefined : partOf(target, terms, animation);
  const preset = copiedPreset(target, terms);
  if (preset) timing.driver = { kind: 'preset', preset, tokens: [] };
  const type = isScript ? 'script' : animationName ? 'animation' : 'transition';
  return {
    el: isOurs ? player : part ? componentOf(target) : target,
    isOurs,
    terms,
    part,
    target,
    keyframes,
    play: {
      type,
      properties,
      effect: (isOurs && playing) || animationName?.replace(/-[\da-f]{8}$/, ''),
      pseudoElement,
      isLoop: endTime === Infinity,
      ...timing,
    },
  };
}
