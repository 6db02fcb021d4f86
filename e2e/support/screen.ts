import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';

export const sample = (name) =>
  readFileSync(new URL(`../../public/samples/${name}`, import.meta.url), 'utf8');

/** The app's parts, found as a screen reader would find them. `app` is the `app` or `tab` fixture. */
export function screenOf(app) {
  const { frame } = app;
  const verdict = frame.getByRole('status', { name: 'Verdict' });
  const tree = frame.getByRole('tree', { name: 'Payload' });
  return {
    verdict,
    tree,
    payloads: frame.getByRole('listbox', { name: 'Payloads' }).getByRole('option'),
    cursor: tree.getByRole('treeitem', { selected: true }),
    path: frame.getByRole('navigation', { name: 'Path' }),
    notices: frame.getByRole('log', { name: 'Notices' }),
    row: (name) => tree.getByRole('treeitem', { name }),
    button: (name) => frame.getByRole('button', { name, exact: typeof name === 'string' }),
    show: (view) => frame.getByRole('tab', { name: view }).click(),
    press: (key) => app.window.keyboard.press(key),

    /** Opens text, bytes or a value as a file dropped on the app, and waits for the verdict. */
    async open(content, name = 'payload.json') {
      await this.drop(content, name);
      await expect(verdict).toBeVisible();
    },

    async drop(content, name) {
      const isValue = typeof content !== 'string' && !(content instanceof Uint8Array);
      const base64 = Buffer.from(isValue ? JSON.stringify(content) : content).toString('base64');
      await frame.evaluate(
        ([base64, name]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(
            new File([Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0))], name),
          );
          document.body.dispatchEvent(
            new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }),
          );
        },
        [base64, name],
      );
    },

    async chooseFromMenu(row, entry) {
      await row.click({ button: 'right', position: { x: 60, y: 9 } });
      await frame.getByRole('menuitem', { name: entry }).click();
    },
  };
}
