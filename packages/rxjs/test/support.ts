import { config } from 'rxjs';
import { onTestFinished } from 'vitest';

/** What `observable` emits until the test ends. `react` runs after each value is noted. */
export function valuesOf(observable, react) {
  const values = [];
  const subscription = observable.subscribe((value) => {
    values.push(value);
    react?.(value, values.length);
  });
  onTestFinished(() => subscription.unsubscribe());
  return values;
}

/** The errors that `observable` fails with. */
export function errorsOf(observable) {
  const errors = [];
  observable.subscribe({ error: (error) => errors.push(error) });
  return errors;
}

/** What RxJS reports as unhandled until the test ends. */
export function unhandledErrors() {
  const errors = [];
  config.onUnhandledError = (error) => errors.push(error);
  onTestFinished(() => {
    config.onUnhandledError = null;
  });
  return errors;
}
