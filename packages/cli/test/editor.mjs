import fs from 'node:fs'
import { createRequire } from 'node:module'

// TypeScript 7 has no API for this. attw brings the TypeScript 5 that editors run.
const attw = createRequire(import.meta.url).resolve('@arethetypeswrong/core')
const ts = createRequire(attw)('typescript')

/** What an editor knows of a TypeScript file of a project. */
export function editorFor(project, name) {
  const file = project.path(name)
  const options = {
    module: ts.ModuleKind.NodeNext,
    jsx: ts.JsxEmit.ReactJSX,
    types: [],
    lib: ['lib.es5.d.ts'],
  }
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => '1',
    getScriptSnapshot: (each) => ts.ScriptSnapshot.fromString(fs.readFileSync(each, 'utf8')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const text = project.read(name)
  return {
    /** The documentation in the hover over the last use of a word. */
    hover: (word) =>
      ts.displayPartsToString(
        service.getQuickInfoAtPosition(file, text.lastIndexOf(word)).documentation,
      ),
    struckThrough() {
      const found = service.getSuggestionDiagnostics(file).filter((each) => each.reportsDeprecated)
      return [...new Set(found.map(({ start, length }) => text.slice(start, start + length)))]
    },
  }
}
