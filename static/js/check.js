"use strict";

// The server says what became of each field. The controls are never replaced, so typing is not disturbed.
(() => {
  const form = document.getElementById("check-form");
  const result = document.getElementById("result");

  function showStates() {
    const states = JSON.parse(document.getElementById("field-states").textContent);
    for (const row of form.querySelectorAll("[data-field]")) {
      const state = states[row.dataset.field];
      const control = row.querySelector("input, select");
      row.hidden = !state.applies;
      row.querySelector(".field-error").textContent = state.error;
      control.setAttribute("aria-invalid", Boolean(state.error));
      if (control.tagName === "INPUT") control.placeholder = state.placeholder;
      const blank = control.querySelector("[data-placeholder]");
      if (blank) blank.textContent = state.placeholder || "–";
      if (state.error) row.closest("details")?.setAttribute("open", "");
    }
    for (const group of form.querySelectorAll("[data-group]")) {
      group.hidden = !group.querySelector("[data-field]:not([hidden])");
    }
  }

  // Until the answer comes, the result belongs to other inputs.
  form.addEventListener("input", () => result.classList.add("pending"));
  result.addEventListener("htmx:afterSwap", () => {
    result.classList.remove("pending");
    showStates();
    document.getElementById("verdict-announcement").textContent = result.querySelector("[data-announce]")?.innerText ?? "";
  });
})();
