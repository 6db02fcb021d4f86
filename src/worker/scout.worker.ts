import { expose } from 'comlink';
import { analyze } from '../core/analyze';
import { looksLikePayload } from '../core/diagnose/sniff';
import { readHar } from '../core/read/har';
import { type Status, statusOf } from '../core/report/verdict';
import { bytesOf, type StoredBody } from './body';

const SNIFFED_BYTES = 8192;

export interface HarEntry {
  url: string;
  method: string;
  status: number;
  headers: [name: string, value: string][];
  size: number;
  networkError?: string;
  body?: StoredBody;
}

/** Works for the list, so that a busy page never delays the open payload. */
const service = {
  /** Undefined for a body that is neither JSON nor an error text, unless it claims to be JSON. */
  async judge(body: StoredBody, claimsJson: boolean): Promise<Status | undefined> {
    try {
      const bytes = await bytesOf(body);
      if (!claimsJson && !looksLikePayload(bytes.subarray(0, SNIFFED_BYTES))) return undefined;
      return statusOf(analyze(bytes, { charset: body.charset }));
    } catch {
      return claimsJson ? 'broken' : undefined;
    }
  },

  /** Undefined for a file that is not a HAR. */
  async readHar(blob: Blob): Promise<HarEntry[] | undefined> {
    return readHar(await bytesOf({ blob }))?.map((entry) => ({
      ...entry,
      headers: entry.headers.map(({ name, value }) => [name.toLowerCase(), value]),
      body: entry.body && { blob: new Blob([entry.body as Uint8Array<ArrayBuffer>]) },
    }));
  },
};

export type ScoutService = typeof service;

expose(service);
