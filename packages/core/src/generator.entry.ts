// An entry of its own, so that a run which prints nothing does not load it.
export { generate } from '@babel/generator'
