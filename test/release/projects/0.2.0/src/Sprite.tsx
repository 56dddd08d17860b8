// Written by svgcast. Edits are lost.
import * as React from "react";
import type { Ref } from "react";
import { forwardRef, useId } from "react";
const frames = [
  { width: 24, height: 24, viewBox: "0 0 24 24" },
  { width: 48, height: 48, viewBox: "0 0 48 48" },
];
const icons = {
  "line-bell": frames[0],
  "bold-bell": frames[0],
  "line-sun": frames[1],
  "bold-sun": frames[1],
};
export type SpriteName = keyof typeof icons;
export type SpriteProps = Omit<
  import("react").SVGProps<SVGSVGElement>,
  "name" | "spriteUrl" | "title" | "titleId" | "ref"
> & {
  name: SpriteName;
  spriteUrl?: string | undefined;
  title?: string | undefined;
  titleId?: string | undefined;
  ref?: import("react").Ref<SVGSVGElement> | undefined;
};
const Sprite = (
  { name, spriteUrl = "/sprite.svg", title, titleId, ...props }: SpriteProps,
  ref: Ref<SVGSVGElement>,
) => {
  const uid = `fiyghfyt${useId().replace(/\W/g, "_")}`;
  return (
    <svg
      {...icons[name]}
      ref={ref}
      aria-labelledby={
        title && !props["aria-label"] ? titleId || `title_${uid}` : undefined
      }
      role={
        title || props["aria-label"] || props["aria-labelledby"]
          ? "img"
          : undefined
      }
      aria-hidden={
        title || props["aria-label"] || props["aria-labelledby"]
          ? undefined
          : true
      }
      {...props}
    >
      {title ? <title id={titleId || `title_${uid}`}>{title}</title> : null}
      <use href={`${spriteUrl}#${name}`} />
    </svg>
  );
};
const ForwardRef = /*#__PURE__*/ forwardRef(Sprite);
export default ForwardRef;
