export { ReactComponent as Svg2Up } from './2Up';
