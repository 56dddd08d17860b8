'use client'

import { useState } from 'react'
import Heart from '../../icons/heart.svg'

export function Likes() {
  const [count, setCount] = useState(1)
  return (
    <button onClick={() => setCount(count + 1)}>
      {Array.from({ length: count }, (_, index) => (
        <Heart key={index} width={24} height={24} aria-hidden />
      ))}
      Liked {count}×
    </button>
  )
}
