import { relayTheme } from './host/theme';

chrome.devtools.panels.create('Unloop', 'icons/32.png', 'panel.html', relayTheme);
