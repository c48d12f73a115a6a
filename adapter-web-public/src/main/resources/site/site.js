// Runs before the first paint, so that the page never flashes in the wrong theme.
(() => {
  const root = document.documentElement;
  const systemDark = matchMedia("(prefers-color-scheme: dark)");
  root.classList.add("js");
  try {
    if (localStorage.theme) root.dataset.theme = localStorage.theme;
  } catch {
    // Storage is blocked, so the system's theme applies.
  }

  document.addEventListener("click", (event) => {
    if (!event.target.closest(".theme")) return;
    const system = systemDark.matches ? "dark" : "light";
    const chosen = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    // A reader who switches back to the system's theme follows the system again.
    if (chosen === system) delete root.dataset.theme;
    else root.dataset.theme = chosen;
    document.dispatchEvent(new Event("theme-changed"));
    try {
      localStorage.theme = root.dataset.theme || "";
    } catch {
      // Storage is blocked, so the choice lasts only for this page.
    }
  });
})();
