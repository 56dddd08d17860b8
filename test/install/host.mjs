import { createRequire } from 'node:module'
import path from 'node:path'
import { sharedInstall, useInstalledProjects } from './shared.mjs'

/**
 * For tests that drive a host in their own process. Gives `makeProject`, the `require` that such a
 * project has, and `render(component, props)`, which uses the project's React.
 */
export async function useInstalledHost(packages) {
  const require = createRequire(path.join(await sharedInstall(packages), 'config.js'))
  const render = (component, props) =>
    require('react-dom/server').renderToStaticMarkup(
      require('react').createElement(component, props),
    )
  return { makeProject: useInstalledProjects(packages), require, render }
}
