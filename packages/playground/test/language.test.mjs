import { expect, test } from 'vitest'
import { detectLanguage } from '../src/page/language.ts'

const icon = '<svg viewBox="0 0 9 9"><svg/><svg><path d="M0 0"/></svg></svg>'

test.each([
  icon,
  '<svg aria-label="a > b/>"/>\n',
  '<s:svg xmlns:s="http://www.w3.org/2000/svg"></s:svg>',
  `<?xml version="1.0"?><!DOCTYPE svg [<!ENTITY a "<svg/>">]>${icon}`,
  `<!-- <p> -->\n${icon}<!-- <p> -->`,
  '<svg><style><![CDATA[ /* </svg> */ ]]></style></svg>',
  '<svg><foreignObject><p>Text</p></foreignObject></svg>',
])('%j is a drawing', (text) => expect(detectLanguage(text)).toBe('svg'))

test.each([
  icon.slice(1),
  icon.slice(12),
  icon.slice(0, -1),
  icon.slice(0, 30),
  'svg width="9"/>',
  `?xml version="1.0"?>${icon}`,
  `!-- Made by an editor -->${icon}`,
  `data:image/svg+xml,${icon}`,
  '<svg width="9><path d="M0 0"/></svg>',
])('%j is a damaged drawing', (text) => expect(detectLanguage(text)).toBe('svg'))

test.each([
  `${icon} Save`,
  `Next > ${icon}`,
  `${icon}${icon}`,
  `${icon}<b>or</b>${icon}`,
  `<b>Save</b>${icon}`,
  `<!doctype html>${icon}`,
  '<svg/><br>',
  'Plain text',
])('%j is HTML', (text) => expect(detectLanguage(text)).toBe('html'))
