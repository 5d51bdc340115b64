// A file is judged by its first bytes, never by its name. A "sound" that is really a playlist would
// make the browser fetch whatever it lists.

const signatures: readonly (readonly [RegExp, string])[] = [
  [/^\x89PNG/, 'image/png'],
  [/^\xff\xd8\xff/, 'image/jpeg'],
  [/^GIF8/, 'image/gif'],
  [/^RIFF.{4}WEBP/s, 'image/webp'],
  [/^.{4}ftypavi[fs]/s, 'image/avif'],
  [/^BM.{4}\0{4}/s, 'image/bmp'],
  [/^RIFF.{4}WAVE/s, 'audio/wav'],
  [/^OggS/, 'audio/ogg'],
  [/^fLaC/, 'audio/flac'],
  [/^\0*\xff[\xf0\xf1\xf8\xf9]/, 'audio/aac'],
  [/^ID3|^\0*\xff[\xe2-\xfb]/, 'audio/mpeg'],
  [/^.{4}ftyp(M4|mp4|iso|3gp|dash)/s, 'audio/mp4'],
  [/^.E\xdf\xa3/s, 'audio/webm'],
  [/^(\xef\xbb\xbf)?\s*(?=<).*<svg[\s>]/s, 'image/svg+xml'],
];

/** The media type of a picture or a sound that browsers know, or null for anything else. */
export function mediaTypeOf(bytes: Uint8Array): string | null {
  const text = String.fromCharCode(...bytes.subarray(0, 1024));
  return signatures.find(([signature]) => signature.test(text))?.[1] ?? null;
}
