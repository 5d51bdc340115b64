// How a key press is named, and when it belongs to a control and not to a shortcut.

/** Shift is named only where it does not already show in the character, as it does in `?`. */
export function keyName({ key = '', ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string {
  const isCharacter = key.length === 1 && key !== ' ';
  const isLetter = isCharacter && key.toLowerCase() !== key.toUpperCase();
  return [
    ctrlKey || metaKey ? 'Ctrl+' : '',
    altKey ? 'Alt+' : '',
    shiftKey && (isLetter || !isCharacter) ? 'Shift+' : '',
    key === ' ' ? 'Space' : isLetter ? key.toLowerCase() : key,
  ].join('');
}

const TYPELESS_INPUT = /^(button|submit|reset|checkbox|radio|range|file|color|image)$/;

/** Whether a control keeps a key for itself while it has the focus. */
export function controlTakes(tag: string, type: string, key: string): boolean {
  if (tag === 'textarea' || tag === 'select') return true;
  if (tag === 'input') {
    return !TYPELESS_INPUT.test(type) || /^(Space|Enter|Arrow|Home|End|Page)/.test(key);
  }
  if (tag === 'a') return key === 'Enter';
  return (tag === 'button' || tag === 'summary') && (key === 'Enter' || key === 'Space');
}
