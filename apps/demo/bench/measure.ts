import type { Browser, Page } from '@playwright/test';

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

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** CPU time, in microseconds. */
  readonly tdur?: number;
  readonly args?: { readonly name?: string };
}

/** The CPU time of each task on the page's main thread during `action`. Unlike the clock, it leaves out other programs. */
export async function measureTasks(page: Page, action: () => Promise<unknown>): Promise<number[]> {
  const browser = page.context().browser() as Browser;
  await browser.startTracing(page, { categories: ['toplevel'] });
  await action();
  const events: TraceEvent[] = JSON.parse((await browser.stopTracing()).toString()).traceEvents;
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid}:${tid}`;
  const main = new Set(events.filter(({ args }) => args?.name === 'CrRendererMain').map(threadOf));
  const tasks = events.filter((event) => event.name === 'ThreadControllerImpl::RunTask' && main.has(threadOf(event)));
  if (tasks.length === 0) throw new Error('The trace has no task of the main thread.');
  return tasks.map(({ tdur = 0 }) => tdur / 1000);
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}
