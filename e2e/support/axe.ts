import AxeBuilder from '@axe-core/playwright';
import { expect } from '@playwright/test';

/** Fails on a serious or critical violation in the page, or in the part that `selector` picks. */
export async function expectAccessible(page, selector = 'html') {
  const { violations } = await new AxeBuilder({ page }).include(selector).analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`)).toEqual([]);
}
