import { type TextPage, TextRows } from './text-rows';

const wrapped = new WeakMap<Uint8Array, TextRows>();

export function page(received: Uint8Array, columns: number, from: number, to: number): TextPage {
  let rows = wrapped.get(received);
  if (rows?.columns !== columns) wrapped.set(received, (rows = new TextRows(received, columns)));
  return rows.page(from, to);
}

export function text(received: Uint8Array): Blob {
  return new Blob([received as Uint8Array<ArrayBuffer>]);
}
