import { describeEffect } from '../../tokens/effects/describe-effect.ts';
import type { Animator } from '../effects/animator.ts';
import type { Overrides } from '../effects/overrides.ts';
import { createStandIn } from '../effects/stand-in.ts';
import type { RunRequest } from '../playback/request.ts';
import { read, write } from '../scheduler.ts';
import { staggerDelays } from '../trigger/stagger-delays.ts';
import type { StaggerOptions } from '../types.ts';
import { endTimeOf, listAnimations } from '../utils/animations.ts';
import { hideUntilStart } from './hide-until-start.ts';
import type { TextUnit } from './measure-text.ts';
import { onReflow } from './on-reflow.ts';
import { onRewrite } from './on-rewrite.ts';
import { addOverlay, drawPieces, erasePiece, PIECE_TAG } from './overlay.ts';
import { readLayout, type Layout } from './read-layout.ts';
import { SPLIT_CLASS } from './rules.ts';

/**
 * Plays an effect on each word, letter or line of a text.
 * @param whole plays the text as one block, where it can't be split
 * @param finish ends the run, for when the pieces no longer fit the text
 */
export function textAnimator(
  host: Element,
  whole: Animator,
  request: RunRequest,
  options: StaggerOptions & { by: TextUnit; mask?: boolean },
  finish: () => void,
): Animator {
  const { effect, kind } = request;
  const overlay = addOverlay(host);
  let elements: HTMLElement[] = [];
  let stopFollowing: (() => void) | undefined;
  let stopWatching: (() => void) | undefined;

  const followReflow = (): void => {
    stopFollowing?.();
    stopFollowing = onReflow(host, overlay.querySelector('[data-text]')!, () => read(redraw));
  };

  const redraw = (): void => {
    const layout = readLayout(host, overlay, options.by);
    write(() => {
      if (layout?.pieces.length !== elements.length) return finish();
      elements.forEach(erasePiece);
      drawPieces(elements, layout, options.mask);
      read(followReflow);
    });
  };

  const addPieces = (layout: Layout, timing: Overrides, turns: number[]): void => {
    const classes = [...describeEffect(effect).classes, ...timing.classes];
    // Each piece is cloned from this.
    const template = createStandIn(host, PIECE_TAG, { ...timing, classes });
    const delay = timing.styles['animation-delay'] ?? '0s';
    // Anything but an entrance leaves a piece at rest until its turn.
    if (kind !== 'entrance') template.style.animationFillMode = 'forwards';
    elements = turns.map((turn) => {
      const el = template.cloneNode() as HTMLElement;
      el.style.animationDelay = `calc(${delay} + ${turn}ms)`;
      return el;
    });
    for (const el of elements) {
      const mask = options.mask && overlay.appendChild(host.ownerDocument.createElement(PIECE_TAG));
      (mask || overlay).append(el);
    }
    drawPieces(elements, layout, options.mask);
  };

  return {
    ...whole,

    plan(timing) {
      const layout = !describeEffect(effect).collapses && readLayout(host, overlay, options.by);
      if (!layout) return whole.plan(timing);

      const members = layout.pieces.map(({ box }) => ({ getBoundingClientRect: () => box }));
      const { delays } = staggerDelays(members, options, overlay);
      const { direction } = getComputedStyle(host);
      write(() => {
        overlay.style.setProperty('--motion-rtl', direction === 'rtl' ? '1' : '0');
        addPieces(layout, timing, delays);
      });
      return { classes: [SPLIT_CLASS], styles: {} };
    },

    collect() {
      if (!elements.length) return whole.collect();
      if (overlay.isConnected) {
        followReflow();
        stopWatching ??= onRewrite(host, finish);
      }
      // The run reads its delay from the first animation, so the earliest goes first.
      const effects = listAnimations(overlay, true)
        .map((animation) => ({ animation, end: endTimeOf(animation) }))
        .sort((a, b) => a.end - b.end)
        .map(({ animation }) => animation);
      return hideUntilStart(effects, request);
    },

    endsInvisible: (animations) => !elements.length && !!whole.endsInvisible?.(animations),

    keepEndState(isExit) {
      if (!elements.length) whole.keepEndState?.(isExit);
    },

    dispose() {
      whole.dispose?.();
      stopFollowing?.();
      stopWatching?.();
      overlay.remove();
    },
  };
}
