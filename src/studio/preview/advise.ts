import { effects } from '../../tokens/effects/effects.ts';
import { own } from '../../tokens/model/json.ts';
import { isSpring, type MotionModel, type PresetValues } from '../../tokens/model/model.ts';
import { settleTime } from '../../tokens/easing/spring.ts';
import { inMs } from '../controls/wording.ts';
import { projectEffectOf } from '../draft/effect-edits.ts';
import type { Run } from './runs.ts';

export interface Advice {
  title: string;
  text: string;
  fix?: { label: string; options: PresetValues };
}

/** A preset, and what the runtime made of it in the preview. */
export interface Evidence {
  model: MotionModel;
  options: PresetValues;
  entrance: Run[];
  exit: Run[];
  /** The effects that the framed app has CSS for. The samples have the built-in ones. */
  appEffects?: Set<string>;
  /** Whether the app will load any of Quasar's effects that a saved preset names. */
  isOnDemand?: boolean;
  /** Whether the preset is the transition of one of Quasar's components. */
  isQuasarTransition?: boolean;
}

type Rule = (evidence: Evidence) => Advice | undefined;

/** A reader who scrolls on may have passed an item that waits longer than this, in ms. */
const LONGEST_WAIT = 600;
/** How far a duration may stray from a spring's own before the spring feels like another. */
const SPRING_TOLERANCE = 0.25;
/** Quasar's default `transition-duration`, in ms. */
const QUASAR_EXIT = 300;
const PAINTED: Record<string, string> = { filter: 'a filter', clipPath: 'a clipping path' };

const longWait: Rule = ({ entrance }) => {
  const delays = entrance.map(({ delay }) => delay);
  const [first, last] = [Math.min(...delays), Math.max(...delays)];
  if (Math.round(last) <= LONGEST_WAIT) return undefined;
  const room = Math.floor(LONGEST_WAIT - first);
  return {
    title: 'The last item waits too long',
    text: `It starts after ${inMs(last)}. Past ${inMs(LONGEST_WAIT)}, a reader may have scrolled on.`,
    fix:
      room > 0
        ? { label: 'Cap the wait', options: { maxDelay: room } }
        : { label: 'Remove the delay', options: { delay: undefined } },
  };
};

const slowExit: Rule = ({ entrance: [coming], exit: [going] }) => {
  if (!coming?.duration || !going || going.duration <= coming.duration) return undefined;
  return {
    title: 'The exit is slower than the entrance',
    text: `It takes ${inMs(going.duration)} to leave and ${inMs(coming.duration)} to arrive. What leaves should get out of the way.`,
    fix: { label: 'Match them', options: { exitDuration: Math.round(coming.duration) } },
  };
};

function paintCost(effect: string | undefined, runs: Run[]): Advice | undefined {
  const painted = runs[0]?.properties.map((property) => own(PAINTED, property)).find(Boolean);
  if (!painted) return undefined;
  return {
    title: `${effect ?? 'The effect'} costs paint time`,
    text: `It animates ${painted}, which is drawn anew in each frame. Keep it to a few small elements; gliding, scaling and fading are cheaper.`,
  };
}

const stretchedSpring: Rule = ({ model, options, entrance: [run] }) => {
  const easing = own(model.tokens.easing, options.easing ?? '')?.value;
  if (!easing || !isSpring(easing) || !run?.duration) return undefined;
  const settle = settleTime(easing);
  if (Math.abs(run.duration / settle - 1) <= SPRING_TOLERANCE) return undefined;
  return {
    title: 'The duration overrides the spring',
    text: `The spring comes to rest in ${inMs(settle)}, but plays in ${inMs(run.duration)}.`,
    fix: { label: 'Let the spring decide', options: { duration: undefined } },
  };
};

const shortenedExit: Rule = ({ isQuasarTransition, entrance: [run] }) => {
  if (!isQuasarTransition || !run || run.duration <= QUASAR_EXIT) return undefined;
  return {
    title: 'The exit may be quicker than this',
    text: `Quasar ends an exit after the component’s transition-duration, ${inMs(QUASAR_EXIT)} by default, so a longer one is shortened to fit.`,
  };
};

const missingEffect: Rule = ({ model, options, appEffects, isOnDemand }) => {
  if (!appEffects?.size) return undefined;
  const name = [options.effect, options.exit].find(
    (effect) => effect && !appEffects.has(effect) && !projectEffectOf(model, effect),
  );
  if (!name) return undefined;
  const isQuasars = effects.some((known) => known.name === name && known.source === 'quasar');
  if (isQuasars && isOnDemand) return undefined;
  return {
    title: `This page has no CSS for ${name}`,
    text: isQuasars
      ? 'It is one of Quasar’s effects, which only the preview has for now. List it under animations in quasar.config, or load the package’s catalog.'
      : 'It plays only where the app defines that class.',
  };
};

const foreignEffect: Rule = ({ model, options, appEffects }) => {
  if (appEffects) return undefined;
  const name = [options.effect, options.exit].find(
    (effect) =>
      effect && !projectEffectOf(model, effect) && !effects.some((known) => known.name === effect),
  );
  if (!name) return undefined;
  return {
    title: `${name} is not a built-in effect`,
    text: 'The samples have no CSS for it. It plays where the app defines that class.',
  };
};

const rules: Rule[] = [
  longWait,
  slowExit,
  ({ options, entrance }) => paintCost(options.effect, entrance),
  // An effect that is shaped is edited as one, so it is named once.
  ({ model, options, entrance, exit }) =>
    projectEffectOf(model, options.exit) && paintCost(options.effect, entrance)
      ? undefined
      : paintCost(options.exit, exit),
  stretchedSpring,
  shortenedExit,
  missingEffect,
  foreignEffect,
];

export function advise(evidence: Evidence): Advice[] {
  return rules.flatMap((rule) => rule(evidence) ?? []);
}
