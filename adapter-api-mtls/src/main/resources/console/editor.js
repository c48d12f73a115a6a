// The live preview, pasted images, and a copy of unsaved text in the browser. Saving is a plain form.
(() => {
  const form = document.getElementById("Editor");
  const { content, token, title } = form.elements;
  const id = form.elements.namedItem("id").value;
  const progress = document.getElementById("Progress");
  const keyOf = (post) => "devlog-unsaved-" + post;
  const key = keyOf(id || "new");
  const loaded = {};
  let turn = 0;
  let timer;

  async function send(path, body) {
    const response = await fetch("/console/" + path, { method: "POST", headers: { "X-Form-Token": token.value }, body });
    if (response.ok) return response;
    const page = new DOMParser().parseFromString(await response.text(), "text/html");
    throw new Error(page.querySelector(".problem")?.textContent ?? response.statusText);
  }

  // Loads one of the site's own scripts or style sheets, once. Scripts run in the order in which they were asked for.
  function load(address) {
    const [tag, properties] = address.endsWith(".css") ? ["link", { rel: "stylesheet", href: "/console" + address }] : ["script", { async: false, src: "/console" + address }];
    loaded[address] ??= new Promise((done) => document.head.append(Object.assign(document.createElement(tag), properties, { onload: done, onerror: done })));
    return loaded[address];
  }

  async function preview() {
    const mine = ++turn;
    try {
      const response = await send("render", new URLSearchParams({ id, title: title.value, content: content.value }));
      const html = await response.text();
      await Promise.all((response.headers.get("X-Post-Assets")?.match(/\S+/g) ?? []).map(load));
      if (mine !== turn) return;
      const pane = Object.assign(document.getElementById("Preview"), { innerHTML: html, dir: response.headers.get("X-Post-Direction") });
      const language = response.headers.get("X-Post-Language");
      if (language) pane.lang = language;
      document.dispatchEvent(new Event("post-shown"));
      if (progress.textContent.startsWith("No preview")) progress.textContent = "";
    } catch (error) {
      progress.textContent = "No preview. " + error.message;
    }
  }

  function changed() {
    clearTimeout(timer);
    timer = setTimeout(preview, 250);
    try {
      localStorage.setItem(key, JSON.stringify({ title: title.value, content: content.value }));
    } catch {
      progress.textContent = "This browser has no room for a spare copy, so save often.";
    }
  }

  // Setting a text area's value from script empties or garbles its undo history. This command types into it instead.
  function type(text, from, to) {
    content.focus();
    content.setSelectionRange(from, to);
    if (!document.execCommand("insertText", false, text)) content.setRangeText(text, from, to, "end");
  }

  async function addImages(files) {
    for (const file of files) {
      progress.textContent = "Uploading " + file.name + "…";
      try {
        const { url } = await (await send("images", file)).json();
        const alt = file.name.replace(/\.\w+$/, "").replace(/[[\]\\]/g, "");
        type(`![${alt}](${url})\n`, content.selectionEnd, content.selectionEnd);
        progress.textContent = "";
        changed();
      } catch (error) {
        progress.textContent = file.name + " was not added: " + error.message;
      }
    }
  }

  function takeFiles(event) {
    const files = [...(event.clipboardData ?? event.dataTransfer).files];
    if (!files.length) return;
    event.preventDefault();
    addImages(files);
  }

  function offerUnsaved() {
    const saved = document.querySelector(".saved");
    if (saved) {
      localStorage.removeItem(keyOf(saved.dataset.key));
      // Otherwise a reload would say "Saved" again, and drop what has been typed since.
      history.replaceState(null, "", location.pathname);
    }
    const kept = JSON.parse(localStorage.getItem(key));
    const offer = document.getElementById("Recovered");
    offer.hidden = !kept || kept.content === content.value;
    offer.querySelector("button").addEventListener("click", () => {
      title.value = kept.title;
      type(kept.content, 0, content.value.length);
      offer.hidden = true;
      changed();
    });
  }

  const picker = Object.assign(document.createElement("input"), { type: "file", accept: "image/*", multiple: true });
  const add = document.getElementById("AddImage");
  add.hidden = false;
  add.addEventListener("click", () => picker.click());
  picker.addEventListener("change", () => addImages([...picker.files]));
  content.addEventListener("paste", takeFiles);
  content.addEventListener("drop", takeFiles);
  content.addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
  form.addEventListener("input", changed);
  if (!form.elements.password) preview();
  offerUnsaved();
})();
