import type { Page } from '@playwright/test';

const QUERIES = ['neon harbour', 'the river', 'esme', 'silver signal'];
const STREAM_MS = 8000;

/** Types each query and deletes it again. For each key: the time from its event until the next frame is painted. */
export async function measureKeystrokes(page: Page): Promise<number[]> {
  await page.getByRole('searchbox').focus();
  const keys = QUERIES.flatMap((query) => [...query, ...Array.from(query, () => 'Backspace')]);
  const times: number[] = [];
  for (const key of keys) {
    const probe = await page.evaluateHandle(() => ({
      painted: new Promise<number>((resolve) => {
        let pressedAt = 0;
        addEventListener('keydown', (event) => (pressedAt = event.timeStamp), { once: true });
        // A message posted from a frame callback is handled when that frame's layout and paint are done.
        const { port1, port2 } = new MessageChannel();
        port1.addEventListener('message', () => resolve(performance.now() - pressedAt));
        port1.start();
        addEventListener('input', () => requestAnimationFrame(() => port2.postMessage(null)), { once: true });
      }),
    }));
    await page.keyboard.press(key);
    times.push(await probe.evaluate(({ painted }) => painted));
    await page.waitForTimeout(50);
  }
  return times;
}

/** The time between frames, and the length of every task over 50 ms. */
export function measureFrames(page: Page): Promise<{ frames: number[]; longTasks: number[] }> {
  return page.evaluate(async (duration) => {
    const frames: number[] = [];
    const longTasks: number[] = [];
    const observer = new PerformanceObserver((list) =>
      longTasks.push(...list.getEntries().map((task) => task.duration)),
    );
    observer.observe({ type: 'longtask' });
    const start = await new Promise(requestAnimationFrame);
    for (let last = start; last - start < duration; ) {
      const now = await new Promise(requestAnimationFrame);
      frames.push(now - last);
      last = now;
    }
    observer.disconnect();
    return { frames, longTasks };
  }, STREAM_MS);
}

/** The longest gap between timers during `action` and the saving that follows. An idle page gives about 5 ms. */
export async function measureLongestTask(page: Page, action: () => Promise<unknown>): Promise<number> {
  const probe = await page.evaluateHandle(() => {
    const state = { longest: 0, last: performance.now(), timer: 0 };
    state.timer = window.setInterval(() => {
      const now = performance.now();
      state.longest = Math.max(state.longest, now - state.last);
      state.last = now;
    }, 1);
    return state;
  });
  await action();
  await page.waitForTimeout(1500);
  return probe.evaluate(({ timer, longest }) => {
    clearInterval(timer);
    return longest;
  });
}
