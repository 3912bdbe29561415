import { canMove } from '../page/motion-mode.ts';
import type { RunRequest } from '../playback/request.ts';
import type { ResolvedOptions } from '../trigger/options.ts';
import { Trigger } from '../trigger/trigger.ts';
import { quote, warn } from '../utils/warn.ts';
import { driveText } from './drive-text.ts';
import type { TextUnit } from './measure-text.ts';

export interface TextOptions extends ResolvedOptions {
  text?: string;
  by?: TextUnit;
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

  override run(changes: Partial<RunRequest> = {}): void {
    const { el } = this;
    const options = { ...this.options, by: unitOf(this.options) };
    const splits = !changes.instant && !changes.scrub && canMove() && el.isConnected;
    const adaptDriver: RunRequest['adaptDriver'] = (whole, request) =>
      driveText(el, whole, request, options, () => this.finishRun());
    super.run(splits ? { ...changes, adaptDriver } : changes);
  }
}
