// The SVG elements. Those that run code or can rewrite a link (script, animate, set) are left out
// on purpose: animate with CSS.
import type { CoreAttributes } from './attribute-types.ts';
import { type Tag, tag } from './tag.ts';

type Presentation =
  | 'clip-path'
  | 'clip-rule'
  | 'color'
  | 'display'
  | 'dominant-baseline'
  | 'fill'
  | 'fill-opacity'
  | 'fill-rule'
  | 'filter'
  | 'font-family'
  | 'font-size'
  | 'font-style'
  | 'font-weight'
  | 'letter-spacing'
  | 'marker-end'
  | 'marker-mid'
  | 'marker-start'
  | 'mask'
  | 'opacity'
  | 'overflow'
  | 'paint-order'
  | 'pointer-events'
  | 'shape-rendering'
  | 'stroke'
  | 'stroke-dasharray'
  | 'stroke-dashoffset'
  | 'stroke-linecap'
  | 'stroke-linejoin'
  | 'stroke-miterlimit'
  | 'stroke-opacity'
  | 'stroke-width'
  | 'text-anchor'
  | 'transform'
  | 'transform-origin'
  | 'vector-effect'
  | 'visibility';

type Box = 'x' | 'y' | 'width' | 'height';
type Ends = 'x1' | 'y1' | 'x2' | 'y2';
type Glyphs = 'x' | 'y' | 'dx' | 'dy' | 'rotate' | 'textLength';
type Gradient = 'gradientUnits' | 'gradientTransform' | 'spreadMethod' | 'href';

type SvgTag<Names extends string = never> = Tag<
  { readonly [Name in Names | Presentation]?: string | number | null },
  CoreAttributes
>;

export const a: SvgTag<'href' | 'target' | 'rel'> = /* @__PURE__ */ tag('a', 'Svg');
export const circle: SvgTag<'cx' | 'cy' | 'r' | 'pathLength'> = /* @__PURE__ */ tag(
  'circle',
  'Svg',
);
export const clipPath: SvgTag<'clipPathUnits'> = /* @__PURE__ */ tag('clipPath', 'Svg');
export const defs: SvgTag = /* @__PURE__ */ tag('defs', 'Svg');
export const desc: SvgTag = /* @__PURE__ */ tag('desc', 'Svg');
export const ellipse: SvgTag<'cx' | 'cy' | 'rx' | 'ry' | 'pathLength'> = /* @__PURE__ */ tag(
  'ellipse',
  'Svg',
);
export const feDropShadow: SvgTag<
  'in' | 'dx' | 'dy' | 'stdDeviation' | 'flood-color' | 'flood-opacity'
> = /* @__PURE__ */ tag('feDropShadow', 'Svg');
export const feGaussianBlur: SvgTag<'in' | 'stdDeviation' | 'result'> = /* @__PURE__ */ tag(
  'feGaussianBlur',
  'Svg',
);
export const filter: SvgTag<Box | 'filterUnits'> = /* @__PURE__ */ tag('filter', 'Svg');
export const foreignObject: SvgTag<Box> = /* @__PURE__ */ tag('foreignObject', 'Svg');
export const g: SvgTag = /* @__PURE__ */ tag('g', 'Svg');
export const image: SvgTag<Box | 'href' | 'preserveAspectRatio'> = /* @__PURE__ */ tag(
  'image',
  'Svg',
);
export const line: SvgTag<Ends | 'pathLength'> = /* @__PURE__ */ tag('line', 'Svg');
export const linearGradient: SvgTag<Ends | Gradient> = /* @__PURE__ */ tag('linearGradient', 'Svg');
export const marker: SvgTag<
  'viewBox' | 'refX' | 'refY' | 'markerWidth' | 'markerHeight' | 'markerUnits' | 'orient'
> = /* @__PURE__ */ tag('marker', 'Svg');
export const mask: SvgTag<Box | 'maskUnits' | 'maskContentUnits'> = /* @__PURE__ */ tag(
  'mask',
  'Svg',
);
export const path: SvgTag<'d' | 'pathLength'> = /* @__PURE__ */ tag('path', 'Svg');
export const pattern: SvgTag<Box | 'viewBox' | 'patternUnits' | 'patternTransform'> =
  /* @__PURE__ */ tag('pattern', 'Svg');
export const polygon: SvgTag<'points' | 'pathLength'> = /* @__PURE__ */ tag('polygon', 'Svg');
export const polyline: SvgTag<'points' | 'pathLength'> = /* @__PURE__ */ tag('polyline', 'Svg');
export const radialGradient: SvgTag<Gradient | 'cx' | 'cy' | 'r' | 'fx' | 'fy'> =
  /* @__PURE__ */ tag('radialGradient', 'Svg');
export const rect: SvgTag<Box | 'rx' | 'ry' | 'pathLength'> = /* @__PURE__ */ tag('rect', 'Svg');
export const stop: SvgTag<'offset' | 'stop-color' | 'stop-opacity'> = /* @__PURE__ */ tag(
  'stop',
  'Svg',
);
export const svg: SvgTag<Box | 'viewBox' | 'preserveAspectRatio' | 'xmlns'> = /* @__PURE__ */ tag(
  'svg',
  'Svg',
);
export const symbol: SvgTag<Box | 'viewBox' | 'preserveAspectRatio'> = /* @__PURE__ */ tag(
  'symbol',
  'Svg',
);
export const text: SvgTag<Glyphs> = /* @__PURE__ */ tag('text', 'Svg');
export const textPath: SvgTag<'href' | 'startOffset'> = /* @__PURE__ */ tag('textPath', 'Svg');
export const title: SvgTag = /* @__PURE__ */ tag('title', 'Svg');
export const tspan: SvgTag<Glyphs> = /* @__PURE__ */ tag('tspan', 'Svg');
export const use: SvgTag<Box | 'href'> = /* @__PURE__ */ tag('use', 'Svg');
