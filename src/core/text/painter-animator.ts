import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import type { Animator } from '../effects/animator.ts';
import { applyOverrides } from '../effects/overrides.ts';
import type { RunRequest } from '../playback/request.ts';
import { write } from '../scheduler.ts';
import { listAnimations } from '../utils/animations.ts';
import { hideUntilStart } from './hide-until-start.ts';

/** Plays a text's effect on the ancestor that draws it. */
export function painterAnimator(painter: Element, request: RunRequest): Animator {
  let authors: Animation[] = [];
  let remove: (() => void) | undefined;
  let isOver = false;

  return {
    kind: request.kind,

    plan({ classes, styles }) {
      authors = listAnimations(painter);
      const overrides = {
        classes: [...describeEffect(request.effect).classes, ...classes],
        styles,
      };
      write(() => {
        if (!isOver) remove = applyOverrides(painter, overrides);
      });
      return { classes: [], styles: {} };
    },

    collect() {
      const ours = listAnimations(painter).filter((each) => !authors.includes(each));
      return hideUntilStart(ours, request);
    },

    dispose() {
      isOver = true;
      remove?.();
    },
  };
}
