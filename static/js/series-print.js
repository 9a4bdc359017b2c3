"use strict";

// Plotly keeps the size that it had on screen, which is not that of an A4 page.
(() => {
  const resize = (size) => {
    for (const chart of document.querySelectorAll(".js-plotly-plot")) Plotly.relayout(chart, size);
  };
  window.addEventListener("beforeprint", () => resize({ width: 680, height: 310, autosize: false }));
  window.addEventListener("afterprint", () => resize({ width: null, height: null, autosize: true }));
})();
