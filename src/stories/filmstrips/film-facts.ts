import type { AnimateGroupOptions } from 'quasar-app-extension-animate';
import type { Run } from '../play/clock.ts';
import { isSameEasing, shortEasing } from '../shared/easing-curve.ts';
import { toCurve, tokenNames, toMs } from '../shared/page-tokens.ts';
import { describeValue, factsOf, optionsOfWay, withPreset } from '../shared/presets.ts';
import type { Film } from './shoot.ts';

function describeDuration({ duration }: Run, { duration: asked }: AnimateGroupOptions): string {
  const isAsAsked = asked !== undefined && Math.abs(toMs(asked) - duration) < 1;
  return isAsAsked ? describeValue('duration', asked)! : `${Math.round(duration)}ms`;
}

function describeCurve({ easing }: Run, { easing: asked }: AnimateGroupOptions): string {
  if (!easing) return describeValue('easing', asked) ?? 'set by its keyframes';
  const name = [asked, ...tokenNames('easing')].find(
    (each) => each && isSameEasing(easing, toCurve(each)),
  );
  return describeValue('easing', name) ?? shortEasing(easing);
}

/** A strip's heading. Times and curves are those of the run, and name a token only if it has them. */
export function factsOfFilm(
  options: AnimateGroupOptions,
  film?: Film,
): Record<string, string | undefined> {
  const given = { ...factsOf(options), Exit: undefined };
  if (!film) return given;

  const { run, exit } = film;
  const [asked, leaving] = [withPreset(options), optionsOfWay(options, 'leave')];
  return {
    ...given,
    Duration: describeDuration(run, asked),
    Curve: describeCurve(run, asked),
    ...(exit && {
      Exit: leaving.effect,
      'Exit duration': describeDuration(exit, leaving),
      'Exit curve': describeCurve(exit, leaving),
    }),
  };
}
