"use strict";

(() => {
  const byId = (id) => document.getElementById(id);
  const page = byId("evaluate");
  const words = page.dataset;
  const settings = byId("settings");
  const panel = byId("specimen");
  const chart = byId("chart");
  const BADGES = { done: "ok", warned: "warning", edited: "warning", asks: "ng", failed: "ng" };
  const NO_EDITS = { cut_after_point: "", removed_points: "" };
  const drawn = {};

  const specimens = new Specimens({
    urls: page.dataset,
    settings: () => new FormData(settings),
    changed: draw,
    failed: (error) => complain(error.explanation ?? document.body.dataset.requestFailed),
  });

  function complain(message) {
    Object.assign(byId("request-failed"), { textContent: message, hidden: !message });
  }

  function element(tag, properties, ...children) {
    const made = Object.assign(document.createElement(tag), properties);
    made.append(...children);
    return made;
  }

  function parsed(html) {
    return element("template", { innerHTML: html }).content;
  }

  // Replacing markup must not cost the user their focus or fold what they opened.
  function draw() {
    const focused = document.activeElement?.id;
    const open = [...page.querySelectorAll("details[open]")].map((details) => details.id);
    drawList();
    drawSpecimen();
    drawSeries();
    for (const id of open) byId(id)?.setAttribute("open", "");
    if (focused && document.activeElement?.id !== focused) byId(focused)?.focus({ preventScroll: true });
    const invalid = [specimens.selected?.result, specimens.series].flatMap((answer) => answer?.invalid ?? []);
    for (const control of settings.elements) control.ariaInvalid = invalid.includes(control.name) ? "true" : null;
  }

  function drawList() {
    const { list, pending } = specimens;
    const items = list.map(listItem);
    const shown = byId("specimens");
    for (const item of [...shown.children]) if (!items.includes(item)) item.remove();
    items.forEach((item, index) => item.isConnected || shown.insertBefore(item, shown.children[index] ?? null));
    byId("welcome").hidden = list.length > 0;
    byId("clear").hidden = list.length === 0;
    const unsent = list.filter((specimen) => specimen.unsent).map(({ name }) => name);
    byId("unsent").hidden = unsent.length === 0;
    byId("unsent").lastElementChild.textContent = unsent.join(", ");
    const progress = byId("progress");
    progress.hidden = pending.length === 0;
    Object.assign(progress.firstElementChild, { max: list.length || 1, value: list.length - pending.length });
    progress.lastElementChild.textContent = `${list.length - pending.length} / ${list.length}`;
  }

  // Items are kept between redraws: a click is lost if its button is replaced under the pointer.
  function listItem(specimen) {
    const select = () => {
      specimens.selected = specimen;
      if (specimen.unsent) specimens.refresh([specimen]);
      else draw();
    };
    specimen.item ??= element("li", {},
      element("button", { type: "button", onclick: select }, specimen.name),
      element("span", {}),
      element("button", {
        type: "button",
        ariaLabel: `${words.remove}: ${specimen.name}`,
        onclick: () => specimens.remove([specimen]),
      }, "×"));
    const [name, badge] = specimen.item.children;
    const status = specimen.unsent ? "failed" : specimen.outdated ? "working" : specimen.result.status;
    name.ariaCurrent = specimen === specimens.selected ? "true" : null;
    Object.assign(badge, { className: `badge ${BADGES[status] ?? ""}`, textContent: words[status] });
    return specimen.item;
  }

  function drawSpecimen() {
    const { selected } = specimens;
    const result = selected?.result;
    panel.hidden = !result;
    panel.classList.toggle("stale", Boolean(selected?.outdated));
    if (!result || result === drawn.result) return;
    drawn.result = result;
    for (const slot of parsed(result.html).querySelectorAll("[data-slot]")) {
      panel.querySelector(`[data-slot=${slot.dataset.slot}]`).replaceWith(slot);
    }
    byId("chart-area").hidden = !result.figure;
    if (!result.figure) return;
    // The zoom stays while the user edits one record.
    const { data, layout } = result.figure;
    const view = [selected.name, layout.xaxis.title.text, selected.options.load_unit, selected.options.displacement_unit];
    Charts.draw(chart, { data, layout: { ...layout, uirevision: view.join() } }).then(() => {
      chart.removeAllListeners("plotly_click");
      chart.on("plotly_click", editAt);
    });
  }

  function drawSeries() {
    const { series, seriesOutdated, list } = specimens;
    for (const id of ["headline", "series"]) byId(id).classList.toggle("stale", Boolean(seriesOutdated));
    byId("downloads").hidden = list.length === 0;
    for (const button of byId("downloads").children) button.disabled = Boolean(seriesOutdated);
    if (series === drawn.series) return;
    drawn.series = series;
    const [headline = "", tables = ""] = parsed(series?.html ?? "").children;
    byId("headline").replaceChildren(headline);
    byId("series-tables").replaceChildren(tables);
    byId("series").hidden = !tables.childElementCount;
    byId("series-chart").hidden = !series?.figure;
    if (series?.figure) Charts.draw(byId("series-chart"), series.figure);
  }

  function editAt({ points: [{ customdata: point }] }) {
    const edit = panel.querySelector("[name=click]:checked").value;
    const { selected } = specimens;
    if (!edit || !point || selected.outdated) return;
    const earlier = edit === "removed_points" ? selected.options.removed_points : "";
    specimens.setOptions(selected, { [edit]: earlier ? `${earlier}, ${point}` : String(point) });
  }

  function addFiles(files) {
    const tooLarge = files.filter((file) => file.size > Number(words.maxBytes));
    complain(tooLarge.length ? `${words.tooLarge} ${tooLarge.map((file) => file.name).join(", ")}` : "");
    const byName = (a, b) => a.name.localeCompare(b.name, undefined, { numeric: true });
    specimens.add(files.filter((file) => !tooLarge.includes(file)).sort(byName));
  }

  function addPasted(text) {
    if (!text.trim()) return;
    drawn.pasted = (drawn.pasted ?? 0) + 1;
    addFiles([new File([text], `${words.pasted} ${drawn.pasted}`)]);
  }

  async function addSamples(urls) {
    addFiles(await Promise.all(urls.map(async (url, index) => {
      const response = await fetch(url);
      if (!response.ok) throw new Error();
      return new File([await response.blob()], `${words.synthetic} ${index + 1}`);
    })));
  }

  async function save({ download, name }) {
    const response = await specimens.post(download, specimens.seriesBody());
    const href = URL.createObjectURL(await response.blob());
    element("a", { href, download: name }).click();
    setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  function readAllAlike() {
    const { selected } = specimens;
    const { cut_after_point, removed_points, ...reading } = selected.options;
    // Specimens of one file differ by their sheet and columns, which must stay their own.
    const { sheet, displacement_column, load_column, ...format } = reading;
    for (const other of specimens.list.filter((specimen) => specimen !== selected)) {
      specimens.setOptions(other, selected.sharesFile || other.sharesFile ? format : reading);
    }
  }

  function showAreaForMaterialTests() {
    const area = settings.elements.area_mm2;
    area.disabled = area.closest(".field").hidden = settings.elements.test_type.value === "joint";
  }

  settings.addEventListener("submit", (event) => event.preventDefault());
  settings.addEventListener("change", ({ target }) => {
    complain("");
    showAreaForMaterialTests();
    specimens.refresh(target.name === "alpha" ? [] : specimens.list);
  });

  panel.addEventListener("change", ({ target: { name, value, type } }) => {
    if (name === "click") return;
    const ticked = [...panel.querySelectorAll(`[name=${name}]:checked`)].map((box) => box.value);
    // Another sheet or column is another record, with other points.
    const reset = {
      sheet: { ...NO_EDITS, displacement_column: "", load_column: "" },
      displacement_column: NO_EDITS,
      load_column: NO_EDITS,
    }[name];
    specimens.setOptions(specimens.selected, { ...reset, [name]: type === "checkbox" ? ticked : value });
  });

  document.addEventListener("click", ({ target }) => {
    const { id, dataset } = target;
    if (id === "try-sample") addSamples(dataset.urls.trim().split(" ")).catch(specimens.failed);
    if (id === "clear") specimens.remove(specimens.list);
    if (id === "undo-edits") specimens.setOptions(specimens.selected, NO_EDITS);
    if (id === "read-all-alike") readAllAlike();
    if (id === "add-pasted") {
      addPasted(byId("pasted").value);
      byId("pasted").value = "";
    }
    if (dataset?.download) save(dataset).catch(specimens.failed);
    if (dataset?.turnOn && !settings.elements[dataset.turnOn].checked) settings.elements[dataset.turnOn].click();
  });

  byId("files").addEventListener("change", ({ target }) => {
    addFiles([...target.files]);
    target.value = "";
  });
  document.addEventListener("paste", ({ target, clipboardData }) => {
    if (target.closest?.("textarea, input:not([type=file])")) return;
    const text = clipboardData.getData("text/plain");
    if (text) addPasted(text);
    else addFiles([...clipboardData.files]);
  });
  // The whole page takes a drop: a near miss would otherwise open the file and lose the work.
  for (const name of ["dragover", "dragleave", "drop"]) {
    document.addEventListener(name, (event) => {
      if (!event.dataTransfer.types.includes("Files")) return;
      event.preventDefault();
      page.classList.toggle("dragging", name === "dragover");
      if (name === "drop") addFiles([...event.dataTransfer.files]);
    });
  }

  showAreaForMaterialTests();
})();
