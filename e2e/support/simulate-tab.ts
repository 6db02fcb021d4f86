import { expect } from '@playwright/test';
import { expectAccessible } from './axe';
import { screenOf } from './screen';

/** The app's parts with those of the Simulate tab. */
export function simulateTabOf(app) {
  const { frame } = app;
  const screen = screenOf(app);
  const outcome = frame.getByRole('status', { name: 'Simulation' });
  const mode = (name) => frame.getByRole('radio', { name, exact: true }).click();
  return {
    ...screen,
    outcome,
    mode,
    checkbox: (name) => frame.getByRole('checkbox', { name, exact: true }),
    textbox: (name) => frame.getByRole('textbox', { name, exact: true }),
    select: (name) => frame.getByRole('combobox', { name, exact: true }),
    region: (name) => frame.getByRole('region', { name, exact: true }),

    async simulate(content) {
      await screen.open(content);
      await screen.show('Simulate');
      await expect(outcome).toBeVisible();
    },

    /** Waits for the response to be this exact text. */
    async expectResponse(expected) {
      await mode('Text');
      await this.checkbox('Indent').uncheck();
      const text = typeof expected === 'string' ? expected : JSON.stringify(expected);
      await expect(this.region('Simulated text')).toHaveText(text);
    },

    async fromRulesMenu(entry) {
      await screen.button('Rules').click();
      await frame.getByRole('menuitem', { name: entry }).click();
    },

    /** Answers the file dialog that `action` opens. */
    async pick(action, files) {
      const [chooser] = await Promise.all([app.window.waitForEvent('filechooser'), action()]);
      await chooser.setFiles(files);
    },

    async expectAccessible(selector) {
      await expectAccessible(app.window, selector);
    },
  };
}
