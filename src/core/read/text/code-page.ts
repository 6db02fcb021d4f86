const SAMPLE_BYTES = 64 * 1024;
const WESTERN = 'windows-1252';

/** What text outside ASCII looks like when the code page is the right one. The first match wins. */
const SCRIPTS = [
  { codePage: 'shift_jis', letters: /[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff5e]/g, proof: /[\u3041-\u30ff]/ },
  {
    codePage: 'windows-1251',
    letters: /(?<![А-яЁё])[А-ЯЁ]?[а-яё]+(?![А-яЁё])|(?<![А-яЁё])[А-ЯЁ]+(?![А-яЁё])/g,
    proof: /[а-я]{3}/,
  },
  { codePage: 'euc-kr', letters: /[\uac00-\ud7a3]/g, proof: /[\uac00-\ud7a3]{2}/ },
  { codePage: 'gbk', letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g, proof: /[\u4e00-\u9fff]{2}/ },
  {
    codePage: 'shift_jis',
    letters: /[\u3000-\u303f\u4e00-\u9fff\uff01-\uff5e]/g,
    proof: /[\u4e00-\u9fff]{2}/,
  },
];
const LEAST_SHARE_OF_LETTERS = 0.95;

/** Western text has an accent here and there, where other scripts fill whole words. */
function hasWordsOutsideAscii(sample: Uint8Array): boolean {
  let high = 0;
  let inRuns = 0;
  for (let at = 0; at < sample.length; at++) {
    if (sample[at] < 0x80) continue;
    high++;
    if (sample[at - 1] >= 0x80 || sample[at + 1] >= 0x80) inRuns++;
  }
  return high >= 4 && inRuns >= high * 0.7;
}

/** The likeliest legacy code page of bytes that are not UTF-8. */
export function guessCodePage(bytes: Uint8Array): string {
  const firstHigh = bytes.findIndex((byte) => byte >= 0x80);
  const sample = bytes.subarray(firstHigh, firstHigh + SAMPLE_BYTES);
  if (!hasWordsOutsideAscii(sample)) return WESTERN;
  const script = SCRIPTS.find(({ codePage, letters, proof }) => {
    const text = new TextDecoder(codePage).decode(sample, { stream: true });
    const foreign = text.replace(/[\0-\x7f]+/g, '').length;
    const fitting = text.length - text.replace(letters, '').length;
    return proof.test(text) && fitting >= foreign * LEAST_SHARE_OF_LETTERS;
  });
  return script?.codePage ?? WESTERN;
}
