import { parentPort, workerData } from 'node:worker_threads';
import { tryImport, type TrialJob } from './trial';

void tryImport(workerData as TrialJob).then((trial) => parentPort?.postMessage(trial));
