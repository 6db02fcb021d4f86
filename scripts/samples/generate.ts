// Writes public/samples with the real serializers. Needs the JDK, Jackson, Mono and Json.NET of the tests.
import { execFileSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename, delimiter, join } from 'node:path';
import * as devalue from 'devalue';
import * as flatted from 'flatted';
import superjson from 'superjson';

const load = createRequire(import.meta.url);
const { classPath } = load('../../e2e/support/jvm.ts');
const { jsonNetAssembly } = load('../../e2e/support/mono.ts');
const SAMPLES = 'public/samples';
const BUILD = '.cache/samples';

function writeWithJackson(): void {
  const folder = join(import.meta.dirname, 'java');
  const sources = readdirSync(folder).map((name) => join(folder, name));
  execFileSync('javac', ['-proc:none', '-cp', classPath, '-d', BUILD, ...sources]);
  // A small stack keeps the runaway body short.
  execFileSync('java', ['-Xss256k', '-cp', classPath + delimiter + BUILD, 'com.example.shop.Shop', SAMPLES]);
}

function writeWithJsonNet(): void {
  const program = join(BUILD, 'Shop.exe');
  copyFileSync(jsonNetAssembly, join(BUILD, basename(jsonNetAssembly)));
  execFileSync('mcs', [`-r:${jsonNetAssembly}`, `-out:${program}`, join(import.meta.dirname, 'Shop.cs')]);
  execFileSync('mono', [program, SAMPLES]);
}

const kettle = { id: 301, sku: 'KET-1L', name: 'Gooseneck kettle', price: 49.9 };
const beans = { id: 302, sku: 'BEAN-250', name: 'Espresso beans', price: 12.5 };
const orders = [
  {
    id: 1041,
    status: 'SHIPPED',
    placedAt: '2025-03-14T09:26:53Z',
    lines: [
      { id: 5001, quantity: 1, product: kettle },
      { id: 5002, quantity: 2, product: beans },
    ],
  },
  {
    id: 1042,
    status: 'OPEN',
    placedAt: '2025-04-02T17:05:11Z',
    lines: [{ id: 5003, quantity: 4, product: beans }],
  },
];

function circularCustomer(): object {
  const customer = { id: 7, name: 'Wren Okafor', email: 'wren@example.com', orders: structuredClone(orders) };
  for (const order of customer.orders) {
    for (const line of order.lines) Object.assign(line, { order });
    Object.assign(order, { customer });
  }
  return customer;
}

function writeWithNode(): void {
  const { decycle } = load('cycle');
  const texts = {
    flatted: flatted.stringify(circularCustomer()),
    'cycle-js': JSON.stringify(decycle(circularCustomer())),
    jsog: load('jsog').stringify(circularCustomer()),
    'circular-json': load('circular-json').stringify(circularCustomer()),
    devalue: devalue.stringify(circularCustomer()),
    superjson: superjson.stringify(circularCustomer()),
    'circular-markers': load('json-stringify-safe')(circularCustomer()),
    shared: JSON.stringify(decycle(orders)),
    plain: JSON.stringify([kettle, beans]),
  };
  for (const [name, text] of Object.entries(texts)) writeFileSync(join(SAMPLES, `${name}.json`), text);
}

mkdirSync(BUILD, { recursive: true });
writeWithJackson();
writeWithJsonNet();
writeWithNode();
