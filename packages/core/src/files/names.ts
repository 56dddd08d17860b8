// Nothing here needs Node, so that the playground can take the files that the command would.

export const isSvgName = (name: string): boolean => /\.svgz?$/i.test(name)

/** What no walk reads. macOS leaves a `._` file beside each file in archives and on foreign disks. */
export function isSkipped(name: string): boolean {
  return name === 'node_modules' || name === '.git' || name.startsWith('._')
}
