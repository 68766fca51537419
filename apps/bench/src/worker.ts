// Measures one case and prints its figure. To profile:
// node --expose-gc --cpu-prof dist/worker.js viewEdit Sequenced 100000
import type { WorkloadName } from './case.js';
import { time, weigh } from './meters.js';
import { Run } from './workload.js';
import * as workloads from './workloads/index.js';

const [name, contender, sizeText] = process.argv.slice(2);
const workload = { ...workloads }[name as WorkloadName];
const size = Number(sizeText);

const run = new Run(workload, size, await workload.contenders[contender](size));
const perStep = await (workload.weighs ? weigh : time)(run);
run.verify();
console.log(perStep / (workload.operations?.(size) ?? 1));
