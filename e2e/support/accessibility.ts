import AxeBuilder from '@axe-core/playwright';
import { expect, type Page } from '@playwright/test';

const WCAG_A_AND_AA = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];

const COLOUR_RULES = ['color-contrast', 'link-in-text-block'];

export async function expectAccessible(
  page: Page,
  selector = 'html',
  runOnly = WCAG_A_AND_AA,
): Promise<void> {
  // Colours are judged once whatever is fading in has arrived.
  await page.evaluate(() =>
    Promise.allSettled(
      document
        .getAnimations()
        .filter((animation) => animation.effect?.getTiming().iterations !== Infinity)
        .map(({ finished }) => finished),
    ),
  );
  const { violations } = await new AxeBuilder({ page })
    // Otherwise each run opens a second page, to merge the results of frames from other origins. There are none.
    .setLegacyMode()
    .options({ runOnly, resultTypes: ['violations'] })
    .include(selector)
    .analyze();
  expect(
    violations.flatMap(({ id, nodes }) =>
      nodes.map(({ html, failureSummary }) => `${id}: ${html} ${failureSummary}`),
    ),
  ).toEqual([]);
}

/** A theme changes only colours, so only those are judged twice. It leaves the page in the other theme. */
export async function expectAccessibleInBothThemes(page: Page, selector = 'html'): Promise<void> {
  await expectAccessible(page, selector);
  const root = page.locator('html');
  const colorScheme = (await root.getAttribute('data-theme')) === 'dark' ? 'light' : 'dark';
  await page.emulateMedia({ colorScheme });
  await expect(root).toHaveAttribute('data-theme', colorScheme);
  await expectAccessible(page, selector, COLOUR_RULES);
}

/** The part fits the window's width, and axe finds no fault in it. */
export async function expectUsable(page: Page, selector: string): Promise<void> {
  const box = (await page.locator(selector).boundingBox())!;
  expect(box.x).toBeGreaterThanOrEqual(0);
  expect(box.x + box.width).toBeLessThanOrEqual(page.viewportSize()!.width);
  await expectAccessibleInBothThemes(page, selector);
}
