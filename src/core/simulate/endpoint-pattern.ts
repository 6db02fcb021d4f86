const IDS = [
  /^-?\d+$/,
  /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i,
  // Object ids and hashes, then ULIDs and the like.
  /^(?=.*\d)[\da-f]{12,}$/i,
  /^(?=(?:\D*\d){3})[\da-z]{20,}$/i,
  /^[a-z]{1,8}[-_]\d{2,}$/i,
  /^\d{4}-\d\d-\d\d$/,
];

/** The path of a URL with `{id}` for each id in it, as in `/orders/{id}`. Rules are remembered by it. */
export function endpointPattern(url: string): string {
  const path = url.replace(/^[a-z][a-z\d+.-]*:\/\/[^/?#]*/i, '').split(/[?#]/, 1)[0];
  const segments = path
    .split('/')
    .filter(Boolean)
    .map((segment) => {
      const [name] = segment.split(';', 1);
      const stem = name.replace(/\.json$/, '');
      if (IDS.some((id) => id.test(stem))) return `{id}${name.slice(stem.length)}`;
      // OData puts the key in brackets.
      return name.replace(/^(\w+)\(.+\)$/, '$1({id})');
    });
  return `/${segments.join('/')}`;
}
