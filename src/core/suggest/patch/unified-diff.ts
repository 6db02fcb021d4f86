import { structuredPatch } from 'diff';

const CONTEXT_LINES = 3;

/** Git takes no path that leaves the working tree. */
function relative(path: string): string {
  const parts = path.replace(/^[a-z]:\//i, '').split('/');
  return parts.filter((part) => !['', '.', '..'].includes(part)).join('/');
}

/** As Git writes a name: in quotes with C escapes where it has to. */
function quoted(name: string): string {
  const escaped = name.replace(
    /["\\\0-\x1f\x7f]/g,
    (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`,
  );
  return escaped === name ? name : `"${escaped}"`;
}

/** One file of a Git patch. Without `before`, the file is new. */
export function unifiedDiff(path: string, before: string | undefined, after: string): string {
  const [oldName, newName] = ['a', 'b'].map((side) => quoted(`${side}/${relative(path)}`));
  const endOfName = path.includes(' ') ? '\t' : '';
  const { hunks } = structuredPatch('', '', before ?? '', after, '', '', { context: CONTEXT_LINES });
  const lines = [
    `diff --git ${oldName} ${newName}`,
    ...(before === undefined ? ['new file mode 100644', '--- /dev/null'] : [`--- ${oldName}${endOfName}`]),
    `+++ ${newName}${endOfName}`,
    ...hunks.flatMap(({ oldStart, oldLines, newStart, newLines, lines: body }) => [
      `@@ -${oldLines === 0 ? oldStart - 1 : oldStart},${oldLines} +${newStart},${newLines} @@`,
      ...body,
    ]),
  ];
  return `${lines.join('\n')}\n`;
}
