// The editor's live preview, pasted images, and a copy of unsaved text in the browser.
// Saving needs no script: it is a plain form.
(() => {
  const PREVIEW_DELAY_MS = 250;

  // Matches a file's extension, such as ".png".
  const EXTENSION = /\.\w+$/;
  // Matches the characters that would break an image's alt text in Markdown: [ ] and \
  const BREAKS_ALT_TEXT = /[[\]\\]/g;

  const form = document.getElementById("Editor");
  const { content, token, title } = form.elements;
  const id = form.elements.namedItem("id").value;
  const progress = document.getElementById("Progress");
  const storageKey = storageKeyOf(id || "new");

  // Talking to the server

  async function send(path, body) {
    const response = await fetch("/console/" + path, {
      method: "POST",
      headers: { "X-Form-Token": token.value },
      body,
    });
    if (response.ok) {
      return response;
    }
    const errorPage = new DOMParser().parseFromString(await response.text(), "text/html");
    throw new Error(errorPage.querySelector(".problem")?.textContent ?? response.statusText);
  }

  // The live preview

  const loadedAssets = {};
  let latestPreview = 0;
  let previewTimer;

  function createAssetElement(address) {
    if (address.endsWith(".css")) {
      const link = document.createElement("link");
      link.rel = "stylesheet";
      link.href = "/console" + address;
      return link;
    }
    const script = document.createElement("script");
    // Scripts must run in the order in which they were added.
    script.async = false;
    script.src = "/console" + address;
    return script;
  }

  // Loads one of the site's own scripts or stylesheets, only once.
  function loadAsset(address) {
    loadedAssets[address] ??= new Promise((resolve) => {
      const element = createAssetElement(address);
      element.onload = resolve;
      element.onerror = resolve;
      document.head.append(element);
    });
    return loadedAssets[address];
  }

  function showPreview(html, headers) {
    const pane = document.getElementById("Preview");
    pane.innerHTML = html;
    pane.dir = headers.get("X-Post-Direction");
    const language = headers.get("X-Post-Language");
    if (language) {
      pane.lang = language;
    }
    document.dispatchEvent(new Event("post-shown"));
    if (progress.textContent.startsWith("No preview")) {
      progress.textContent = "";
    }
  }

  async function updatePreview() {
    const thisPreview = ++latestPreview;
    try {
      const response = await send("render", new URLSearchParams({ id, title: title.value, content: content.value }));
      const html = await response.text();
      const assets = (response.headers.get("X-Post-Assets") ?? "").split(" ").filter(Boolean);
      await Promise.all(assets.map(loadAsset));
      // A slow answer must not replace the preview of newer text.
      if (thisPreview === latestPreview) {
        showPreview(html, response.headers);
      }
    } catch (error) {
      progress.textContent = "No preview. " + error.message;
    }
  }

  // Changes to the text

  function onChange() {
    clearTimeout(previewTimer);
    previewTimer = setTimeout(updatePreview, PREVIEW_DELAY_MS);
    keepUnsavedText();
  }

  // Setting a text area's value from a script breaks its undo history. The command "insertText" keeps the history.
  function replaceText(text, from, to) {
    content.focus();
    content.setSelectionRange(from, to);
    if (!document.execCommand("insertText", false, text)) {
      content.setRangeText(text, from, to, "end");
    }
  }

  // Images that are pasted, dropped or picked

  async function addImages(files) {
    for (const file of files) {
      progress.textContent = "Uploading " + file.name + "…";
      try {
        const response = await send("images", file);
        const { url } = await response.json();
        const altText = file.name.replace(EXTENSION, "").replace(BREAKS_ALT_TEXT, "");
        replaceText(`![${altText}](${url})\n`, content.selectionEnd, content.selectionEnd);
        progress.textContent = "";
        onChange();
      } catch (error) {
        progress.textContent = file.name + " was not added: " + error.message;
      }
    }
  }

  function onPasteOrDrop(event) {
    const files = [...(event.clipboardData ?? event.dataTransfer).files];
    if (files.length > 0) {
      event.preventDefault();
      addImages(files);
    }
  }

  function enableImages() {
    const picker = document.createElement("input");
    picker.type = "file";
    picker.accept = "image/*";
    picker.multiple = true;
    picker.addEventListener("change", () => addImages([...picker.files]));

    const button = document.getElementById("AddImage");
    button.hidden = false;
    button.addEventListener("click", () => picker.click());

    content.addEventListener("paste", onPasteOrDrop);
    content.addEventListener("drop", onPasteOrDrop);
    content.addEventListener("dragover", (event) => {
      if (event.dataTransfer.types.includes("Files")) {
        event.preventDefault();
      }
    });
  }

  // The browser's copy of unsaved text

  function storageKeyOf(post) {
    return "devlog-unsaved-" + post;
  }

  function keepUnsavedText() {
    try {
      localStorage.setItem(storageKey, JSON.stringify({ title: title.value, content: content.value }));
    } catch {
      progress.textContent = "This browser has no room for a spare copy, so save often.";
    }
  }

  function forgetSavedText() {
    const savedMessage = document.querySelector(".saved");
    if (savedMessage) {
      localStorage.removeItem(storageKeyOf(savedMessage.dataset.key));
      // Remove "?saved=" from the address. Otherwise a reload would say "Saved" again, and drop what was typed since.
      history.replaceState(null, "", location.pathname);
    }
  }

  function offerUnsavedText() {
    const unsaved = JSON.parse(localStorage.getItem(storageKey));
    const offer = document.getElementById("Recovered");
    offer.hidden = !unsaved || unsaved.content === content.value;
    offer.querySelector("button").addEventListener("click", () => {
      title.value = unsaved.title;
      replaceText(unsaved.content, 0, content.value.length);
      offer.hidden = true;
      onChange();
    });
  }

  // Start

  enableImages();
  form.addEventListener("input", onChange);
  // The form has a password field only when the sign-in has expired. The server would then refuse a preview.
  if (!form.elements.password) {
    updatePreview();
  }
  forgetSavedText();
  offerUnsavedText();
})();
