import { language, t } from './words.js';

export const connection = { needsToken: false, onTokenNeeded() {} };

export class ApiError extends Error {
  /** @param status 0 if the station did not answer. */
  constructor(status, { error, field }) {
    super(error);
    Object.assign(this, { status, field });
  }
}

export function get(path, query = {}, patience = 20_000) {
  return send(path, query, { signal: AbortSignal.timeout(patience) });
}

export function post(path, body = {}, query = {}, signal = undefined) {
  const headers = { 'Content-Type': 'application/json' };
  return send(path, query, { method: 'POST', headers, body: JSON.stringify(body), signal });
}

/** Does a job now and again and again, one at a time, until the signal. Returns a function that hurries it. */
export function repeat(job, milliseconds, signal) {
  let wake = () => {};
  let isHurried = false;
  (async () => {
    while (!signal.aborted) {
      const began = performance.now();
      isHurried = false;
      // The shell says when the station is out of reach.
      await job().catch(error => error instanceof ApiError || reportError(error));
      const pause = Math.max(milliseconds, Math.min(3 * (performance.now() - began), 3 * milliseconds));
      await new Promise(resolve => setTimeout(wake = resolve, isHurried ? 100 : pause));
    }
  })();
  return () => {
    isHurried = true;
    setTimeout(wake, 100);
  };
}

async function send(path, query, options) {
  let response, body;
  try {
    response = await fetch(`api/v1/${path}?${new URLSearchParams({ ...query, language: language() })}`, options);
    body = response.status === 204 ? {} : await response.json();
  } catch {
    throw new ApiError(0, { error: t('The station does not answer.') });
  }
  if (response.status === 401 && !connection.needsToken) {
    connection.needsToken = true;
    connection.onTokenNeeded();
  }
  if (!response.ok) {
    throw new ApiError(response.status, body);
  }
  return body;
}
