import type { JSX } from 'preact';

const PATHS = {
  back: 'M15 5l-7 7 7 7',
  next: 'M9 5l7 7-7 7',
  close: 'M6 6l12 12M18 6L6 18',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  check: 'M5 13l4 4L19 7',
  menu: 'M4 7h16M4 12h16M4 17h16',
  home: 'M2 20L9 7l4 7 3-4 6 10z',
  map: 'M9 4L3 6v14l6-2 6 2 6-2V4l-6 2zM9 4v14M15 6v14',
  send: 'M21 3L3 10l7 4 4 7zM10 14L21 3',
  gps: 'M12 5a7 7 0 100 14 7 7 0 000-14M12 2v5M12 17v5M2 12h5M17 12h5',
  calendar: 'M4 6h16v14H4zM4 11h16M8 3v5M16 3v5',
  chart: 'M6 20v-7M12 20V4M18 20V9',
  cup: 'M7 4h10v6a5 5 0 01-10 0zM12 15v5M8 20h8M7 6H3q0 5 4 5M17 6h4q0 5-4 5',
  file: 'M6 3h8l5 5v13H6zM9 14l2 2 5-5',
  save: 'M12 4v11M7 11l5 5 5-5M5 20h14',
  share: 'M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2',
  mail: 'M3 6h18v13H3zM3 7l9 7 9-7',
  copy: 'M9 9h11v12H9zM5 15H4V3h11v2',
  print: 'M7 9V3h10v6M7 17H3V9h18v8h-4M7 14h10v7H7z',
  settings: 'M4 7h16M4 17h16M9 4v6M15 14v6',
  radio: 'M12 12v9M8.5 7a5 5 0 000 7M15.5 7a5 5 0 010 7M5 4a9 9 0 000 13M19 4a9 9 0 010 13',
  undo: 'M8 4L3 9l5 5M3 9h11a6 6 0 010 12h-3',
  trash: 'M4 7h16M9 7V4h6v3M6 7l1 14h10l1-14',
  park: 'M9 5v14M15 5v14',
  list: 'M9 6h11M9 12h11M9 18h11M4 6h.1M4 12h.1M4 18h.1',
  help: 'M12 3a9 9 0 100 18 9 9 0 000-18M9.5 9.5a2.5 2.5 0 114 2c-1 .7-1.5 1-1.5 2.2M12 17v.1',
  expand: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  enter: 'M20 5v9H5M10 9l-5 5 5 5',
  space: 'M4 12v5h16v-5',
  erase: 'M8 5h13v14H8l-6-7zM12 9l5 6M17 9l-5 6',
  error: 'M12 3a9 9 0 100 18 9 9 0 000-18M9 9l6 6M15 9l-6 6',
  warning: 'M12 3L2 20h20zM12 10v4M12 17v.1',
  note: 'M12 3a9 9 0 100 18 9 9 0 000-18M12 11v6M12 7.5v.1',
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): JSX.Element {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
