/**
 * Copies any value of the page into plain objects and arrays, keeping cycles and sharing.
 * It is sent to the page as source text, so it may use nothing from outside.
 */
export function snapshot(root: unknown): unknown {
  // A getter can make a new object on every read.
  const MAX_OBJECTS = 2_000_000;
  const copies = new Map<object, unknown>();
  const unfilled: (() => void)[] = [];

  const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

  function attempt(read: () => unknown): unknown {
    try {
      return read();
    } catch (error) {
      return `[Threw ${error instanceof Error ? error.message : 'an exception'}]`;
    }
  }

  function copyList(items: ArrayLike<unknown>): unknown[] {
    const copy: unknown[] = [];
    unfilled.push(() => {
      for (let index = 0; index < items.length; index++)
        copy.push(attempt(() => convert(items[index])) ?? null);
    });
    return copy;
  }

  function copyFields(source: object, keys: string[], className?: string): object {
    const copy: Record<string, unknown> = Object.create(null);
    if (className && className !== 'Object') copy['@type'] = className;
    unfilled.push(() => {
      for (const key of keys) copy[key] = attempt(() => convert(Reflect.get(source, key)));
    });
    return copy;
  }

  function copyMap(map: Map<unknown, unknown>): object {
    const keys = [...map.keys()];
    if (keys.every((key) => typeof key === 'string')) return copyFields(Object.fromEntries(map), keys);
    return copyList(Array.from(map, ([key, value]) => ({ key, value })));
  }

  function copyObject(value: object): unknown {
    const tag = tagOf(value);
    if (Array.isArray(value)) return copyList(value);
    if (tag === 'Map') return copyMap(value as Map<unknown, unknown>);
    if (tag === 'Window') return '[Window]';
    if (tag === 'RegExp') return String(value);
    if (['String', 'Number', 'Boolean'].includes(tag)) return convert(value.valueOf());
    if (/^(Set|NodeList|HTMLCollection|\w+Array)$/.test(tag)) return copyList([...(value as Set<unknown>)]);

    // Frameworks hang their own fields on DOM nodes, and those are what closes the loop.
    const inherited = 'nodeType' in value ? ['nodeName', 'id'] : tag === 'Error' ? ['name', 'message'] : [];
    const keys = [...inherited.filter((key) => key in value), ...Object.keys(value)];
    return copyFields(value, keys, Object.getPrototypeOf(value)?.constructor?.name);
  }

  function serialForm(value: object): unknown {
    const { toJSON } = value as { toJSON?: unknown };
    return typeof toJSON === 'function' ? toJSON.call(value, '') : value;
  }

  function convert(value: unknown, isSerialForm = false): unknown {
    if (typeof value === 'bigint') return `${value}n`;
    if (typeof value === 'number' && !Number.isFinite(value)) return String(value);
    if (typeof value === 'function' || typeof value === 'symbol') return undefined;
    if (typeof value !== 'object' || value === null) return value;
    if (!copies.has(value)) {
      let form: unknown = value;
      try {
        if (!isSerialForm) form = serialForm(value);
      } catch {
        // A toJSON that trips over the cycle must not hide it.
      }
      copies.set(value, form === value ? copyObject(value) : convert(form, true));
    }
    return copies.get(value);
  }

  const copy = convert(root);
  while (unfilled.length > 0) {
    if (copies.size > MAX_OBJECTS) throw new RangeError('The value holds more than 2,000,000 objects.');
    unfilled.pop()!();
  }
  return copy;
}
