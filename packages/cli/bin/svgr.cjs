#!/usr/bin/env node
// From Node 22 on, this saves compiling svgcast and its tools anew on every run.
require('node:module').enableCompileCache?.()
require('../dist/index.cjs').main()
