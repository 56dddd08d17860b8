import { spawn } from 'node:child_process'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'

// Both editors open one file of a project, and answer for the place just after some text of it.

/** The language service of TypeScript 4 to 6. */
export function serviceEditor(folder, name) {
  const ts = createRequire(path.join(folder, name))('typescript')
  const file = path.join(folder, name)
  const { config } = ts.readConfigFile(path.join(folder, 'tsconfig.json'), ts.sys.readFile)
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, folder)
  const service = ts.createLanguageService({
    ...ts.sys,
    useCaseSensitiveFileNames: () => true,
    getCurrentDirectory: () => folder,
    getCompilationSettings: () => options,
    getScriptFileNames: () => fileNames,
    getScriptVersion: () => '1',
    getScriptSnapshot: (each) => ts.ScriptSnapshot.fromString(fs.readFileSync(each, 'utf8')),
    getDefaultLibFileName: ts.getDefaultLibFilePath,
  })
  const text = fs.readFileSync(file, 'utf8')
  const after = (words) => text.indexOf(words) + words.length
  const preferences = { includeCompletionsForModuleExports: true }
  const entriesAt = (words) =>
    service.getCompletionsAtPosition(file, after(words), preferences).entries
  return {
    linesWithErrors: () =>
      service.getSemanticDiagnostics(file).map(({ start }) => lineAt(text, start)),
    hover: (words) =>
      ts.displayPartsToString(service.getQuickInfoAtPosition(file, after(words) - 1).documentation),
    completions: (words) => entriesAt(words).map((entry) => entry.name),
    autoImport(words, offered) {
      const { source, data } = entriesAt(words).find((entry) => entry.name === offered)
      const rest = [offered, {}, source, preferences, data]
      const { codeActions } = service.getCompletionEntryDetails(file, after(words), ...rest)
      return codeActions[0].changes[0].textChanges[0].newText
    },
    definition: (words) => service.getDefinitionAtPosition(file, after(words) - 1)[0].fileName,
    close: () => service.dispose(),
  }
}

/** The language server of TypeScript 7. */
export async function serverEditor(folder, name) {
  const program = path.join(folder, '../node_modules/typescript/bin/tsc')
  const { send, ask, close } = connect([program, '--lsp', '--stdio'], folder)
  const file = path.join(folder, name)
  const text = fs.readFileSync(file, 'utf8')
  const textDocument = { uri: pathToFileURL(file).href }
  const capabilities = { textDocument: { hover: { contentFormat: ['markdown'] } } }
  await ask('initialize', {
    processId: process.pid,
    rootUri: pathToFileURL(folder).href,
    capabilities,
  })
  send({ method: 'initialized', params: {} })
  const opened = { ...textDocument, languageId: 'typescriptreact', version: 1, text }
  send({ method: 'textDocument/didOpen', params: { textDocument: opened } })

  const askAt = (method, words, back = 0) => {
    const lines = text.slice(0, text.indexOf(words) + words.length - back).split('\n')
    const position = { line: lines.length - 1, character: lines.at(-1).length }
    return ask(`textDocument/${method}`, { textDocument, position })
  }
  const itemsAt = async (words) => (await askAt('completion', words)).items
  return {
    async linesWithErrors() {
      const { items } = await ask('textDocument/diagnostic', { textDocument })
      const errors = items.filter(({ severity }) => severity === 1)
      return errors.map(({ range }) => text.split('\n')[range.start.line].trim())
    },
    hover: async (words) => (await askAt('hover', words, 1)).contents.value,
    completions: async (words) => (await itemsAt(words)).map(({ label }) => label.replace('?', '')),
    async autoImport(words, offered) {
      const item = (await itemsAt(words)).find(({ label }) => label === offered)
      return (await ask('completionItem/resolve', item)).additionalTextEdits[0].newText
    },
    definition: async (words) => fileURLToPath((await askAt('definition', words, 1))[0].uri),
    close,
  }
}

function lineAt(text, offset) {
  return text.split('\n')[text.slice(0, offset).split('\n').length - 1].trim()
}

function connect(args, cwd) {
  const server = spawn(process.execPath, args, { cwd, stdio: ['pipe', 'pipe', 'ignore'] })
  const ended = new Promise((resolve) => server.on('close', resolve))
  const waiting = new Map()
  let lastId = 0
  const send = (message) => {
    const body = JSON.stringify({ jsonrpc: '2.0', ...message })
    server.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`)
  }
  const ask = (method, params) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, ({ result, error }) =>
        error ? reject(new Error(error.message)) : resolve(result),
      )
      send({ id: lastId, method, params })
    })

  let unread = Buffer.alloc(0)
  server.stdout.on('data', (chunk) => {
    unread = Buffer.concat([unread, chunk])
    for (;;) {
      const [head, length] =
        /^Content-Length: (\d+)\r\n\r\n/.exec(unread.toString('latin1', 0, 64)) ?? []
      const end = head?.length + Number(length)
      if (!head || unread.length < end) return
      const message = JSON.parse(unread.subarray(head.length, end))
      unread = unread.subarray(end)
      if (!message.method) waiting.get(message.id)(message)
      else if ('id' in message) send({ id: message.id, result: null })
    }
  })
  const close = () => {
    server.stdin.end()
    return ended
  }
  return { send, ask, close }
}
