import { escapeUTF8 } from 'entities/escape';
import { type Endpoint, SECTIONS } from './endpoints';
import template from './shop.html?raw';

function renderButton({ path, title, detail }: Endpoint): string {
  const label = `<strong>${escapeUTF8(title)}</strong> <span>${escapeUTF8(detail)}</span>`;
  return `<button value="${path}">${label} <output></output></button>`;
}

export function renderShop(): string {
  const sections = SECTIONS.map(
    ({ heading, endpoints }) => `<h2>${heading}</h2><div>${endpoints.map(renderButton).join('')}</div>`,
  );
  return template.replace('<!-- sections -->', () => sections.join('\n'));
}
