// Written without JSX, to show that the SVG files need no Babel.
import { createElement as h, Fragment } from 'react'
import { createRoot } from 'react-dom/client'
import Gem from '../../icons/gem.svg'
import Heart from '../../icons/heart.svg'
import landscape from '../../icons/landscape.svg?url'
import './style.css'

createRoot(document.querySelector('main')).render(
  h(
    Fragment,
    null,
    h('h1', null, 'svgcast with webpack'),
    h('h2', null, 'As components'),
    h(
      'p',
      null,
      h(Heart),
      h(Heart, { width: 32, height: 32 }),
      h(Gem, { role: 'img', 'aria-label': 'A gem' }),
    ),
    h('h2', null, 'As an image'),
    h('img', { src: landscape, alt: 'A landscape' }),
    h('h2', null, 'From CSS'),
    h('p', { className: 'tiles' }),
  ),
)
