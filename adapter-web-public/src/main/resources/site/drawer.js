// On a phone, search and filters move into a drawer. It is a modal dialog, which traps focus and closes on Escape.
(() => {
  const SWIPE = 40;
  const phone = matchMedia("(max-width: 40rem)");
  const form = document.querySelector(".finder");
  const count = document.getElementById("Count");
  const make = (tag, className, more) => Object.assign(document.createElement(tag), { className }, more);
  const handle = make("button", "drawer-handle", { type: "button", textContent: form.dataset.label, ariaHasPopup: "dialog" });
  const drawer = make("dialog", "drawer", { ariaLabel: form.dataset.label });
  const sheet = make("div", "");
  const grip = make("div", "drawer-grip");
  const done = make("button", "drawer-done", { type: "button" });
  sheet.append(grip, done);
  drawer.append(sheet);
  document.querySelector("main").append(handle, drawer);

  function open() {
    if (phone.matches && !drawer.open) drawer.showModal();
    form.elements.search.focus();
  }

  function place() {
    drawer.close();
    if (phone.matches) grip.after(form);
    else document.querySelector(".status").before(form);
  }

  function label() {
    done.textContent = count.textContent ? form.dataset.show.replace("{count}", count.textContent) : form.dataset.done;
  }

  // Calls back when a drag that starts on the element has gone far enough: down for 1, up for -1.
  function onSwipe(element, direction, swiped) {
    let from = null;
    element.addEventListener("pointerdown", (event) => {
      from = event.clientY;
      element.setPointerCapture(event.pointerId);
    });
    element.addEventListener("pointerup", (event) => {
      if (from !== null && (event.clientY - from) * direction > SWIPE) swiped();
      from = null;
    });
  }

  onSwipe(handle, -1, open);
  onSwipe(grip, 1, () => drawer.close());
  handle.addEventListener("click", open);
  done.addEventListener("click", () => drawer.close());
  form.addEventListener("submit", () => drawer.close());
  drawer.addEventListener("click", (event) => event.target === drawer && drawer.close());
  // In a search field, the browser would spend the first Escape on clearing the text.
  drawer.addEventListener("keydown", (event) => {
    if (event.key !== "Escape") return;
    event.preventDefault();
    drawer.close();
  });
  drawer.addEventListener("close", () => {
    if (count.textContent) scrollTo(0, 0);
    handle.focus({ preventScroll: true });
  });
  document.querySelector("a.tool").addEventListener("click", (event) => {
    event.preventDefault();
    open();
  });
  new MutationObserver(label).observe(count, { childList: true });
  phone.addEventListener("change", place);
  label();
  place();
  if (location.hash === "#Search") open();
})();
