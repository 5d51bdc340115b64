// Paths for `icon`, on its 24 × 24 grid.
export const cards = 'M3.5 9h14v10.5h-14zM7 9V5h13.5v10.5h-3M7.5 14.3h6';
export const flip = 'M4 10a8 8 0 0 1 15-2M19.5 3.5v5h-5M20 14a8 8 0 0 1-15 2M4.5 20.5v-5h5';
export const undo = 'M9 5L4 10l5 5M4 10h11a4.5 4.5 0 0 1 0 9h-3';
export const bin = 'M4 7h16M9 7V4h6v3M6.5 7l1 13h9l1-13M10.3 11v5M13.7 11v5';
export const pencil = 'M4 20l1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5';
export const picture = 'M4 5h16v14H4zM4 16l5-5 4 4 2.5-2.5L20 17M15.5 9h.01';
export const sound = 'M4 9.5h3.5L12 5.5v13l-4.5-4H4zM15.5 9a4 4 0 0 1 0 6M18 6.5a8 8 0 0 1 0 11';
