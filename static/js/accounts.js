"use strict";

const secret = document.getElementById("secret");
if (secret) {
  // A reload must not post the form again and make a second secret.
  history.replaceState(null, "", location.href);
  // Nor may the back button bring this one back.
  addEventListener("pagehide", () => secret.closest(".secret").remove());
  secret.focus();
  secret.select();

  const button = document.getElementById("copy-secret");
  button.addEventListener("click", () => {
    secret.select();
    // navigator.clipboard is missing on plain HTTP, which is common inside a firm.
    if (document.execCommand("copy")) button.textContent = button.dataset.copied;
  });
}
