// Usage: npm run fuzz -- [COUNT] [FIRST]. A failing input is saved as .cache/fuzz/NUMBER.txt.
import { mkdirSync, writeFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';
import { exercise } from './fuzzing/exercise';
import { loadSeeds, mutant } from './fuzzing/mutate';

const HANG = 5000;
const FOLDER = '.cache/fuzz';

const [count = 200_000, first = 1] = process.argv.slice(2).map(Number);
const seeds = loadSeeds();
const faults = new Set<string>();
let accepted = 0;
let failed = 0;

for (let number = first; number < first + count; number++) {
  const bytes = mutant(seeds, number);
  try {
    // The time-out of a script is the one way to stop a loop on this thread.
    if (
      runInNewContext(
        'run()',
        { run: () => exercise(bytes, number) },
        { timeout: HANG, displayErrors: false },
      )
    )
      accepted++;
  } catch (error) {
    failed++;
    const { stack = String(error) } = error as Error;
    const place = stack.split('\n').find((line) => line.includes('.ts:')) ?? stack;
    if (faults.has(place)) continue;
    faults.add(place);
    mkdirSync(FOLDER, { recursive: true });
    writeFileSync(`${FOLDER}/${number}.txt`, bytes);
    console.error(`Input ${number}: ${stack.split('\n').slice(0, 5).join('\n')}`);
  }
}
console.log(
  `${count} inputs: ${accepted} accepted, ${count - accepted - failed} refused with a message, ${failed} failed`,
);
process.exitCode = failed > 0 ? 1 : 0;
