import * as React from "react";
import type { SVGProps, Ref } from "react";
import { forwardRef, useId } from "react";
interface SVGRProps {
  variant?: "line" | "bold";
  title?: string;
  titleId?: string;
}
const SvgSun = (
  { variant, title, titleId, ...props }: SVGProps<SVGSVGElement> & SVGRProps,
  ref: Ref<SVGSVGElement>,
) => {
  const uid = `zrujv7q8${useId().replace(/\W/g, "_")}`;
  return (
    <svg
      xmlns="http://www.w3.org/2000/svg"
      xmlnsXlink="http://www.w3.org/1999/xlink"
      width={48}
      height={48}
      viewBox="0 0 48 48"
      ref={ref}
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
      {...(variant === "bold"
        ? {
            "aria-labelledby":
              title && !props["aria-label"]
                ? titleId || `title_${uid}_ik6zllwn`
                : undefined,
          }
        : {
            "aria-labelledby":
              title && !props["aria-label"]
                ? titleId || `title_${uid}`
                : undefined,
          })}
      {...props}
    >
      {variant === "bold" ? (
        <>
          {title ? (
            <title id={titleId || `title_${uid}_ik6zllwn`}>{title}</title>
          ) : null}
          <defs>
            <radialGradient id={`a_${uid}_ik6zllwn`} cx={0.35} cy={0.3} r={0.8}>
              <stop offset={0} stopColor="#fde047" />
              <stop offset={1} stopColor="#f97316" />
            </radialGradient>
            <path
              id={`b_${uid}_ik6zllwn`}
              d="M24 4.5V9M24 39v4.5M4.5 24H9M39 24h4.5"
            />
          </defs>
          <circle cx={24} cy={24} r={10.5} fill={`url(#a_${uid}_ik6zllwn)`} />
          <g stroke="#f59e0b" strokeLinecap="round" strokeWidth={3}>
            <use xlinkHref={`#b_${uid}_ik6zllwn`} />
            <use
              xlinkHref={`#b_${uid}_ik6zllwn`}
              transform="rotate(45 24 24)"
            />
          </g>
          <rect width={5} height={5} fill="#0a0b0c" />
        </>
      ) : (
        <>
          {title ? <title id={titleId || `title_${uid}`}>{title}</title> : null}
          <defs>
            <radialGradient id={`a_${uid}`} cx={0.35} cy={0.3} r={0.8}>
              <stop offset={0} stopColor="#fde047" />
              <stop offset={1} stopColor="#f97316" />
            </radialGradient>
            <path id={`b_${uid}`} d="M24 4.5V9M24 39v4.5M4.5 24H9M39 24h4.5" />
          </defs>
          <circle cx={24} cy={24} r={10.5} fill={`url(#a_${uid})`} />
          <g stroke="#f59e0b" strokeLinecap="round" strokeWidth={3}>
            <use xlinkHref={`#b_${uid}`} />
            <use xlinkHref={`#b_${uid}`} transform="rotate(45 24 24)" />
          </g>
        </>
      )}
    </svg>
  );
};
const ForwardRef = /*#__PURE__*/ forwardRef(SvgSun);
export default ForwardRef;
