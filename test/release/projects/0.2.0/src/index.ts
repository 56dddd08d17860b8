export { default as Bell } from "./Bell";
export { default as Sun } from "./Sun";
export { /** @deprecated Renamed to `Bell`. */ default as Alarm } from "./Bell";
