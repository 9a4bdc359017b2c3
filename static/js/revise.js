"use strict";

// Live updates go to this page's own address, which says which saved check is being revised.
document.addEventListener("htmx:configRequest", (event) => {
  if (event.detail.elt.id === "check-form") event.detail.path = location.pathname;
});
