import { execSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const LIBRARY = fileURLToPath(new URL('..', import.meta.url));

export const TEMPLATE = join(LIBRARY, 'template');

/** Writes a project that depends on this very copy of tea-core, which it gets as a tarball. */
export function createProject(folder) {
  if (existsSync(folder) && !isEmptyFolder(folder)) {
    throw new Error(`${folder} exists, and is not an empty folder. Choose another name.`);
  }
  const tarball = packLibrary();
  copyTemplate(TEMPLATE, folder, packageName(basename(folder)));
  // npm leaves files named .gitignore out of a package.
  renameSync(join(folder, 'gitignore'), join(folder, '.gitignore'));
  mkdirSync(join(folder, 'vendor'));
  writeFileSync(join(folder, 'vendor/tea-core.tgz'), tarball);
}

/** Copies a folder of text files, with the app's name in place of the template's. */
export function copyTemplate(from, to, name) {
  const title = name[0].toUpperCase() + name.slice(1).replaceAll('-', ' ');
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from)) {
    if (statSync(join(from, file)).isDirectory()) {
      copyTemplate(join(from, file), join(to, file), name);
    } else {
      const text = readFileSync(join(from, file), 'utf8');
      writeFileSync(
        join(to, file),
        text.replaceAll('app-name', name).replaceAll('App title', title),
      );
    }
  }
}

const isEmptyFolder = (path) =>
  statSync(path).isDirectory() && readdirSync(path).every((file) => file === '.git');

/** A folder's name as npm allows it: `My Café` becomes `my-cafe`. */
function packageName(folderName) {
  const plain = folderName
    .normalize('NFKD')
    .replace(/\p{Mark}/gu, '')
    .toLowerCase();
  const name =
    plain
      .match(/[a-z0-9]+/g)
      ?.join('-')
      .slice(0, 100) ?? 'app';
  return name === 'tea-core' ? 'tea-core-app' : name;
}

function packLibrary() {
  if (!existsSync(join(LIBRARY, 'dist/vite/index.js'))) {
    throw new Error(
      `tea-core has not been built. Run "pnpm install" and "pnpm build" in ${LIBRARY}.`,
    );
  }
  // `npm pack` runs a package's build even when told not to, so it is given a copy with no scripts.
  const {
    scripts: _scripts,
    devDependencies: _tools,
    ...manifest
  } = JSON.parse(readFileSync(join(LIBRARY, 'package.json'), 'utf8'));
  const copy = mkdtempSync(join(tmpdir(), 'tea-core-'));
  try {
    for (const file of ['LICENSE', 'README.md', ...manifest.files]) {
      if (file.startsWith('!')) continue;
      cpSync(join(LIBRARY, file), join(copy, file), { recursive: true, dereference: true });
    }
    writeFileSync(join(copy, 'package.json'), JSON.stringify(manifest, null, 2));
    execSync('npm pack --loglevel=error --no-update-notifier', { cwd: copy, stdio: 'pipe' });
    return readFileSync(join(copy, `tea-core-${manifest.version}.tgz`));
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}
