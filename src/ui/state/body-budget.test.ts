import { expect, it, vi } from 'vitest';
import { BODY_BUDGET, chargeBody } from './body-budget';
import { addPayload, findPayload, selectPayload } from './payloads';

vi.stubGlobal('window', globalThis);

function capture(size) {
  const id = addPayload({ title: 'orders', isCaptured: true, size, body: { state: 'stored', stored: {} } });
  chargeBody(id, size);
  return id;
}

it('evicts the oldest bodies past the budget, but not the one on screen, and says so', () => {
  const [shown, oldest, newer] = [1, 2, 3].map(() => capture(BODY_BUDGET / 3 - 1));
  selectPayload(shown);
  const newest = capture(100);
  expect([shown, newer, newest].map((id) => findPayload(id).body.state)).toEqual([
    'stored',
    'stored',
    'stored',
  ]);
  expect(findPayload(oldest).body.reason).toContain('evicted: Unloop keeps the newest 256 MB');
});
