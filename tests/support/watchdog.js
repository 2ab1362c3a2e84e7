// Watches one test file from a process of its own, so it can stop even a test that never yields.
// However the file ends, this then ends all that the file started. watched.js talks to it.
import { createInterface } from 'node:readline';
import { endGroup, endProcess, processesMarked } from './processes.js';

const [filePid, mark, limitSeconds] = process.argv.slice(2);
const children = new Set();
let timer;

function allowTimeFor(what) {
  clearTimeout(timer);
  timer = setTimeout(() => {
    console.error(`Stopped after ${limitSeconds} s: ${what}`);
    endProcess(+filePid);
  }, limitSeconds * 1000);
}

for await (const line of createInterface({ input: process.stdin })) {
  const { doing, started, ended } = JSON.parse(line);
  if (doing) allowTimeFor(doing);
  if (started) children.add(started);
  if (ended) children.delete(ended);
}

clearTimeout(timer);
for (
  let left = [...children, ...processesMarked(mark)];
  left.length;
  left = processesMarked(mark)
) {
  left.forEach(endGroup);
  left.forEach(endProcess);
}
