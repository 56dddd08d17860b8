export { default as SizeBigOntrue } from './Size=big,On=true';
export { default as ArrowLeft } from './ArrowLeft';
export { default as Bell } from './Bell';
export { default as Gem } from './Gem';
