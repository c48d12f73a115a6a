// Shows results while the reader types, and loads more posts on scroll.
// Both fetch the ordinary pages, which work without script, and copy parts of them into this page.
(() => {
  const TYPING_PAUSE_MS = 150;
  const REPLACED_IDS = ["Opening", "Suggested", "Count", "Active", "Results"];
  const NEXT_LINK = ".pages [rel=next]";
  const FORMULA_ASSET = /\/(?:katex\.min|mhchem\.min|math)\.\w+$/; // "/assets/1a2b/katex.min.css"

  const form = document.querySelector(".finder");
  const input = form.elements.search;
  const currentAddress = () => location.pathname + location.search;
  let shownAddress = currentAddress();
  let loadedPages = 1;
  let latestRequest = 0; // The response to an earlier request is dropped.
  let typing = false;
  let restoring = false;
  let searchTimer;

  async function fetchPage(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(response.statusText);
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  // A fetched page may have formulas where this one had none. Their scripts are then loaded, and run in their order.
  function typesetFormulasOf(page) {
    const assets = (owner) => [...owner.querySelectorAll("link[href^='/assets/'], script[src^='/assets/']")];
    const addressOf = (tag) => tag.getAttribute("href") ?? tag.getAttribute("src");
    const loaded = new Set(assets(document).map(addressOf));
    const missing = assets(page).filter((tag) => FORMULA_ASSET.test(addressOf(tag)) && !loaded.has(addressOf(tag)));
    const announce = () => document.dispatchEvent(new Event("post-shown"));
    for (const tag of missing) {
      const source = tag.matches("link") ? { rel: "stylesheet", href: addressOf(tag) } : { src: addressOf(tag) };
      const copy = Object.assign(document.createElement(tag.localName), source, { async: false, onload: announce });
      document.head.append(copy);
    }
    announce();
  }

  async function showList(address, updateHistory) {
    const request = ++latestRequest;
    const page = await fetchPage(address);
    if (request !== latestRequest) return;
    updateHistory?.();
    shownAddress = address;
    document.title = page.title;
    for (const id of REPLACED_IDS) {
      document.getElementById(id).replaceChildren(...page.getElementById(id).childNodes);
    }
    if (!typing) input.value = page.getElementById("Search").value;
    typesetFormulasOf(page);
    loadedPages = 1;
    watchNextLink();
  }

  // Returns false if there is no next page, or if another list is shown by now.
  async function appendNextPage() {
    const next = document.querySelector(NEXT_LINK);
    if (!next) return false;
    const request = latestRequest;
    const page = await fetchPage(next.href);
    if (request !== latestRequest) return false;
    if (!next.isConnected) return true; // Another call has appended this page.
    document.querySelector(".cards").append(...page.querySelectorAll(".cards > li"));
    next.previousElementSibling.textContent = page.querySelector(".pages span").textContent;
    next.replaceWith(...page.querySelectorAll(NEXT_LINK));
    typesetFormulasOf(page);
    loadedPages++;
    watchNextLink();
    return true;
  }

  const nextLinkObserver = new IntersectionObserver(
    (entries) => {
      // If loading fails, the reader can still follow the link.
      if (entries.some((entry) => entry.isIntersecting)) appendNextPage().catch(() => {});
    },
    { rootMargin: "600px" },
  );

  function watchNextLink() {
    nextLinkObserver.disconnect();
    document.querySelectorAll(NEXT_LINK).forEach((next) => nextLinkObserver.observe(next));
  }

  function savePosition() {
    if (!restoring) history.replaceState({ pages: loadedPages, top: scrollY }, "");
  }

  async function restorePosition(position) {
    restoring = true;
    try {
      if (shownAddress !== currentAddress()) await showList(currentAddress());
      if (!position) return;
      while (loadedPages < position.pages) {
        if (!(await appendNextPage())) break;
      }
      scrollTo(0, position.top);
    } finally {
      restoring = false;
    }
  }

  // All the searches of one run of typing are one step for the Back button.
  function addSearchToHistory(address) {
    if (history.state?.typed) {
      history.replaceState({ typed: true }, "", address);
    } else {
      savePosition();
      history.pushState({ typed: true }, "", address);
    }
  }

  function search() {
    clearTimeout(searchTimer);
    const filledFields = [...new FormData(form)].filter(([, value]) => value.trim());
    const query = new URLSearchParams(filledFields).toString();
    const address = query ? "/posts?" + query : "/";
    typing = true;
    showList(address, () => addSearchToHistory(address)).catch(() => {
      document.getElementById("Count").textContent = form.dataset.away;
    });
  }

  function followChip(chip) {
    clearTimeout(searchTimer);
    typing = false;
    const address = chip.getAttribute("href");
    const chips = chip.parentElement;
    showList(address, () => history.pushState(null, "", address))
      .then(() => (chips.querySelector("a") ?? input).focus({ preventScroll: true }))
      .catch(() => location.assign(address));
  }

  input.addEventListener("input", () => {
    clearTimeout(searchTimer);
    searchTimer = setTimeout(search, TYPING_PAUSE_MS);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    search();
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    savePosition();
    if (!link.closest(".chips") || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    followChip(link);
  });
  addEventListener("pagehide", savePosition);
  addEventListener("popstate", (event) => {
    typing = false;
    restorePosition(event.state?.pages ? event.state : null).catch(() => location.reload());
  });

  history.scrollRestoration = "manual";
  watchNextLink();
  if (history.state?.pages) restorePosition(history.state).catch(() => {});
})();
