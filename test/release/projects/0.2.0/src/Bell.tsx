import * as React from "react";
import type { SVGProps, Ref } from "react";
import { forwardRef, useId } from "react";
interface SVGRProps {
  variant?: "line" | "bold";
  title?: string;
  titleId?: string;
}
const SvgBell = (
  { variant, title, titleId, ...props }: SVGProps<SVGSVGElement> & SVGRProps,
  ref: Ref<SVGSVGElement>,
) => {
  const uid = `vio07qj3${useId().replace(/\W/g, "_")}`;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      width={24}
      height={24}
      fill="none"
      stroke="currentColor"
      strokeLinecap="round"
      strokeLinejoin="round"
      strokeWidth={1.75}
      viewBox="0 0 24 24"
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
      {variant === "bold" ? (
        <>
          <path d="M4.5 17.5c1.3-1.4 2-3 2-5v-2a5.5 5.5 0 0 1 11 0v2c0 2 .7 3.6 2 5zM10 20.5c1.2.9 2.8.9 4 0M12 3v2" />
          <rect width={5} height={5} fill="#0a0b0c" />
        </>
      ) : (
        <path d="M4.5 17.5c1.3-1.4 2-3 2-5v-2a5.5 5.5 0 0 1 11 0v2c0 2 .7 3.6 2 5zM10 20.5c1.2.9 2.8.9 4 0M12 3v2" />
      )}
    </svg>
  );
};
const ForwardRef = /*#__PURE__*/ forwardRef(SvgBell);
export default ForwardRef;
