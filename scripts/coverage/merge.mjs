const kinds = [
  { places: 'statementMap', counts: 's', describe: ({ start }) => start.line },
  { places: 'fnMap', counts: 'f', describe: ({ loc }) => loc.start.line },
  {
    places: 'branchMap',
    counts: 'b',
    // Compilers disagree on where an `else if` starts.
    describe: ({ type, loc, locations }) => `${type} ${loc.end.line} ${locations.length}`,
  },
]

const sum = (a, b) => (Array.isArray(a) ? a.map((count, arm) => count + b[arm]) : a + b)

/**
 * Adds up Istanbul's records, to one for each source file. Istanbul's own merge needs columns to
 * agree, which those from two compilers do not, and it then credits code that never ran.
 */
export function mergeByFile(records) {
  const byFile = {}
  for (const record of records) {
    const total = (byFile[record.path] ??= record)
    if (total !== record) for (const kind of kinds) add(total, record, kind)
  }
  return byFile
}

function add(total, record, { places, counts, describe }) {
  const known = Object.keys(total[places])
  const ids = new Map(known.map((id) => [describe(total[places][id]), []]))
  for (const id of known) ids.get(describe(total[places][id])).push(id)
  for (const [ownId, place] of Object.entries(record[places])) {
    // Places on one line pair up in order.
    const id = ids.get(describe(place))?.shift()
    const count = record[counts][ownId]
    if (id === undefined) {
      const newId = Object.keys(total[places]).length
      total[places][newId] = place
      total[counts][newId] = count
    } else total[counts][id] = sum(total[counts][id], count)
  }
}
