import type * as t from '@babel/types'
import { identifier, member } from '../ast/nodes.js'
import { stylesheetsOf } from '../css/edit.js'
import type { BuiltInPlugin, PictureBuilder } from '../picture/builder.js'

/** Hands the `nonce` prop to each `<style>`, which a Content Security Policy blocks without it. */
export const nonce: BuiltInPlugin = {
  name: 'nonce',
  run(root, builder) {
    const sheets = stylesheetsOf(root)
    const value = sheets.length > 0 && nonceProp(builder)
    if (!value) return
    const standIn = builder.expressions.add(value)
    for (const { properties } of sheets) properties.nonce = standIn
  },
}

function nonceProp({ options, ownProps }: PictureBuilder): t.Expression | undefined {
  if (!options.template) {
    ownProps.push({ name: 'nonce', type: 'string', owner: "the file's <style>" })
    return identifier('nonce')
  }
  // A template may write its own parameters, of which only `props` is sure.
  if (!options.expandProps) return undefined
  if (!options.typescript) return member('props', 'nonce')
  // Older React types have no nonce on <svg>.
  const typeAnnotation: t.TSType = { type: 'TSTypeLiteral', members: [optionalNonce()] }
  return member(
    { type: 'TSAsExpression', expression: identifier('props'), typeAnnotation },
    'nonce',
  )
}

function optionalNonce(): t.TSPropertySignature {
  return {
    type: 'TSPropertySignature',
    key: identifier('nonce'),
    computed: false,
    optional: true,
    typeAnnotation: { type: 'TSTypeAnnotation', typeAnnotation: { type: 'TSStringKeyword' } },
  }
}
