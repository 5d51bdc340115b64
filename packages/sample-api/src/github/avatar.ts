/** Draws a smiling cup, in a colour of the account's own. */
export function drawAvatar(id: number): string {
  const hue = (id * 137) % 360;
  const ink = `hsl(${hue} 40% 25%)`;

  return `<svg xmlns="http://www.w3.org/2000/svg" width="460" height="460" viewBox="0 0 96 96" fill="none" stroke-linecap="round">
  <rect width="96" height="96" fill="hsl(${hue} 48% 58%)"/>
  <path d="M40 32c-5-6 5-8 0-14M53 32c-5-6 5-8 0-14" stroke="#fff" stroke-width="3" opacity=".7"/>
  <path d="M68 46h3a8 8 0 0 1 0 16h-7M28 78h38" stroke="#fffaf0" stroke-width="4.5"/>
  <path d="M24 39h45v13a22.5 21 0 0 1-45 0Z" fill="#fffaf0"/>
  <path d="M38 51v2M55 51v2M42 59q4.5 4 9 0" stroke="${ink}" stroke-width="3"/>
</svg>`;
}
