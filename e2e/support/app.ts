import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { until } from './browser';

/** What a user does with the app through the browser: the same in the panel and in the full tab. */
export class App {
  #extension;

  /** `frame` holds the app: use it for locators. `window` has the keyboard and takes screenshots. */
  constructor(extension, frame) {
    this.#extension = extension;
    this.frame = frame;
    this.window = frame.page();
  }

  async writeClipboard(text) {
    await this.#extension.helper.evaluate((text) => {
      const write = (event) => {
        event.clipboardData.setData('text/plain', text);
        event.preventDefault();
      };
      document.addEventListener('copy', write, { once: true });
      document.execCommand('copy');
    }, text);
  }

  readClipboard() {
    return this.#extension.helper.evaluate(() => {
      let text;
      document.addEventListener('paste', (event) => (text = event.clipboardData.getData('text/plain')), {
        once: true,
      });
      document.execCommand('paste');
      return text;
    });
  }

  /** Puts the text on the real clipboard and presses Ctrl+V wherever the app has its focus. */
  async paste(text) {
    await this.writeClipboard(text);
    await this.frame.evaluate(() => window.focus());
    await this.window.keyboard.press('ControlOrMeta+V');
  }

  /** Runs `action` and returns the file that the browser then saves, as `{ name, bytes }`. */
  async download(action) {
    const folder = mkdtempSync(join(tmpdir(), 'unloop-download-'));
    const { session } = this.#extension;
    let isComplete = false;
    const track = ({ state }) => (isComplete ||= state === 'completed');
    session.on('Browser.downloadProgress', track);
    try {
      const behavior = { behavior: 'allow', downloadPath: folder, eventsEnabled: true };
      await session.send('Browser.setDownloadBehavior', behavior);
      await action();
      await until('a download', () => isComplete);
      const [name] = readdirSync(folder);
      return { name, bytes: readFileSync(join(folder, name)) };
    } finally {
      session.off('Browser.downloadProgress', track);
      rmSync(folder, { recursive: true, force: true });
    }
  }
}
