// Posts JSON or a form, and gives the JSON that comes back. A refusal is thrown in the server's own words.
export async function ask(address, values) {
  const isForm = values instanceof URLSearchParams;
  const response = await fetch(address, {
    method: "POST",
    headers: { Accept: "application/json", ...(isForm ? {} : { "Content-Type": "application/json" }) },
    body: isForm ? values : JSON.stringify(values),
  });
  const answer = await response.json();
  if (!response.ok) throw new Error(sentence(answer.detail));
  return answer;
}

export function sentence(text) {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
