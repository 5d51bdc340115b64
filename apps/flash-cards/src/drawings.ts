// Paths for `icon`, on its 24 × 24 grid.
export const cards = 'M3.5 9h14v10.5h-14zM7 9V5h13.5v10.5h-3M7.5 14.3h6';
export const flip = 'M4 10a8 8 0 0 1 15-2M19.5 3.5v5h-5M20 14a8 8 0 0 1-15 2M4.5 20.5v-5h5';
export const undo = 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3';
export const bin = 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13M10.3 11v5M13.7 11v5';
