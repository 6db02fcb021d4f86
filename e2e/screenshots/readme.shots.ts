import { expect, test } from '../support/fixtures';
import { sample } from '../support/screen';
import { simulateTabOf } from '../support/simulate-tab';

test.use({ panelSize: { width: 1100, height: 470 } });

async function capture({ app, server, request }) {
  const screen = simulateTabOf(app);
  const captureBroken = screen.checkbox('Capture broken responses');
  await captureBroken.click();
  await expect(captureBroken).toBeChecked();
  await request(server.serve('/api/customers/7', sample('runaway.json'), { drop: true }));
  await request(server.serve('/api/v2/customers', sample('dotnet.json')));
  await request(
    server.serve('/api/orders/1041', sample('error.txt'), { status: 500, contentType: 'text/plain' }),
  );
  await request(server.serve('/api/products', sample('shared.json')));
  await request(server.serve('/api/health', { status: 'UP' }));
  await expect(screen.payloads.getByRole('img')).toHaveCount(4);
  return screen;
}

async function shoot(app, name) {
  await expect(app.frame.locator('progress')).toHaveCount(0);
  await app.window.mouse.move(700, 40);
  await app.window.waitForTimeout(500);
  await app.window.screenshot({ path: `docs/images/${name}.png` });
}

test('tree and fix', async ({ app, server, request }) => {
  const screen = await capture({ app, server, request });
  await screen.payloads.filter({ hasText: 'cut off' }).click();
  await expect(screen.cursor).toHaveAccessibleName(/cycle/);
  await screen.tree.focus();
  await shoot(app, 'tree');

  await screen.button('Hide the list').click();
  await screen.button('Fix it').click();
  await expect(screen.textbox('DTO code')).toBeVisible();
  await shoot(app, 'fix');
});

test.describe('dark', () => {
  test.use({ theme: 'dark' });

  test('graph and simulate', async ({ app, server, request }) => {
    const screen = await capture({ app, server, request });
    await screen.payloads.filter({ hasText: /^customersGET/ }).click();
    await screen.button('Hide the list').click();
    await screen.show('Graph');
    await expect(app.frame.getByLabel(/cycle/).first()).toBeAttached();
    await shoot(app, 'graph');

    await screen.show('Simulate');
    await expect(screen.outcome).toBeVisible();
    await shoot(app, 'simulate');
  });
});
