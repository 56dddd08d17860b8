export type Bytes = Uint8Array<ArrayBuffer>

export async function gzip(text: string): Promise<Bytes> {
  const packed = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'))
  return new Uint8Array(await new Response(packed).arrayBuffer())
}

/** Nothing if the data unpacks to more than `limit` bytes. */
export async function gunzip(bytes: Bytes, limit: number): Promise<Bytes | undefined> {
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('gzip')).getReader()
  const chunks: Bytes[] = []
  let length = 0
  while (length <= limit) {
    const { value } = await reader.read().catch((cause: unknown) => {
      throw new Error('The gzip data is damaged.', { cause })
    })
    if (!value) return new Uint8Array(await new Blob(chunks).arrayBuffer())
    chunks.push(value)
    length += value.length
  }
  await reader.cancel()
  return undefined
}
