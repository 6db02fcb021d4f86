import { build } from 'vite';

/** Bundles a source file and runs it in a frame, where its exports become the global `exported`. */
export async function loadModule(frame, entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: 'warn',
    build: { write: false, lib: { entry, name: 'exported', formats: ['iife'] } },
  });
  await frame.evaluate(`${output[0].code}; globalThis.exported = exported; undefined`);
}
