import * as React from 'react';
function SvgSun({ title, titleId, ...props }) {
  const svgcastId = `gg9toa28${React.useId ? React.useId().replace(/\W/g, '_') : ''}`;
  return (
    <span className="icon">
      {
        <svg
          xmlns="http://www.w3.org/2000/svg"
          xmlnsXlink="http://www.w3.org/1999/xlink"
          width="1em"
          height="1em"
          viewBox="0 0 48 48"
          aria-labelledby={titleId}
          {...props}
        >
          {title ? <title id={titleId}>{title}</title> : null}
          <defs>
            <radialGradient id={`a_${svgcastId}`} cx={0.35} cy={0.3} r={0.8}>
              <stop offset={0} stopColor="#fde047" />
              <stop offset={1} stopColor="#f97316" />
            </radialGradient>
            <path
              id={`b_${svgcastId}`}
              d="M24 4.5V9m0 30v4.5M4.5 24H9m30 0h4.5"
            />
          </defs>
          <circle cx={24} cy={24} r={10.5} fill={`url(#a_${svgcastId})`} />
          <g stroke="#f59e0b" strokeLinecap="round" strokeWidth={3}>
            <use xlinkHref={`#b_${svgcastId}`} />
            <use xlinkHref={`#b_${svgcastId}`} transform="rotate(45 24 24)" />
          </g>
        </svg>
      }
    </span>
  );
}
export default SvgSun;
