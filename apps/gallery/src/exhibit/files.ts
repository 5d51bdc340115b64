// Finding your way among the files of an app's `src`.

/** The file that was asked for, or else the likeliest place for it to have gone, or the program. */
export function nearestFile(wanted: string, files: readonly string[]): string {
  const tested = wanted.replace(/\.test\.ts$/, '.ts');
  const name = tested.split('/').at(-1);

  return (
    files.find((file) => file === tested) ??
    files.find((file) => file.split('/').at(-1) === name) ??
    (files.includes('program.ts') ? 'program.ts' : 'main.ts')
  );
}

const folderOf = (file: string): string => `src/${file}`.replace(/\/[^/]*$/, '');

export const byFolder = (files: readonly string[]): [folder: string, files: string[]][] =>
  [...new Set(files.map(folderOf))].map((folder) => [
    folder,
    files.filter((file) => folderOf(file) === folder),
  ]);
