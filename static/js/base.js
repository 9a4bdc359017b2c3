"use strict";

// A failed live update must not leave old numbers looking current.
for (const name of ["htmx:responseError", "htmx:sendError", "htmx:timeout"]) {
  document.addEventListener(name, (event) => {
    const notice = document.getElementById("request-failed");
    notice.textContent = document.body.dataset.requestFailed;
    notice.hidden = false;
    event.detail.target?.classList.add("stale");
  });
}
document.addEventListener("htmx:afterSwap", (event) => {
  document.getElementById("request-failed").hidden = true;
  event.detail.target?.classList.remove("stale");
});

document.addEventListener("submit", (event) => {
  const form = event.target;
  // Live pages rewrite their address, and the switch must return to the current one.
  if (form.matches("[data-language-switch]")) form.elements.next.value = location.pathname + location.search;
  if (form.dataset.confirm && !confirm(form.dataset.confirm)) event.preventDefault();
});

document.addEventListener("click", (event) => {
  if (event.target.closest("[data-print]")) window.print();
});

// An equation is a tab stop only while it is too wide, so that the arrow keys can scroll it.
function markWideEquations() {
  const equations = [...document.querySelectorAll(".equation")];
  const wide = equations.map((equation) => equation.scrollWidth > equation.clientWidth);
  equations.forEach((equation, index) => {
    if (wide[index]) equation.tabIndex = 0;
    else equation.removeAttribute("tabindex");
  });
}
for (const name of ["load", "resize", "htmx:afterSettle"]) window.addEventListener(name, markWideEquations);
document.fonts.addEventListener("loadingdone", markWideEquations);
