import { lazy } from "react";
export const Gem = /*#__PURE__*/ lazy(() => import("./Gem"));
