// Paths for `icon`, drawn as strokes on a 24 × 24 grid. An app can pass a path of its own.
export const play = 'M7 4.5v15l12-7.5z';
export const pause = 'M8 5v14M16 5v14';
export const stop = 'M6 6h12v12H6z';
export const skip = 'M5 5v14l10-7zM19 5v14';
export const reset = 'M4 4v5h5M4.6 9A8 8 0 1 1 4 13';
export const plus = 'M12 5v14M5 12h14';
export const close = 'M6 6l12 12M18 6L6 18';
export const check = 'M5 12.5l4.5 4.5L19 7.5';
export const back = 'M19 12H5M11 6l-6 6 6 6';
export const forward = 'M5 12h14M13 6l6 6-6 6';
export const download = 'M12 4v11M7 10.5l5 5 5-5M5 20h14';
export const search = 'M4 11a7 7 0 1 0 14 0 7 7 0 1 0-14 0M16 16l4.5 4.5';
export const external = 'M14 4h6v6M20 4l-9 9M18 14v6H4V6h6';
export const info = 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M12 11v5.5M12 7.6v.1';
export const warning = 'M12 3.5L2.5 20h19zM12 10v4.5M12 17.3v.1';
