import { useState } from 'react'
import Heart from '../../icons/heart.svg'
import landscapeUrl from '../../icons/landscape.svg?url'
import Lock from '../../icons/lock.svg?react'

const icons = import.meta.glob('../../icons/**/*.svg', { eager: true, import: 'default' })

export default function App() {
  const [likes, setLikes] = useState(0)
  return (
    <main>
      <h1>svgcast with Vite</h1>

      <h2>Components take props</h2>
      <button type="button" onClick={() => setLikes(likes + 1)}>
        <Heart width={20} height={20} aria-hidden /> {likes} likes
      </button>
      <Lock width={32} height={32} color="teal" />

      <h2>A whole folder</h2>
      <ul>
        {Object.entries(icons).map(([path, Icon]) => (
          <li key={path}>
            <Icon width={48} height={48} />
            {path.split('/').pop()}
          </li>
        ))}
      </ul>

      <h2 className="bookmarked">URLs and CSS get the file itself</h2>
      <img src={landscapeUrl} width={160} alt="A landscape" />
    </main>
  )
}
