const rowHeight = 52
const width = 720
const barsWidth = 520

/** A bar chart of rows of `{ name, rival, ours, theirs }`; each row has its own scale. */
export function chart(rows) {
  const bars = rows.map(({ name, rival, ours, theirs }, index) => {
    const length = Math.max(2, Math.round((barsWidth * ours) / theirs))
    return `<g transform="translate(16 ${24 + index * rowHeight})">
    <text font-weight="600">${name.replaceAll('`', '')}</text>
    <rect y="7" width="${barsWidth}" height="10" rx="2" fill="#c4c9d4"/>
    <text x="${barsWidth + 8}" y="16" fill="#5b6270">${rival} ${Math.round(theirs)} ms</text>
    <rect y="20" width="${length}" height="10" rx="2" fill="#4f46e5"/>
    <text x="${length + 8}" y="29" fill="#4f46e5">svgcast ${Math.round(ours)} ms, ${(theirs / ours).toFixed(1)}×</text>
  </g>`
  })
  const height = 16 + rows.length * rowHeight
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" font-family="system-ui, sans-serif" font-size="12" fill="#1c2030">
  <title>Time taken by svgcast and by SVGR; shorter is faster</title>
  <rect width="${width}" height="${height}" rx="8" fill="#fff"/>
  ${bars.join('\n  ')}
</svg>
`
}
