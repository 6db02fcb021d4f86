import { createRoot } from 'react-dom/client';
import type { Host } from './host';

export function mount(element: HTMLElement, host: Host): void {
  createRoot(element).render(<p>{host.network ? 'Unloop panel' : 'Unloop'}</p>);
}
