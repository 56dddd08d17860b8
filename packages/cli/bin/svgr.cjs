#!/usr/bin/env node
// From Node 22 on, this saves compiling svgcast and its tools anew on every run.
require('node:module').enableCompileCache?.()
if (!require('../dist/repeat.cjs').repeat()) require('../dist/index.cjs').main()
