// Shows each save. A post is swapped in place if it needs no new script or stylesheet. Any other page is loaded again.
(() => {
  const SCROLL_KEY = "devlog-watch-scroll";
  const SWAPPED_PARTS = [".masthead", "main", ".colophon", "#Watch"];
  const loadedResources = resourcesOf(document);
  let shownVersion = document.getElementById("Watch").dataset.version;
  let latestRequest = 0;
  let saves;

  // Returns a text that differs between two pages if they load other files, or the site's settings have changed.
  function resourcesOf(page) {
    const tags = [...page.head.querySelectorAll("link, script[src]")]
      .map((tag) => tag.outerHTML)
      .filter((tag) => !tag.includes("canonical"));
    return tags.join() + page.getElementById("Watch").dataset.site;
  }

  function reload(address) {
    sessionStorage[SCROLL_KEY] = scrollY;
    if (address === location.pathname) {
      location.reload();
    } else {
      location.replace(address);
    }
  }

  function swapIn(page) {
    const top = scrollY;
    document.title = page.title;
    for (const part of SWAPPED_PARTS) {
      document.querySelector(part).replaceWith(page.querySelector(part));
    }
    document.dispatchEvent(new Event("post-shown"));
    scrollTo(0, top);
  }

  async function showLatest() {
    const request = ++latestRequest;
    const response = await fetch(location.href);
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    if (request !== latestRequest) {
      return;
    }
    const bothArePosts = document.querySelector("article") && page.querySelector("article");
    if (bothArePosts && !response.redirected && resourcesOf(page) === loadedResources) {
      swapIn(page);
    } else {
      reload(new URL(response.url).pathname);
    }
  }

  // A browser opens only six connections to one host, so a tab that is not in front closes its connection.
  function listen() {
    saves?.close();
    if (document.hidden) {
      return;
    }
    saves = new EventSource("/.watch/saves");
    saves.onmessage = ({ data: version }) => {
      if (version !== shownVersion) {
        shownVersion = version;
        showLatest().catch(() => {});
      }
    };
  }

  if (sessionStorage[SCROLL_KEY]) {
    scrollTo(0, Number(sessionStorage[SCROLL_KEY]));
  }
  sessionStorage.removeItem(SCROLL_KEY);
  document.addEventListener("visibilitychange", listen);
  addEventListener("pagehide", () => saves?.close());
  addEventListener("pageshow", listen);
})();
