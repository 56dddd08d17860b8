export { default as MoonIcon } from './moon';
export { default as SunIcon } from './sun';
