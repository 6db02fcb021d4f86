import { mount } from '../src/ui/mount';
import { copyText, readClipboard } from './host/clipboard';
import { saveFile } from './host/save-file';
import { storage } from './host/storage';
import { onSystemTheme } from './host/theme';

mount(document.getElementById('root')!, {
  storage,
  onTheme: onSystemTheme,
  copyText,
  readClipboard,
  saveFile,
});
