// Talks to the monitor. The token is in the address's fragment, which no request or log carries.

const REQUEST_TIMEOUT_MS = 2000;

/** Another site's page cannot set these headers, so it cannot send a command. */
export async function callMonitor(path, body) {
  const token = new URLSearchParams(location.hash.slice(1)).get("token") ?? "";
  const response = await fetch(path, {
    method: body ? "POST" : "GET",
    headers: { Authorization: `Bearer ${token}`, "Content-Type": "application/json" },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
  const answer = await response.json();
  if (!response.ok) {
    throw new Error(answer.error);
  }
  return answer;
}
