// Paths for `icon`, drawn as strokes on a 24 × 24 grid.
export const person = 'M8 8a4 4 0 1 0 8 0 4 4 0 1 0-8 0M4.5 20a7.5 6 0 0 1 15 0';
export const building = 'M5 21V4h10v17M15 10h4v11M3 21h18M9 8h2M9 12h2M9 16h2';
export const pin =
  'M12 21s-7-6-7-11a7 7 0 0 1 14 0c0 5-7 11-7 11zM10 10a2 2 0 1 0 4 0 2 2 0 1 0-4 0';
export const chain =
  'M10 14a4 4 0 0 0 5.7 0l3.5-3.5a4 4 0 0 0-5.7-5.7l-1 1M14 10a4 4 0 0 0-5.7 0l-3.5 3.5a4 4 0 0 0 5.7 5.7l1-1';
export const envelope = 'M3.5 6h17v12h-17zM4 7l8 6 8-6';
export const bubble = 'M4 5h16v11H10l-4 4v-4H4z';
export const calendar = 'M4 6h16v14H4zM4 11h16M8 3.5v4M16 3.5v4';
export const book = 'M5 18.5V6a2.5 2.5 0 0 1 2.5-2.5H19V16H7.5a2.5 2.5 0 0 0 0 5H19v-5';
export const star = 'M12 3.5l2.6 5.5 6 .8-4.4 4.2 1.1 6L12 17.1 6.7 20l1.1-6-4.4-4.2 6-.8z';
export const fork =
  'M4 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M16 5a2 2 0 1 0 4 0 2 2 0 1 0-4 0M10 19a2 2 0 1 0 4 0 2 2 0 1 0-4 0M6 7v2a3 3 0 0 0 3 3h6a3 3 0 0 0 3-3V7M12 12v5';
