import * as React from 'react';
function SvgMoon({ title, titleId, ...props }) {
  const svgcastId = `ozsqlr88${React.useId ? React.useId().replace(/\W/g, '_') : ''}`;
  return (
    <span className="icon">
      {
        <svg
          xmlns="http://www.w3.org/2000/svg"
          width="1em"
          height="1em"
          viewBox="0 0 48 48"
          aria-labelledby={titleId}
          {...props}
        >
          {title ? <title id={titleId}>{title}</title> : null}
          <mask id={`a_${svgcastId}`}>
            <path fill="#fff" d="M0 0h48v48H0z" />
            <circle cx={33} cy={16} r={14} />
          </mask>
          <circle
            cx={23}
            cy={25}
            r={18}
            fill="#818cf8"
            mask={`url(#a_${svgcastId})`}
          />
          <path fill="#fbbf24" d="M34 8q1 6 7 7-6 1-7 7-1-6-7-7 6-1 7-7" />
        </svg>
      }
    </span>
  );
}
export default SvgMoon;
