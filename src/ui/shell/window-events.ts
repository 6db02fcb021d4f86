import { hasCommandKey, isEditable } from '../controls/shortcuts';
import { openFind } from '../find/find-place';
import { openFiles, openFolders, openText } from '../state/intake';
import { attempt } from '../state/notices';
import { useSession } from '../state/session';

function receive(data: DataTransfer): void {
  if (data.files.length === 0) return attempt(openText(data.getData('text/plain')));
  const folders: FileSystemEntry[] = [];
  const files: File[] = [];
  for (const item of data.items) {
    const entry = item.webkitGetAsEntry();
    const file = item.getAsFile();
    if (entry?.isDirectory) folders.push(entry);
    else if (file) files.push(file);
  }
  attempt(openFiles(files).then(() => (folders.length > 0 ? openFolders(folders) : undefined)));
}

/** A word belongs in the field that has the focus. JSON or a stack trace does not fit a one-line field. */
function isForField({ target, clipboardData }: ClipboardEvent): boolean {
  if (!isEditable(target)) return false;
  const isFilter = target instanceof HTMLInputElement && target.classList.contains('filter');
  return !isFilter || !/^\s*[[{]|\S\n+\s*\S/.test(clipboardData?.getData('text/plain') ?? '');
}

export function listenToWindow(): void {
  document.addEventListener('paste', (event) => {
    if (event.defaultPrevented || !event.clipboardData || isForField(event)) return;
    event.preventDefault();
    receive(event.clipboardData);
  });

  document.addEventListener('dragover', (event) => event.preventDefault());
  document.addEventListener('drop', (event) => {
    if (event.defaultPrevented || !event.dataTransfer) return;
    if (isEditable(event.target) && event.dataTransfer.files.length === 0) return;
    event.preventDefault();
    receive(event.dataTransfer);
  });

  // It captures, because DevTools forwards the keys that reach the document to its own search bar.
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'f' || !hasCommandKey(event) || event.shiftKey || !useSession.getState().summary)
        return;
      event.preventDefault();
      event.stopPropagation();
      openFind();
    },
    { capture: true },
  );
}
