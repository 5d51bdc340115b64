export const pin =
  'M12 21.5s-7-6.2-7-11.5a7 7 0 0 1 14 0c0 5.3-7 11.5-7 11.5zM9.5 10a2.5 2.5 0 1 0 5 0 2.5 2.5 0 1 0-5 0';
export const record =
  'M5 12a7 7 0 1 0 14 0 7 7 0 1 0-14 0M10.5 12a1.5 1.5 0 1 0 3 0 1.5 1.5 0 1 0-3 0';
export const crosshair =
  'M6 12a6 6 0 1 0 12 0 6 6 0 1 0-12 0M12 2v4M12 18v4M2 12h4M18 12h4M12 12v.1';
export const frame = 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5';
export const route = 'M4 19h11.5a3.5 3.5 0 0 0 0-7h-7a3.5 3.5 0 0 1 0-7H20M17.5 2.5L20 5l-2.5 2.5';
export const bin = 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13';
