import { type JSX, type SyntheticEvent, useState } from 'react';
import { Button } from '../controls/Button';
import { Dialog } from '../controls/Dialog';
import type { Page } from '../host';
import { openPayload } from '../state/intake';
import { messageOf } from '../state/notices';

export function ExpressionDialog({ page, onClose }: { page: Page; onClose(): void }): JSX.Element {
  const [expression, setExpression] = useState('');
  const [error, setError] = useState<string>();

  async function inspect(event: SyntheticEvent): Promise<void> {
    event.preventDefault();
    try {
      openPayload(expression, new Blob([await page.evaluate(expression)]), 'flatted');
      onClose();
    } catch (thrown) {
      setError(messageOf(thrown));
    }
  }

  return (
    <Dialog title="Inspect expression" onClose={onClose}>
      <p className="subtle">
        Brings a value of the page here, cycles and all. The expression runs in the page, as in the Console.
      </p>
      <form className="expression" onSubmit={inspect}>
        <input
          className="field"
          aria-label="Expression"
          placeholder="store.getState()"
          autoFocus
          spellCheck={false}
          value={expression}
          onChange={(event) => setExpression(event.target.value)}
        />
        <Button look="primary" type="submit" disabled={expression.trim() === ''}>
          Inspect
        </Button>
      </form>
      {error && (
        <p className="problem" role="alert">
          {error}
        </p>
      )}
    </Dialog>
  );
}
