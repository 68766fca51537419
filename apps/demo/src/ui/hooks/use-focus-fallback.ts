import { useEffect } from 'react';

/**
 * When the focused control goes or is disabled, as by an undo, an import or a scroll, the focus would start again at the
 * top of the page. This gives it to the nearest element around that has `tabIndex={-1}` and is still there.
 */
export function useFocusFallback(): void {
  useEffect(() => {
    let path: HTMLElement[] = [];
    const remember = (event: Event): void => {
      path = event.composedPath().filter((target) => target instanceof HTMLElement);
    };
    const observer = new MutationObserver(() => {
      const [focused, ...around] = path;
      if (!focused || (focused.isConnected && !focused.matches(':disabled'))) return;
      if (document.activeElement !== document.body && document.activeElement !== focused) return;
      const fallback = around.find((element) => element.isConnected && element.matches('[tabindex="-1"]'));
      (fallback ?? document.querySelector('main'))?.focus({ preventScroll: true });
    });
    addEventListener('focusin', remember);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['disabled'] });
    return () => {
      removeEventListener('focusin', remember);
      observer.disconnect();
    };
  }, []);
}
