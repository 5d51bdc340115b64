// Squared paper to stand in for streets, and a scale that is one square long.
import * as L from 'leaflet';
import { UNITS, type Units } from '../figures.ts';

const WIDEST_SQUARE = 120;
const EQUATOR = 40_075_017;

/** Gives a function that changes the units. */
export function addGrid(map: L.Map, first: Units): (units: Units) => void {
  const scale = L.DomUtil.create('div', 'map-scale');
  const control = new L.Control({ position: 'bottomleft' });
  control.onAdd = () => scale;
  control.addTo(map);

  const { style } = map.getContainer();
  let corner = map.getCenter();
  let square = 0;
  let units = first;

  function draw(): void {
    const parallel = EQUATOR * Math.cos((map.getCenter().lat * Math.PI) / 180);
    const metresPerPixel = parallel / map.getPixelWorldBounds().getSize().x;
    const widest = WIDEST_SQUARE * metresPerPixel;
    const { short, long } = UNITS[units];
    const unit = widest < long.metres ? short : long;
    const amount = roundDown(widest / unit.metres);
    const pixels = Math.round((amount * unit.metres) / metresPerPixel);
    if (pixels !== square) [square, corner] = [pixels, map.getCenter()];

    const { x, y } = map.latLngToContainerPoint(corner);
    style.setProperty('--square', `${square}px`);
    style.backgroundPosition = `${x % square}px ${y % square}px`;
    scale.textContent = `${amount} ${unit.symbol}`;
  }

  map.on('move zoom', draw);
  draw();
  return (next) => {
    units = next;
    draw();
  };
}

/** To 1, 2 or 5 times a power of ten. */
function roundDown(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([5, 2].find((digit) => digit * power <= value) ?? 1);
}
