import type { Driver } from '../effects/driver.ts';
import { effectClasses, isOwnFade } from '../effects/effect-kind.ts';
import type { Overrides } from '../effects/overrides.ts';
import { createStandIn } from '../effects/stand-in.ts';
import type { RunRequest } from '../playback/request.ts';
import { read, write } from '../scheduler.ts';
import { staggerDelays } from '../trigger/stagger-delays.ts';
import type { StaggerOptions } from '../types.ts';
import { endTimeOf, listAnimations } from '../utils/animations.ts';
import type { TextUnit } from './measure-text.ts';
import { onReflow } from './on-reflow.ts';
import { addOverlay, drawPieces, erasePiece, SPLIT_CLASS } from './overlay.ts';
import { readLayout, type Layout } from './read-layout.ts';

/**
 * Drives an effect on each word, letter or line of a text.
 * @param whole drives the text as one block, where it can't be split
 * @param finish ends the run, for when the pieces no longer fit the text
 */
export function driveText(
  host: Element,
  whole: Driver,
  { effect, kind = whole.kind ?? 'entrance' }: RunRequest,
  options: StaggerOptions & { by: TextUnit },
  finish: () => void,
): Driver {
  const overlay = addOverlay(host);
  let elements: HTMLElement[] = [];
  let stopFollowing: (() => void) | undefined;

  const followReflow = (): void => {
    stopFollowing?.();
    stopFollowing = onReflow(host, overlay.querySelector('[data-text]')!, () => read(redraw));
  };

  const redraw = (): void => {
    const layout = readLayout(host, overlay, options.by);
    write(() => {
      if (layout?.pieces.length !== elements.length) return finish();
      elements.forEach(erasePiece);
      drawPieces(elements, layout);
      read(followReflow);
    });
  };

  const addPieces = (layout: Layout, timing: Overrides, turns: number[]): void => {
    const classes = [...effectClasses(effect), ...timing.classes];
    // Each piece is a copy of it.
    const template = createStandIn(host, 'span', { ...timing, classes });
    const delay = timing.styles['animation-delay'] ?? '0s';
    // Anything but an entrance leaves a piece at rest until its turn.
    if (kind !== 'entrance') template.style.animationFillMode = 'forwards';
    elements = turns.map((turn) => {
      const el = template.cloneNode() as HTMLElement;
      el.style.animationDelay = `calc(${delay} + ${turn}ms)`;
      return el;
    });
    drawPieces(elements, layout);
    overlay.append(...elements);
  };

  return {
    ...whole,

    plan(timing) {
      const layout = readLayout(host, overlay, options.by);
      if (!layout) return whole.plan(timing);

      const members = layout.pieces.map(({ box }) => ({ getBoundingClientRect: () => box }));
      const { delays } = staggerDelays(members, options, overlay);
      const { direction, textTransform } = getComputedStyle(host);
      write(() => {
        overlay.style.setProperty('--motion-rtl', direction === 'rtl' ? '1' : '0');
        overlay.style.setProperty(
          '--motion-inner-case',
          textTransform.replace('capitalize', 'none'),
        );
        addPieces(layout, timing, delays);
      });
      return { classes: [SPLIT_CLASS], styles: {} };
    },

    collect() {
      if (!elements.length) return whole.collect();
      if (overlay.isConnected) followReflow();
      // The run takes its start from the first.
      const effects = listAnimations(overlay, true)
        .map((animation) => ({ animation, end: endTimeOf(animation) }))
        .sort((a, b) => a.end - b.end)
        .map(({ animation }) => animation);
      const needsHiding = kind === 'entrance' && !isOwnFade(effect);
      return needsHiding ? [...effects, ...effects.map(hideUntilStart)] : effects;
    },

    endsInvisible: (animations) => !elements.length && !!whole.endsInvisible?.(animations),

    keepEndState(isExit) {
      if (!elements.length) whole.keepEndState?.(isExit);
    },

    dispose() {
      stopFollowing?.();
      overlay.remove();
    },
  };
}

/** An entrance such as `slideInUp` doesn't hide its piece, which must not show before its turn. */
function hideUntilStart({ effect }: Animation): Animation {
  const { target } = effect as KeyframeEffect;
  return target!.animate({ opacity: [0, 0] }, Math.max(0, effect!.getTiming().delay ?? 0));
}
