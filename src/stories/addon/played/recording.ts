// Loaded, with the inspector, by the first story that is recorded.

import { addons } from 'storybook/preview-api';
import { inspect } from '../../../inspect/index.ts';
import { watchLastFrames } from './last-frames.ts';
import { events, type Report } from './messages.ts';
import { outline } from './outline.ts';
import type { CheckParameters } from './parameters.ts';
import { describeFailure, toRow } from './rows.ts';

const STORYBOOKS_OWN = '.sb-wrapper, #storybook-highlights-root, #storybook-highlights-menu';

export interface Recording {
  storyId: string;
  /** Waits for what the story has set going, and says why it fails the check, if it does. */
  judge(): Promise<string | undefined>;
  stop(): void;
}

/** Records what plays from now on, and keeps the Motion panel up to date. */
export function record(storyId: string, { check, allow }: CheckParameters): Recording {
  const inspector = inspect(document, {
    separates: ['way', 'scheme'],
    ignores: (el) => !!el.closest(STORYBOOKS_OWN),
  });
  const channel = addons.getChannel();
  const isChecked = check === 'error';

  // Asked as each play starts, since its element may be gone by the end.
  const notAllowed = new Set<string>();
  inspector.onPlay((el, { id }) => {
    if (!allow.some((selector) => el.closest(selector))) notAllowed.add(id);
  });

  const report = (): Report => ({
    storyId,
    isChecked,
    rows: inspector.list().map((motion) => toRow(motion, !notAllowed.has(motion.id))),
  });
  const send = (): void => channel.emit(events.report, report());
  function outlineRow(id?: string): void {
    const motion = inspector.list().find((each) => each.id === id);
    outline(motion ? inspector.elementsOf(motion) : []);
  }

  const lastFrames = isChecked ? watchLastFrames(() => inspector.list().length) : undefined;
  inspector.onChange(send);
  channel.on(events.request, send);
  channel.on(events.outline, outlineRow);
  send();

  return {
    storyId,
    async judge() {
      await lastFrames?.wait();
      return describeFailure(report().rows);
    },
    stop() {
      channel.off(events.request, send);
      channel.off(events.outline, outlineRow);
      outline([]);
      lastFrames?.stop();
      inspector.stop();
    },
  };
}
