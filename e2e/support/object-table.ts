/**
 * Describes a cyclic value for a program in another language. Each object that has a class gets a row, and
 * wherever it occurs stands `{ "row": N }`. A map is `{ "entries": [[key, value]] }`.
 */
export function objectTable(root, classOf) {
  const rows = new Map([...classOf.keys()].map((object, row) => [object, row]));
  const describe = (value) => {
    if (value === null || typeof value !== 'object') return value;
    if (rows.has(value)) return { row: rows.get(value) };
    if (Array.isArray(value)) return value.map(describe);
    return { entries: Object.entries(value).map(([key, item]) => [key, describe(item)]) };
  };
  const objects = [...classOf].map(([object, className]) => ({
    className,
    fields: Object.fromEntries(Object.entries(object).map(([name, value]) => [name, describe(value)])),
  }));
  return { root: describe(root), objects };
}
