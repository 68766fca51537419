export { default } from '../demo/playwright.config';
