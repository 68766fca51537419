/** Whether pending edits are going back on top of an external write. Replicas tell those records from new edits. */
export let isEchoing = false;

export function asEcho(body: () => void): void {
  isEchoing = true;
  try {
    body();
  } finally {
    isEchoing = false;
  }
}
