module.exports = {
  outDir: 'src/icons',
  sprite: 'public/sprite.svg',
  preview: 'public/icons.html',
  icon: true,
  titleProp: true,
  singleQuote: true,
}
