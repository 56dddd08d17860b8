import { words } from './vocabulary.js'

/**
 * Warnings about files that an earlier release built without one. Some builds fail on any warning
 * that their bundler is told of, so these go to the terminal instead.
 */
export const adviceCodes = words(`
  dropped-character
  empty-picture
  handler-scope
  invalid-value
  large-bitmap
  merged-colours
  missing-target
  old-native-svg
  shadowed-config
  unedited-asset
`)

/** The code of every warning that svgcast gives. docs/warnings.md explains each. */
export const warningCodes = [
  ...adviceCodes,
  ...words(`
    ambiguous-import
    ambiguous-option
    bad-character
    bad-config
    changed-attribute
    differs-on-device
    doubtful-encoding
    dropped-active-content
    dropped-at-rule
    dropped-attribute
    dropped-declaration
    dropped-element
    dropped-handler
    dropped-important
    dropped-reference
    dropped-script
    dropped-script-url
    dropped-special-prop
    dropped-style
    dropped-stylesheet
    dropped-text
    idle-handler
    jsx-in-js
    library
    misnested-tag
    missing-viewbox
    moved-element
    name-clash
    not-external
    not-in-sprite
    not-optimized
    not-watched
    old-turbopack
    option-conflict
    prettier-plugin
    relative-url
    removed-export
    removed-variant
    renamed-element
    renamed-export
    repeated-name
    reserved-name
    self-closed-tag
    stray-variant
    template-syntax
    types-template
    types-unchecked
    unclosed-markup
    undeclared-name
    unknown-element
    unreachable-image
    unreadable-script
    untyped-export
    used-as-url
    variants
  `),
]
