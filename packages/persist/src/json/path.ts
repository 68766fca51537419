import { quote } from './values.js';

/** The keys and indexes that lead from the root to a value. */
export type Path = (string | number)[];

const STEPS_SHOWN = 16;

/** Such as `$.lists["my mix"][3]`. */
export function showPath(path: Readonly<Path>): string {
  const steps = path.map((step) => {
    if (typeof step === 'number') return `[${step}]`;
    return /^[A-Za-z_]\w{0,39}$/.test(step) ? `.${step}` : `[${quote(step)}]`;
  });
  if (steps.length > STEPS_SHOWN) steps.splice(STEPS_SHOWN / 2, steps.length - STEPS_SHOWN, '…');
  return `$${steps.join('')}`;
}
