// Measures one case and prints its figure. To profile:
// node --expose-gc --cpu-prof dist/worker.js viewEdit Sequenced 100000
import type { WorkloadName } from './case.js';
import { time, weigh } from './meters.js';
import { Run } from './workload.js';
import * as workloads from './workloads/index.js';

const CHECKED_STEPS = 21;

const [name, contender, sizeText, mode] = process.argv.slice(2);
const workload = { ...workloads }[name as WorkloadName];
const size = Number(sizeText);

const run = new Run(workload, size, await workload.contenders[contender](size));
const meter = workload.meter ?? (workload.weighs ? weigh : time);
const perStep = await (mode === 'check' ? run.advance(CHECKED_STEPS) : meter(run));
run.verify();
console.log(perStep / (workload.operations?.(size) ?? 1));
