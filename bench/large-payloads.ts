import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'flatted';

type Fields = Record<string, unknown>;

const CUSTOMERS_PER_MEGABYTE = 620;

/** Customers ↔ orders ↔ lines → products, the same on every run. */
function buildShop(customerCount: number): Fields[] {
  let seed = 7;
  const random = (below: number): number => (seed = (seed * 48271) % 2147483647) % below;
  const times = (length: number, make: (index: number) => Fields): Fields[] =>
    Array.from({ length }, (_, index) => make(index));
  const products = times(500, (index) => ({
    id: index + 1,
    sku: `SKU-${1000 + index}`,
    title: `Product ${index} (größe M)`,
    price: random(9000) / 100 + 0.99,
  }));
  let orderId = 0;
  let lineId = 0;
  return times(customerCount, (index) => {
    const customer: Fields = {
      id: index + 1,
      name: `Customer ${index}`,
      email: `c${index}@example.com`,
      active: index % 7 !== 0,
    };
    customer.orders = times(1 + random(7), () => {
      const order: Fields = {
        id: ++orderId,
        placedAt: `2026-0${1 + random(9)}-1${random(10)}T10:15:00Z`,
        status: ['NEW', 'PAID', 'SENT'][random(3)],
        note: null,
        customer,
      };
      order.lines = times(1 + random(5), () => ({
        id: ++lineId,
        quantity: 1 + random(9),
        order,
        product: products[random(500)],
      }));
      return order;
    });
    return customer;
  });
}

/** Writes the graph as a tree. `first` gives an object's extra keys and its label; `again` writes a later visit. */
function encode(
  root: unknown,
  first: (count: number, path: string) => [Fields, unknown],
  again: (label: unknown) => unknown,
): string {
  const labels = new Map<object, unknown>();
  function visit(value: unknown, path: string): unknown {
    if (value === null || typeof value !== 'object') return value;
    if (Array.isArray(value)) return value.map((item, index) => visit(item, `${path}[${index}]`));
    if (labels.has(value)) return again(labels.get(value));
    const [copy, label] = first(labels.size + 1, path);
    labels.set(value, label);
    for (const [key, field] of Object.entries(value)) copy[key] = visit(field, `${path}["${key}"]`);
    return copy;
  }
  return JSON.stringify(visit(root, '$'));
}

/** A customer with 40 settings and one order, written until the server gives up. */
function runaway(megabytes: number): string {
  const settings = Array.from({ length: 40 }, (_, index) => ({
    id: index,
    name: `Setting ${index}`,
    on: index % 2 === 0,
  }));
  const lap = `{"id":7,"name":"Wren","settings":${JSON.stringify(settings)},"orders":[{"id":1,"total":4.10,"customer":`;
  return lap.repeat(Math.ceil((megabytes * 1e6) / lap.length));
}

const WRITERS = {
  plain: (shop) =>
    JSON.stringify(shop, (key, value) => (key === 'customer' || key === 'order' ? undefined : value)),
  dotnet: (shop) =>
    encode(
      shop,
      (count) => [{ $id: String(count) }, String(count)],
      ($ref) => ({ $ref }),
    ),
  jsog: (shop) =>
    encode(
      shop,
      (count) => [{ '@id': String(count) }, String(count)],
      (id) => ({ '@ref': id }),
    ),
  jackson: (shop) =>
    encode(
      shop,
      (count) => [{ '@id': count }, count],
      (id) => id,
    ),
  cyclejs: (shop) =>
    encode(
      shop,
      (_, path) => [{}, path],
      ($ref) => ({ $ref }),
    ),
  flatted: (shop) => stringify(shop),
  runaway: (_, megabytes) => runaway(megabytes),
} satisfies Record<string, (shop: Fields[], megabytes: number) => string>;

export type PayloadName = keyof typeof WRITERS;

export const PAYLOAD_NAMES = Object.keys(WRITERS) as PayloadName[];

/** The path of a payload of about that size, written on first use. */
export function largePayload(name: PayloadName, megabytes: number): string {
  const folder = join(import.meta.dirname, '../.cache/bench');
  const path = join(folder, `${name}-${megabytes}.json`);
  if (!existsSync(path)) {
    mkdirSync(folder, { recursive: true });
    writeFileSync(path, WRITERS[name](buildShop(Math.ceil(megabytes * CUSTOMERS_PER_MEGABYTE)), megabytes));
  }
  return path;
}
