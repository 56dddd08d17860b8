import Image from 'next/image'
import Gem from '../../icons/gem.svg'
import Heart from '../../icons/heart.svg'
import landscape from '../../icons/landscape.svg?url'
import { Likes } from './likes'

export default function Page() {
  return (
    <main>
      <h1>svgcast with Next.js</h1>
      <h2>In a Server Component</h2>
      <p className="server">
        <Heart />
        <Heart width={32} height={32} />
        <Gem role="img" aria-label="A gem" />
      </p>
      <h2>In a Client Component</h2>
      <Likes />
      <h2>As an image</h2>
      <Image src={landscape} alt="A landscape" loading="eager" />
      <h2>From CSS</h2>
      <p className="tiles" />
    </main>
  )
}
