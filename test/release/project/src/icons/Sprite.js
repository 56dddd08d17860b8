import * as React from 'react';
const frames = [
  { width: '1em', height: '1em', viewBox: '0 0 24 24' },
  { width: '1em', height: '1em', viewBox: '0 0 48 48' },
];
const icons = {
  'Size-Big-On-true': frames[0],
  'arrow-left': frames[0],
  bell: frames[0],
  gem: frames[1],
  'lazy-gem': frames[1],
  'typed-2up': frames[1],
  'weather-moon': frames[1],
  'weather-sun': frames[1],
};
/** @typedef {keyof typeof icons} SpriteName */
/** @typedef {Omit<import("react").SVGProps<SVGSVGElement>, "name" | "size" | "title"> & { name: SpriteName; spriteUrl?: string; title?: string }} SpriteProps */
/** @param {SpriteProps} props */
const Sprite = ({ name, spriteUrl = '/sprite.svg', title, ...props }) => (
  <svg {...icons[name]} {...props}>
    {title ? <title>{title}</title> : null}
    <use href={spriteUrl + '#' + name} />
  </svg>
);
export default Sprite;
