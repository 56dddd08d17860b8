import { lastAtMost } from './places.js'
import type { TemplateTag } from './template-syntax.js'

// A noncharacter, which HTML and CSS both read as part of a word.
const fence = '\uFDD0'
const masks = /<\?\uFDD0(\d+)\uFDD0>|\uFDD0(\d+)\uFDD0/g

/**
 * The source with a mask in place of each template tag, so that the quotes and brackets in a tag
 * cannot change how the HTML around it is read. A mask reads as a word, or for the tags in
 * `inContent` as a comment, which a parser leaves in place even among a table's rows.
 */
export class MaskedSource {
  readonly text: string
  /** Where each mask ends in `text`. */
  private readonly ends: number[] = []

  constructor(
    readonly original: string,
    readonly tags: readonly TemplateTag[] = [],
    inContent: ReadonlySet<TemplateTag> = new Set(),
  ) {
    let text = ''
    let copied = 0
    for (const [index, tag] of tags.entries()) {
      const word = fence + index + fence
      text += original.slice(copied, tag.offset) + (inContent.has(tag) ? `<?${word}>` : word)
      copied = tag.offset + tag.text.length
      this.ends.push(text.length)
    }
    this.text = text + original.slice(copied)
  }

  /** The offset in the original of one in `text`. */
  originalOffset(offset: number): number {
    const index = lastAtMost(this.ends, offset)
    const tag = this.tags[index]
    return tag ? tag.offset + tag.text.length + offset - this.ends[index]! : offset
  }

  /** The tags that are masked in a piece of `text`. */
  tagsIn(piece: string): TemplateTag[] {
    return [...piece.matchAll(masks)].flatMap(
      ([, comment, word]) => this.tags[Number(comment ?? word)] ?? [],
    )
  }

  /** The tag that a comment with this data masks, if it is a mask. */
  tagOfComment(data: string): TemplateTag | undefined {
    return data.startsWith(`?${fence}`) ? this.tagsIn(data)[0] : undefined
  }

  /** A piece of `text` with its tags put back, each as `spell` writes it. */
  unmask(piece: string, spell: (text: string) => string = String): string {
    return piece.replace(masks, (mask, comment?: string, word?: string) => {
      const tag = this.tags[Number(comment ?? word)]
      return tag ? spell(tag.text.replace(/\r\n?/g, '\n')) : mask
    })
  }
}
