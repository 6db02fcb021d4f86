// DevTools' permissions policy bars navigator.clipboard inside a panel. The editing commands still work.

/** Runs an editing command whose event only `handle` sees. Returns whether the browser allowed it. */
function runCommand(command: 'copy' | 'paste', handle: (data: DataTransfer) => void): boolean {
  let isHandled = false;
  const intercept = (event: ClipboardEvent): void => {
    if (!event.clipboardData) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    handle(event.clipboardData);
    isHandled = true;
  };
  window.addEventListener(command, intercept, { capture: true });
  document.execCommand(command);
  window.removeEventListener(command, intercept, { capture: true });
  return isHandled;
}

export async function copyText(text: string): Promise<void> {
  if (runCommand('copy', (data) => data.setData('text/plain', text))) return;
  await navigator.clipboard.writeText(text);
}

export async function readClipboard(): Promise<string> {
  let text = '';
  if (runCommand('paste', (data) => (text = data.getData('text/plain')))) return text;
  return navigator.clipboard.readText();
}
