/// <reference types="svgcast/client" />
