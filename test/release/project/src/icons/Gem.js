import * as React from 'react';
const SvgGem = ({ title, titleId, ...props }) => (
  <svg
    xmlns="http://www.w3.org/2000/svg"
    width="1em"
    height="1em"
    viewBox="0 0 48 48"
    data-svgcast="dgp6asda"
    aria-labelledby={titleId}
    {...props}
  >
    {title ? <title id={titleId}>{title}</title> : null}
    <style>
      {
        'path:where([data-svgcast=dgp6asda]){stroke:#ecfeff;stroke-width:.75;stroke-linejoin:round}.light:where([data-svgcast=dgp6asda]){fill:#a5f3fc}.middle:where([data-svgcast=dgp6asda]){fill:#22d3ee}.dark:where([data-svgcast=dgp6asda]){fill:#0891b2}'
      }
    </style>
    <path d="M13 8 4 19h12z" className="middle" data-svgcast="dgp6asda" />
    <path d="M13 8h11l-8 11z" className="light" data-svgcast="dgp6asda" />
    <path d="m24 8-8 11h16z" className="middle" data-svgcast="dgp6asda" />
    <path d="M24 8h11l-3 11z" className="light" data-svgcast="dgp6asda" />
    <path d="m35 8 9 11H32z" className="dark" data-svgcast="dgp6asda" />
    <path d="M4 19h12l8 23z" className="dark" data-svgcast="dgp6asda" />
    <path d="M16 19h16l-8 23z" className="light" data-svgcast="dgp6asda" />
    <path d="M32 19h12L24 42z" className="middle" data-svgcast="dgp6asda" />
  </svg>
);
export default SvgGem;
