// Results as you type, and more on scroll. Both fetch the pages that work without script, and take parts of them.
(() => {
  const form = document.querySelector(".finder");
  const input = form.elements.search;
  const part = (id, page = document) => page.getElementById(id);
  const here = () => location.pathname + location.search;
  let showing = here();
  let pages = 1;
  let turn = 0; // An answer to an earlier turn is dropped.
  let typing = false;
  let restoring = false;
  let timer;

  async function load(address) {
    const response = await fetch(address);
    if (!response.ok) throw new Error(response.statusText);
    return new DOMParser().parseFromString(await response.text(), "text/html");
  }

  async function show(address, record) {
    const mine = ++turn;
    const page = await load(address);
    if (mine !== turn) return;
    record?.();
    showing = address;
    document.title = page.title;
    for (const id of ["Opening", "Suggested", "Count", "Active", "Results"]) part(id).replaceChildren(...part(id, page).childNodes);
    if (!typing) input.value = part("Search", page).value;
    pages = 1;
    watchEnd();
  }

  async function more() {
    const next = document.querySelector(".pages [rel=next]");
    if (!next) return false;
    const mine = turn;
    const page = await load(next.href);
    if (mine !== turn || !next.isConnected) return mine === turn;
    document.querySelector(".cards").append(...page.querySelectorAll(".cards > li"));
    next.previousElementSibling.textContent = page.querySelector(".pages span").textContent;
    next.replaceWith(...page.querySelectorAll(".pages [rel=next]"));
    pages++;
    watchEnd();
    return true;
  }

  // If loading fails, the link is still there to be followed.
  const end = new IntersectionObserver((seen) => seen.some((one) => one.isIntersecting) && more().catch(() => {}), { rootMargin: "600px" });

  function watchEnd() {
    end.disconnect();
    document.querySelectorAll(".pages [rel=next]").forEach((next) => end.observe(next));
  }

  function remember() {
    if (!restoring) history.replaceState({ pages, top: scrollY }, "");
  }

  async function restore(place) {
    restoring = true;
    try {
      if (showing !== here()) await show(here());
      while (place && pages < place.pages && (await more()));
      if (place) scrollTo(0, place.top);
    } finally {
      restoring = false;
    }
  }

  // One spell of typing is one step for the Back button.
  function search() {
    clearTimeout(timer);
    const query = new URLSearchParams([...new FormData(form)].filter(([, value]) => value.trim())).toString();
    const address = query ? "/posts?" + query : "/";
    typing = true;
    show(address, () => {
      if (history.state?.typed) return history.replaceState({ typed: true }, "", address);
      remember();
      history.pushState({ typed: true }, "", address);
    }).catch(() => (part("Count").textContent = form.dataset.away));
  }

  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(search, 150);
  });
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    search();
  });
  document.addEventListener("click", (event) => {
    const link = event.target.closest("a");
    if (!link) return;
    remember();
    if (!link.closest(".chips") || event.ctrlKey || event.metaKey || event.shiftKey) return;
    event.preventDefault();
    clearTimeout(timer);
    typing = false;
    const address = link.getAttribute("href");
    const holder = link.parentElement;
    show(address, () => history.pushState(null, "", address))
      .then(() => (holder.querySelector("a") ?? input).focus({ preventScroll: true }))
      .catch(() => location.assign(address));
  });
  addEventListener("pagehide", remember);
  addEventListener("popstate", (event) => {
    typing = false;
    restore(event.state?.pages ? event.state : null).catch(() => location.reload());
  });

  history.scrollRestoration = "manual";
  watchEnd();
  if (history.state?.pages) restore(history.state).catch(() => {});
})();
