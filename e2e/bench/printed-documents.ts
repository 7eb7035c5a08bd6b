// One list of orders, as Python prints it, as JavaScript source, as Node prints it and as YAML.

import { inspect } from 'node:util';
import { fill, flat, seeded, WORDS } from './documents.ts';

const STATUSES = ['NEW', 'PAID', 'SHIPPED', 'REFUNDED'];

/** A longer list repeats these, as printing 100 MB would take longer than reading it. */
const MOST_ORDERS = 40_000;

interface Order {
  id: bigint;
  key: string;
  customer: string;
  status: string;
  created: Date;
  due: Date | null;
  total: number;
  tags: Set<string>;
  stock: Map<string, number>;
  lines: { sku: string; count: number; price: number }[];
}

/** Spells orders until their text is `length` characters long. */
function spelled(length: number, spell: (order: Order) => string): string[] {
  const pick = seeded(5);
  const word = () => WORDS[pick(WORDS.length)];
  const hex = (digits: number) => Array.from({ length: digits }, () => pick(16).toString(16)).join('');
  const date = () => new Date(1.7e12 + pick(2 ** 32) * 10);
  const order = (index: number): Order => ({
    id: 2n ** 60n + BigInt(index),
    key: [8, 4, 4, 4, 12].map(hex).join('-'),
    customer: `${word()} ${word()}`,
    status: STATUSES[pick(STATUSES.length)],
    created: date(),
    due: pick(3) === 0 ? null : date(),
    total: pick(100_000) / 100,
    tags: new Set(Array.from({ length: 1 + pick(3) }, word)),
    stock: new Map(Array.from({ length: 1 + pick(2) }, () => [word(), pick(500)])),
    lines: Array.from({ length: 1 + pick(3) }, () => ({
      sku: `S-${pick(99_999)}`,
      count: pick(20),
      price: pick(9999) / 100,
    })),
  });
  const texts: string[] = [];
  return fill(
    length,
    (index) => (texts[index % MOST_ORDERS] ??= spell(order(index))),
    (text) => text.length + 1,
  );
}

const commas = <T>(items: Iterable<T>, spell: (item: T) => string) => Array.from(items, spell).join(', ');

/** Dataclasses, an enum, and the standard library's datetime, Decimal and UUID. */
export function pythonOrders(length: number): string {
  const day = (date: Date) => `${date.getUTCFullYear()}, ${date.getUTCMonth() + 1}, ${date.getUTCDate()}`;
  const moment = (date: Date) => {
    const clock = [
      date.getUTCHours(),
      date.getUTCMinutes(),
      date.getUTCSeconds(),
      date.getUTCMilliseconds() * 1000,
    ];
    const shown = clock.slice(0, clock[3] ? 4 : clock[2] ? 3 : 2).join(', ');
    return `datetime.datetime(${day(date)}, ${shown}, tzinfo=datetime.timezone.utc)`;
  };
  const decimal = (amount: number) => `Decimal('${amount.toFixed(2)}')`;
  const spell = (order: Order) =>
    `Order(id=UUID('${order.key}'), customer='${order.customer}', ` +
    `status=<Status.${order.status}: '${order.status.toLowerCase()}'>, created=${moment(order.created)}, ` +
    `due=${order.due ? `datetime.date(${day(order.due)})` : 'None'}, total=${decimal(order.total)}, ` +
    `tags=[${commas(order.tags, (tag) => `'${tag}'`)}], ` +
    `lines=[${commas(order.lines, ({ sku, count, price }) => `Line(sku='${sku}', count=${count}, price=${decimal(price)})`)}])`;
  return flat(`[${spelled(length, spell).join(', ')}]`);
}

/** A module of fixtures, laid out as Prettier does it. */
export function javascriptOrders(length: number): string {
  const date = (at: Date | null) => (at ? `new Date('${at.toISOString()}')` : 'null');
  const spell = (order: Order) => `  {
    id: ${order.id}n,
    key: '${order.key}',
    customer: '${order.customer}',
    status: '${order.status}',
    created: ${date(order.created)},
    due: ${date(order.due)},
    total: ${order.total},
    tags: new Set([${commas(order.tags, (tag) => `'${tag}'`)}]),
    stock: new Map([${commas(order.stock, ([name, count]) => `['${name}', ${count}]`)}]),
    lines: [
${order.lines.map(({ sku, count, price }) => `      { sku: '${sku}', count: ${count}, price: ${price} },`).join('\n')}
    ],
  },`;
  return flat(`export const orders = [\n${spelled(length, spell).join('\n')}\n];\n`);
}

/** What `console.dir(orders, { depth: null, maxArrayLength: null })` prints. */
export function inspectedOrders(length: number): string {
  const spell = (order: Order) => inspect([order], { depth: null }).slice(2, -2);
  return flat(`[\n${spelled(length, spell).join(',\n')}\n]\n`);
}

/** In block style, as PyYAML and kubectl write it. */
export function yamlOrders(length: number): string {
  const spell = (order: Order) => `- key: ${order.key}
  customer: ${order.customer}
  created: '${order.created.toISOString()}'
  total: ${order.total}
  tags:
${Array.from(order.tags, (tag) => `  - ${tag}`).join('\n')}
  lines:
${order.lines.map(({ sku, count, price }) => `  - sku: ${sku}\n    count: ${count}\n    price: ${price}`).join('\n')}`;
  return flat(`${spelled(length, spell).join('\n')}\n`);
}
