// The fields for a saved query's parameters, each at its default.
import { ask } from "./editor-requests.js";

const TEAMS = "SELECT ?id { ?team a sar:Team ; sar:identifier ?id } ORDER BY ?id LIMIT 2000";

const copyOf = (id) => document.getElementById(id)?.content.cloneNode(true) ?? new DocumentFragment();

export async function fieldsFor(name) {
  const fields = copyOf(`fields-${name}`);
  for (const select of fields.querySelectorAll("select")) {
    select.append(copyOf(select.dataset.options));
    select.value = select.dataset.default;
  }
  for (const input of fields.querySelectorAll("[list=team-ids]")) {
    const { results } = await ask("/sparql", new URLSearchParams({ query: TEAMS }));
    const ids = results.bindings.map((row) => row.id.value);
    document.getElementById("team-ids").replaceChildren(...ids.map((id) => new Option(id, id)));
    Object.assign(input, { value: ids[0] ?? "", placeholder: ids.length ? "" : "The registry has no teams" });
  }
  return fields;
}
