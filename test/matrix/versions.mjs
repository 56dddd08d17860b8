/**
 * The versions that are tested: the oldest that is supported, then each major version since. The
 * table in docs/versions.md is held to this one. `oldest` is how the manual and messages name it.
 */
export const supported = {
  vite: { name: 'Vite', oldest: '4', versions: ['4.0.0', '5', '6', '7', '8'] },
  next: { name: 'Next.js', oldest: '13.4', versions: ['13.4.0', '13', '14', '15', '16'] },
  webpack: { name: 'webpack', oldest: '5', versions: ['5.0.0', '5.20', '5'] },
  rollup: { name: 'Rollup', oldest: '2', versions: ['2.0.0', '3', '4'] },
  jest: { name: 'Jest', oldest: '27', versions: ['27', '28', '29', '30'] },
  react: { name: 'React', oldest: '16.14', versions: ['16.14.0', '17', '18', '19'] },
  preact: { name: 'Preact', oldest: '10', versions: ['10.0.0', '10', '11'] },
  'react-native-svg': {
    name: 'react-native-svg',
    oldest: '12',
    versions: ['12', '13', '14', '15'],
  },
  typescript: { name: 'TypeScript', oldest: '4.9', versions: ['4.9', '5', '6', '7'] },
  '@types/react': {
    name: '@types/react',
    oldest: '17',
    versions: ['17.0.0', '18.0.0', '18', '19'],
  },
}

/** The versions of a package to run: all, or under `SVGCAST_VERSIONS=ends` the oldest and newest. */
export function versionsOf(name) {
  const { versions } = supported[name]
  return runsAllVersions() ? versions : [versions[0], versions.at(-1)]
}

export function runsAllVersions() {
  const wanted = process.env.SVGCAST_VERSIONS ?? 'all'
  if (wanted === 'all' || wanted === 'ends') return wanted === 'all'
  throw new Error(`SVGCAST_VERSIONS is "all" or "ends", not "${wanted}".`)
}

export function newest(name) {
  return supported[name].versions.at(-1)
}
