const TOKEN = /"""[^]*?"""|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[^]*?\*\/|[^]/g;
const HOLD_LISTS = /^@Json(?:IgnoreProperties|View)\b/;

/** Splits at the commas outside brackets and strings, and drops comments. */
function splitAtCommas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '(' || token === '{') depth++;
    if (token === ')' || token === '}') depth--;
    if (token === ',' && depth === 0) parts.push('');
    else if (!/^\/[/*]/.test(token)) parts[parts.length - 1] += token;
  }
  return parts.map((part) => part.trim()).filter(Boolean);
}

function argumentsOf(annotation: string): Map<string, string> {
  const open = annotation.indexOf('(');
  const parts = open === -1 ? [] : splitAtCommas(annotation.slice(open + 1, annotation.lastIndexOf(')')));
  return new Map(
    parts.map((part) => {
      const [assignment = '', name = 'value'] = /^(\w+)\s*=\s*/.exec(part) ?? [];
      return [name, part.slice(assignment.length)];
    }),
  );
}

const itemsOf = (value = ''): string[] => splitAtCommas(value.startsWith('{') ? value.slice(1, -1) : value);

/** The annotation that is written, with the arguments of `added`. Its other arguments stay as they are. */
export function mergeAnnotation(written: string, added: string): string {
  const [before, after] = [argumentsOf(written), argumentsOf(added)];
  // A bare `@JsonIgnore` is only added where the written one says `false`.
  const merged = after.size === 0 ? after : new Map([...before, ...after]);
  if (HOLD_LISTS.test(added)) {
    const items = [...itemsOf(before.get('value')), ...itemsOf(after.get('value'))];
    merged.set('value', items.length === 1 ? items[0] : `{${items.join(', ')}}`);
    // It would have the listed properties written after all.
    merged.delete('allowGetters');
  }
  const name = written.split('(')[0].trimEnd();
  if (merged.size === 0) return name;
  if (merged.size === 1 && merged.has('value')) return `${name}(${merged.get('value')})`;
  return `${name}(${[...merged].map((pair) => pair.join(' = ')).join(', ')})`;
}
