/** A loader that puts in its file's place a module that exports the `source` of its query again. */
export default function reExport(this: { query: string }): string {
  const query = new URLSearchParams(this.query)
  const clauses = query.has('default') ? ['*', '{ default }'] : ['*']
  const source = JSON.stringify(query.get('source'))
  return clauses.map((clause) => `export ${clause} from ${source}`).join('\n')
}
