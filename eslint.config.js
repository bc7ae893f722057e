export { default } from './tooling/eslint.shared.js';
