// The package's build for script tags, which its export map does not list.
import flattedScript from '../../node_modules/flatted/es.js?raw';
import type { Page } from '../../src/ui/host';
import { defineTemporary, evaluateToFlatted, type Flatted } from './in-page';
import { snapshot } from './snapshot';

/** The script assigns to `self`. Given a stand-in, it leaves the page's globals alone. */
const FLATTED = `((self) => { ${flattedScript}\n; return self.Flatted; })({})`;

function describeFailure(failure: chrome.devtools.inspectedWindow.EvaluationExceptionInfo): string {
  if (failure.isException) return String(failure.value).replace(/\n\s+at [^]*/, '');
  const details = [...(failure.details ?? [])];
  return failure.description.replace(/%s/g, () => String(details.shift()));
}

/** Calls `action` in the inspected page. The text crosses as a string literal, never as code. */
function callInPage(
  action: (flatted: Flatted, text: string, toPlain: typeof snapshot) => string,
  text: string,
): Promise<string> {
  const call = `(${action})(${FLATTED}, ${JSON.stringify(text)}, ${snapshot})`;
  return new Promise((resolve, reject) => {
    chrome.devtools.inspectedWindow.eval<string>(call, (result, failure) => {
      if (failure) reject(new Error(describeFailure(failure)));
      else resolve(result);
    });
  });
}

export const page: Page = {
  reload: () => chrome.devtools.inspectedWindow.reload({}),
  storeAsGlobal: (flatted) => callInPage(defineTemporary, flatted),
  evaluate: (expression) => callInPage(evaluateToFlatted, expression),
};
