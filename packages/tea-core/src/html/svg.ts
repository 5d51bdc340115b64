// The SVG elements. Those that run code or can rewrite a link (script, animate, set) are left out
// on purpose: animate with CSS.
import type { CoreAttributes } from './attribute-types.ts';
import { SVG } from './nodes.ts';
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

export const a: SvgTag<'href' | 'target' | 'rel'> = /* @__PURE__ */ tag('a', SVG);
export const circle: SvgTag<'cx' | 'cy' | 'r' | 'pathLength'> = /* @__PURE__ */ tag('circle', SVG);
export const clipPath: SvgTag<'clipPathUnits'> = /* @__PURE__ */ tag('clipPath', SVG);
export const defs: SvgTag = /* @__PURE__ */ tag('defs', SVG);
export const desc: SvgTag = /* @__PURE__ */ tag('desc', SVG);
export const ellipse: SvgTag<'cx' | 'cy' | 'rx' | 'ry' | 'pathLength'> = /* @__PURE__ */ tag(
  'ellipse',
  SVG,
);
export const feDropShadow: SvgTag<
  'in' | 'dx' | 'dy' | 'stdDeviation' | 'flood-color' | 'flood-opacity'
> = /* @__PURE__ */ tag('feDropShadow', SVG);
export const feGaussianBlur: SvgTag<'in' | 'stdDeviation' | 'result'> = /* @__PURE__ */ tag(
  'feGaussianBlur',
  SVG,
);
export const filter: SvgTag<Box | 'filterUnits'> = /* @__PURE__ */ tag('filter', SVG);
export const foreignObject: SvgTag<Box> = /* @__PURE__ */ tag('foreignObject', SVG);
export const g: SvgTag = /* @__PURE__ */ tag('g', SVG);
export const image: SvgTag<Box | 'href' | 'preserveAspectRatio'> = /* @__PURE__ */ tag(
  'image',
  SVG,
);
export const line: SvgTag<Ends | 'pathLength'> = /* @__PURE__ */ tag('line', SVG);
export const linearGradient: SvgTag<Ends | Gradient> = /* @__PURE__ */ tag('linearGradient', SVG);
export const marker: SvgTag<
  'viewBox' | 'refX' | 'refY' | 'markerWidth' | 'markerHeight' | 'markerUnits' | 'orient'
> = /* @__PURE__ */ tag('marker', SVG);
export const mask: SvgTag<Box | 'maskUnits' | 'maskContentUnits'> = /* @__PURE__ */ tag(
  'mask',
  SVG,
);
export const path: SvgTag<'d' | 'pathLength'> = /* @__PURE__ */ tag('path', SVG);
export const pattern: SvgTag<Box | 'viewBox' | 'patternUnits' | 'patternTransform'> =
  /* @__PURE__ */ tag('pattern', SVG);
export const polygon: SvgTag<'points' | 'pathLength'> = /* @__PURE__ */ tag('polygon', SVG);
export const polyline: SvgTag<'points' | 'pathLength'> = /* @__PURE__ */ tag('polyline', SVG);
export const radialGradient: SvgTag<Gradient | 'cx' | 'cy' | 'r' | 'fx' | 'fy'> =
  /* @__PURE__ */ tag('radialGradient', SVG);
export const rect: SvgTag<Box | 'rx' | 'ry' | 'pathLength'> = /* @__PURE__ */ tag('rect', SVG);
export const stop: SvgTag<'offset' | 'stop-color' | 'stop-opacity'> = /* @__PURE__ */ tag(
  'stop',
  SVG,
);
export const svg: SvgTag<Box | 'viewBox' | 'preserveAspectRatio' | 'xmlns'> = /* @__PURE__ */ tag(
  'svg',
  SVG,
);
export const symbol: SvgTag<Box | 'viewBox' | 'preserveAspectRatio'> = /* @__PURE__ */ tag(
  'symbol',
  SVG,
);
export const text: SvgTag<Glyphs> = /* @__PURE__ */ tag('text', SVG);
export const textPath: SvgTag<'href' | 'startOffset'> = /* @__PURE__ */ tag('textPath', SVG);
export const title: SvgTag = /* @__PURE__ */ tag('title', SVG);
export const tspan: SvgTag<Glyphs> = /* @__PURE__ */ tag('tspan', SVG);
export const use: SvgTag<Box | 'href'> = /* @__PURE__ */ tag('use', SVG);
