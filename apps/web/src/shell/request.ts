/** Calls the API from the browser. Whatever goes wrong comes back as a sentence. */
export async function request<T>(
  method: string,
  path: string,
  body?: object,
): Promise<{ answer: T; fault?: undefined } | { fault: string }> {
  try {
    const response = await fetch(path, { method, body: body && JSON.stringify(body) });
    const answer: T & { errors?: { message: string; remedy?: string }[] } = await response.json();
    const [error] = answer.errors ?? [];
    return error
      ? { fault: `${error.message[0].toUpperCase()}${error.message.slice(1)}. ${error.remedy ?? ""}` }
      : { answer };
  } catch {
    return { fault: "Wabah did not answer. Check that it is still running." };
  }
}
