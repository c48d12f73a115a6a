// On a phone, search and filters move into a drawer. It is a modal dialog, which traps focus and closes on Escape.
(() => {
  const MIN_SWIPE_PIXELS = 40;
  const UP = -1;
  const DOWN = 1;
  const phone = matchMedia("(max-width: 40rem)");
  const form = document.querySelector(".finder");
  const count = document.getElementById("Count");

  function createElement(tag, className, properties) {
    return Object.assign(document.createElement(tag), { className }, properties);
  }

  const handle = createElement("button", "drawer-handle", {
    type: "button",
    textContent: form.dataset.label,
    ariaHasPopup: "dialog",
  });
  const drawer = createElement("dialog", "drawer", { ariaLabel: form.dataset.label });
  const sheet = createElement("div", "");
  const grip = createElement("div", "drawer-grip");
  const done = createElement("button", "drawer-done", { type: "button" });
  sheet.append(grip, done);
  drawer.append(sheet);
  document.querySelector("main").append(handle, drawer);

  function open() {
    if (phone.matches && !drawer.open) drawer.showModal();
    form.elements.search.focus();
  }

  function placeForm() {
    drawer.close();
    if (phone.matches) grip.after(form);
    else document.querySelector(".status").before(form);
  }

  function labelDoneButton() {
    const results = count.textContent;
    done.textContent = results ? form.dataset.show.replace("{count}", results) : form.dataset.done;
  }

  // Calls back after a long enough swipe that starts on the element.
  function onSwipe(element, direction, callback) {
    let startY = null;
    element.addEventListener("pointerdown", (event) => {
      startY = event.clientY;
      element.setPointerCapture(event.pointerId);
    });
    element.addEventListener("pointerup", (event) => {
      if (startY !== null && (event.clientY - startY) * direction > MIN_SWIPE_PIXELS) callback();
      startY = null;
    });
  }

  onSwipe(handle, UP, open);
  onSwipe(grip, DOWN, () => drawer.close());
  handle.addEventListener("click", open);
  done.addEventListener("click", () => drawer.close());
  form.addEventListener("submit", () => drawer.close());
  drawer.addEventListener("click", (event) => {
    // Only a click on the backdrop has the dialog itself as its target.
    if (event.target === drawer) drawer.close();
  });
  // In a search field, the first Escape would otherwise only clear the text.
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
  new MutationObserver(labelDoneButton).observe(count, { childList: true });
  phone.addEventListener("change", placeForm);
  labelDoneButton();
  placeForm();
  if (location.hash === "#Search") open();
})();
