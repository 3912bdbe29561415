import axe from 'axe-core';
import type { Page } from 'playwright';

/** Runs axe on a part of a page that Storybook's own check doesn't see. */
export async function axeViolations(page: Page, selector: string): Promise<string[]> {
  await page.evaluate(axe.source);
  return page.evaluate(async (selector) => {
    // As in Storybook's check: a story is a part of a page, and need not be in a landmark.
    const { violations } = await window.axe.run(selector, {
      resultTypes: ['violations'],
      rules: { region: { enabled: false } },
    });
    return violations.flatMap(({ id, nodes }) =>
      nodes.map((node) => `axe ${id}: ${node.html.slice(0, 200)} ${node.failureSummary}`),
    );
  }, selector);
}
