export { background } from './background';
