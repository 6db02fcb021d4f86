import type { JSX } from 'react';

/** Strokes on a 16 by 16 grid. */
const PATHS = {
  cycle: 'M13 8a5 5 0 1 1-1.6-3.7M12.2 1.8v3h-3',
  shared: 'M2 4h3l3.5 4H14M2 12h3l3.5-4M11.5 5.5 14 8l-2.5 2.5',
  warning: 'M8 2.5 14 13H2ZM8 6.5v3M8 11.2v.1',
  info: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM8 7.5V11M8 5.2v.1',
  check: 'm3 8.5 3.2 3.2L13 5',
  close: 'm4 4 8 8M12 4l-8 8',
  clear: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12ZM3.8 3.8l8.4 8.4',
  record: 'M8 14A6 6 0 1 0 8 2a6 6 0 0 0 0 12Z',
  list: 'M2.5 3h11v10h-11ZM6.5 3v10',
  search: 'M7 11a4 4 0 1 0 0-8 4 4 0 0 0 0 8ZM10 10l3.5 3.5',
  paste: 'M5.5 3.5h-2v10h9v-10h-2M5.5 2.5h5V5h-5Z',
  open: 'M2 12.5v-9h4L7.5 5H14v7.5Z',
  code: 'M5.5 4.5 2 8l3.5 3.5M10.5 4.5 14 8l-3.5 3.5',
  copy: 'M5.5 2.5h7.5V11H5.5ZM3 5v8.5h7.5',
  download: 'M8 2.5v8M5 7.5l3 3 3-3M3 11v2.5h10V11',
  upload: 'M8 10.5v-8M5 5.5l3-3 3 3M3 11v2.5h10V11',
  back: 'M13 8H3M7 4 3 8l4 4',
  forward: 'M3 8h10M9 4l4 4-4 4',
  up: 'm4 10 4-4 4 4',
  down: 'm4 6 4 4 4-4',
  left: 'M10 4 6 8l4 4',
  right: 'm6 4 4 4-4 4',
  expand: 'm5 6 3-3 3 3M5 10l3 3 3-3',
  collapse: 'm5 3 3 3 3-3M5 13l3-3 3 3',
  plus: 'M8 3v10M3 8h10',
  minus: 'M3 8h10',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10',
  edit: 'M3 13v-2.5L10.5 3 13 5.5 5.5 13ZM9 4.5 11.5 7',
  undo: 'M3 6h6.5a3.5 3.5 0 0 1 0 7H5M6 3 3 6l3 3',
  sliders: 'M2.5 5h6M11.5 5h2M2.5 11h2M7.5 11h6M10 3v4M6 9v4',
  more: 'M8 3.5v.6M8 7.7v.6M8 11.9v.6',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg className={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
      {name === 'record' && <circle cx="8" cy="8" r="3" />}
    </svg>
  );
}
