import * as React from 'react';
const SvgBell = ({ title, titleId, ...props }) => (
  <svg
    xmlns="http://www.w3.org/2000/svg"
    width="1em"
    height="1em"
    fill="none"
    stroke="currentColor"
    strokeLinecap="round"
    strokeLinejoin="round"
    strokeWidth={1.75}
    viewBox="0 0 24 24"
    aria-labelledby={titleId}
    {...props}
  >
    {title ? <title id={titleId}>{title}</title> : null}
    <path d="M4.5 17.5c1.3-1.4 2-3 2-5v-2a5.5 5.5 0 0 1 11 0v2c0 2 .7 3.6 2 5z" />
    <path d="M10 20.5c1.2.9 2.8.9 4 0M12 3v2" />
  </svg>
);
export default SvgBell;
