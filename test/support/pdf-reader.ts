import { MessageChannel, receiveMessageOnPort, Worker } from 'node:worker_threads';

// PDF.js answers only with promises. It runs on a thread that the tests wait for, so that they need no `await`.
const { port1: here, port2: port } = new MessageChannel();
const isAnswered = new Int32Array(new SharedArrayBuffer(4));
new Worker(`${__dirname}/pdf-thread.mjs`, { workerData: { port, isAnswered }, transferList: [port] }).unref();

export function readPdf(reading, bytes) {
  Atomics.store(isAnswered, 0, 0);
  here.postMessage({ reading, bytes: new Uint8Array(bytes) });
  if (Atomics.wait(isAnswered, 0, 0, 60_000) === 'timed-out') throw new Error('The PDF reader does not answer.');
  const { result, error } = receiveMessageOnPort(here).message;
  if (error) throw error;
  return result;
}
