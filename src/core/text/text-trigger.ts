import { canAnimate, canFade } from '../page/motion-mode.ts';
import type { RunRequest } from '../playback/request.ts';
import { defer } from '../scheduler.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { Trigger } from '../trigger/trigger.ts';
import { quote, warn } from '../utils/warn.ts';
import { painterAnimator } from './painter-animator.ts';
import { textAnimator } from './text-animator.ts';
import type { TextUnit } from './measure-text.ts';
import { fillsText, findPainter, hideFromPainter } from './painter.ts';

export interface TextOptions extends ResolvedOptions {
  text?: string;
  by?: TextUnit;
  mask?: boolean;
}

function unitOf({ by = 'word' }: TextOptions): TextUnit {
  const isKnown = /^(word|letter|line)$/.test(by);
  if (process.env.NODE_ENV !== 'production' && !isKnown) {
    warn(`Can't split a text by ${quote(by)}. Use 'word', 'letter' or 'line'.`);
  }
  return isKnown ? by : 'word';
}

/** A trigger whose effects play on the pieces of its element's text. */
export class TextTrigger extends Trigger {
  override update(options: TextOptions): void {
    // The pieces are those of the old text.
    if (options.text !== (this.options as TextOptions).text) this.finishRun();
    super.update(options);
  }

  override refresh(): void {
    super.refresh();
    defer(() => hideFromPainter(this.el));
  }

  override run(changes: Partial<RunRequest> = {}): void {
    const { el } = this;
    const options = { ...this.options, by: unitOf(this.options) };
    const scrubs = changes.scrub && !canFade();
    if (changes.instant || scrubs || !canAnimate() || !el.isConnected) return super.run(changes);

    const painter = findPainter(el);
    // No effect on the text changes what an ancestor fills it with, and its other text must stay.
    if (painter && !painter.isAlone && fillsText(painter.el)) {
      return super.run({ ...changes, instant: true });
    }
    if (canFade()) return super.run({ ...changes, fadeTarget: painter?.isAlone ? painter.el : el });
    const adaptAnimator: RunRequest['adaptAnimator'] = (whole, given) => {
      const request = { ...given, kind: given.kind ?? whole.kind ?? 'entrance' };
      return painter?.isAlone
        ? painterAnimator(painter.el, request)
        : textAnimator(el, whole, request, options, () => this.finishRun());
    };
    super.run({ ...changes, adaptAnimator });
  }
}
