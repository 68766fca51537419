import { asOneCall } from '../engine/calls.js';
import type { Gate } from './gate.js';

/** Runs `body` with its removals marked as evictions. What it adds does not start the policy again. */
export function evict<T>(gate: Gate<T>, body: () => void): void {
  const { evicting, calls, policyIsDue } = gate;
  asOneCall(() => {
    gate.evicting = true;
    gate.calls++;
    try {
      body();
    } finally {
      gate.evicting = evicting;
      gate.calls = calls;
      gate.policyIsDue = policyIsDue;
    }
  });
}
