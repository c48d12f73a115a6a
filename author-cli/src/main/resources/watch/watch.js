// Follows each save. A post is swapped in place where it needs nothing new, and any other page is loaded again.
(() => {
  const KEPT = "devlog-watch-scroll";
  const needs = (page) => [...page.head.querySelectorAll("link, script[src]")].map((tag) => tag.outerHTML).filter((tag) => !tag.includes("canonical")).join() + page.getElementById("Watch").dataset.site;
  const first = needs(document);
  let shown = document.getElementById("Watch").dataset.version;
  let turn = 0;
  let saves;

  function reload(address) {
    sessionStorage[KEPT] = scrollY;
    if (address === location.pathname) location.reload();
    else location.replace(address);
  }

  async function follow() {
    const mine = ++turn;
    const response = await fetch(location.href);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (mine !== turn) return;
    const swappable = !response.redirected && needs(page) === first && document.querySelector("article") && page.querySelector("article");
    if (!swappable) return reload(new URL(response.url).pathname);
    const top = scrollY;
    document.title = page.title;
    for (const part of [".masthead", "main", ".colophon", "#Watch"]) document.querySelector(part).replaceWith(page.querySelector(part));
    document.dispatchEvent(new Event("post-shown"));
    scrollTo(0, top);
  }

  // A browser opens only six connections to one host, so a tab that is not in front gives its own back.
  function listen() {
    saves?.close();
    if (document.hidden) return;
    saves = new EventSource("/.watch/saves");
    saves.onmessage = ({ data }) => {
      if (data === shown) return;
      shown = data;
      follow().catch(() => {});
    };
  }

  if (sessionStorage[KEPT]) scrollTo(0, Number(sessionStorage[KEPT]));
  sessionStorage.removeItem(KEPT);
  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => saves?.close());
  addEventListener("pageshow", listen);
})();
