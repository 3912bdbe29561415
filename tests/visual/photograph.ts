import type { Page } from 'playwright';

/** Small, but wide enough for four frames in a row. */
export const stripViewport = { viewport: { width: 720, height: 640 } };

/**
 * A filmstrip's frames, at one size and place whatever stands around them, and without their
 * captions, so that fonts don't matter.
 */
export async function photograph(page: Page): Promise<Buffer> {
  const style = await page.addStyleTag({
    content: `.film-page .filmstrip { position: fixed; inset: 0 auto auto 0; width: 680px; background: var(--ui-page) }
      .filmstrip .moment, .filmstrip .moment * { color: transparent !important }`,
  });
  const clip = await page.locator('.filmstrip').boundingBox();
  const picture = await page.screenshot({ clip });
  await style.evaluate((el) => el.remove());
  return picture;
}
