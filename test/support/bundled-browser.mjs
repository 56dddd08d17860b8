import { execFileSync } from 'node:child_process'
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { brotliDecompressSync } from 'node:zlib'

const source = fileURLToPath(new URL('../../node_modules/@sparticuz/chromium', import.meta.url))
const cache = fileURLToPath(new URL('../../node_modules/.cache', import.meta.url))

/** Playwright's launch options for the Chromium inside @sparticuz/chromium. */
export function bundledBrowser() {
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('No Chrome or Chromium was found. Install one, or set CHROME_PATH.')
  }
  const { version } = JSON.parse(readFileSync(join(source, 'package.json'), 'utf8'))
  const folder = join(cache, `chromium-${version}`)
  if (!existsSync(folder)) unpack(folder)
  // A machine without a browser tends to lack its libraries and any font, too.
  const env = {
    ...process.env,
    LD_LIBRARY_PATH: [process.env.LD_LIBRARY_PATH, join(folder, 'lib')].filter(Boolean).join(':'),
    FONTCONFIG_FILE: join(folder, 'fonts.conf'),
  }
  return { executablePath: join(folder, 'chromium'), env }
}

// The package's own unpacking writes in place, so test files that start together would run a
// half-written program. Here the folder appears whole or not at all.
function unpack(folder) {
  mkdirSync(cache, { recursive: true })
  const staging = mkdtempSync(`${folder}-`)
  const read = (name) => brotliDecompressSync(readFileSync(join(source, 'bin', `${name}.br`)))
  try {
    writeFileSync(join(staging, 'chromium'), read('chromium'), { mode: 0o755 })
    for (const archive of ['al2023.tar', 'fonts.tar', 'swiftshader.tar']) {
      execFileSync('tar', ['-xf', '-', '--no-same-owner', '-C', staging], { input: read(archive) })
    }
    writeFileSync(
      join(staging, 'fonts.conf'),
      `<fontconfig>
        <include ignore_missing="yes">/etc/fonts/fonts.conf</include>
        <dir prefix="relative">fonts</dir>
        <cachedir prefix="xdg">fontconfig</cachedir>
      </fontconfig>`,
    )
    renameSync(staging, folder)
  } catch (error) {
    rmSync(staging, { recursive: true, force: true })
    if (!existsSync(folder)) throw error
  }
}
