// Sends files and forms to the server, and shows progress when that takes a while.
(function () {
  "use strict";
  const QUICK_MS = 400;
  const working = document.getElementById("working");
  const dropping = document.getElementById("dropping");
  const refusal = document.getElementById("refusal");
  let clock = null;
  let hasUnsentAnswers = false;

  function begin() {
    const started = Date.now();
    end();
    report("checking");
    clock = setInterval(() => {
      const seconds = Math.floor((Date.now() - started) / 1000);
      working.querySelector("small").textContent = seconds ? `${seconds} ${working.dataset.seconds}` : "";
      working.hidden = false;
      if (seconds > 1) showScannedPages().catch(() => {});
    }, QUICK_MS);
  }

  // A scan takes seconds for each page, so the server is asked how far it has come.
  async function showScannedPages() {
    const { text, share } = await (await fetch(document.body.dataset.progress)).json();
    if (!text) return;
    report("checking", share);
    working.querySelector("p").textContent = text;
  }

  function report(step, share) {
    const bar = working.querySelector("progress");
    working.querySelector("p").textContent = working.dataset[step];
    if (share === undefined) bar.removeAttribute("value");
    else bar.value = share;
  }

  function end() {
    clearInterval(clock);
    working.hidden = true;
  }

  function refuse(problems) {
    end();
    const lines = (problems || [refusal.dataset.lost]).map((text) =>
      Object.assign(document.createElement("li"), { textContent: text }));
    refusal.querySelector("ul").replaceChildren(...lines);
    if (!refusal.open) refusal.showModal();
  }

  // Unlike fetch, XMLHttpRequest tells how much has been sent.
  function ask(method, address, body) {
    return new Promise((resolve, reject) => {
      const request = new XMLHttpRequest();
      request.open(method, address);
      request.responseType = "blob";
      request.setRequestHeader("Accept", "application/json");
      request.upload.onprogress = (event) => report("sending", event.loaded / event.total);
      request.upload.onload = () => report("checking");
      request.onerror = () => reject(new Error(address));
      request.onload = () => {
        if (request.status < 400) resolve(request);
        else request.response.text().then(JSON.parse).then(reject, reject);
      };
      request.send(body);
    });
  }

  async function attempt(work) {
    begin();
    try {
      await work();
    } catch (error) {
      refuse(error.problems);
    }
  }

  // Each of `files` is a path within the drop, and the file.
  async function send(form, field, files) {
    const sizes = JSON.stringify(files.map(([path, file]) => [path, file.size]));
    const weighed = await ask("POST", document.body.dataset.weigh, sizes);
    const { needed } = JSON.parse(await weighed.response.text());
    const body = new FormData();
    for (const [name, value] of new FormData(form)) {
      if (typeof value === "string") body.append(name, value);
    }
    files.forEach(([path, file], index) => body.append(field, needed[index] ? file : new Blob(), path));
    location.assign((await ask("POST", form.action, body)).responseURL);
  }

  async function download(form, button) {
    const fields = new URLSearchParams(new FormData(form));
    if (button && button.name) fields.append(button.name, button.value);
    const answer = await (form.method === "post"
      ? ask("POST", form.action, fields)
      : ask("GET", `${form.action}?${fields}`));
    const link = document.createElement("a");
    link.href = URL.createObjectURL(answer.response);
    link.download = decodeURIComponent(answer.getResponseHeader("X-File-Name"));
    link.click();
    end();
  }

  async function filesIn(entry) {
    const promised = (start) => new Promise((resolve, reject) => start(resolve, reject));
    if (entry.isFile) return [[entry.fullPath.slice(1), await promised(entry.file.bind(entry))]];
    const reader = entry.createReader();
    const found = [];
    // A folder gives its entries a hundred at a time.
    for (let some; (some = await promised(reader.readEntries.bind(reader))).length; ) {
      found.push(await Promise.all(some.map(filesIn)));
    }
    return found.flat(2);
  }

  function onDrop(event) {
    dropping.hidden = true;
    // The items can be looked at only until this handler returns.
    const items = [...event.dataTransfer.items].filter((item) => item.kind === "file");
    if (!items.length) return;
    event.preventDefault();
    const found = items.map((item) => {
      const entry = item.webkitGetAsEntry();
      return entry && entry.isDirectory ? filesIn(entry) : [[item.getAsFile().name, item.getAsFile()]];
    });
    attempt(async () => send(document.getElementById("drop"), "files", (await Promise.all(found)).flat()));
  }

  function onDragOver(event) {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    dropping.hidden = false;
  }

  function acceptDrops(page) {
    page.addEventListener("dragenter", onDragOver);
    page.addEventListener("dragover", onDragOver);
    page.addEventListener("drop", onDrop);
  }

  acceptDrops(document);
  dropping.addEventListener("dragleave", () => (dropping.hidden = true));

  function listChanged(list) {
    hasUnsentAnswers ||= Boolean(list.form.dataset.unsent);
    // A label mostly means the same on every sheet, so one choice fills its other empty lists.
    const label = list.getAttribute("aria-label");
    for (const other of document.querySelectorAll("td.listed select.unread")) {
      const isAlike = other.getAttribute("aria-label") === label && !label.startsWith("@");
      if (isAlike && !other.value) other.value = list.value;
    }
    // There is always an empty list for one more table of limits.
    const row = list.closest(".further");
    if (row && list.value && !row.nextElementSibling?.matches(".further")) {
      row.after(row.cloneNode(true));
      row.nextElementSibling.querySelector("select").value = "";
    }
  }

  document.addEventListener("change", ({ target }) => {
    if (target.matches("select")) listChanged(target);
    hasUnsentAnswers ||= target.matches("[data-unsent] .piece input");
    // Only the field that changed is sent, so that this tab undoes nothing typed in another.
    const saveAt = target.form && target.form.dataset.autosave;
    if (saveAt) navigator.sendBeacon(saveAt, new URLSearchParams({ [target.name]: target.value }));
    if (!target.matches("[data-send]") || !target.files.length) return;
    const files = [...target.files].map((file) => [file.webkitRelativePath || file.name, file]);
    attempt(() => send(target.form, target.name, files)).then(() => (target.value = ""));
  });

  document.addEventListener("submit", (event) => {
    const form = event.target;
    if (form.dataset.confirm && !confirm(form.dataset.confirm)) {
      event.preventDefault();
    } else if ("download" in form.dataset) {
      event.preventDefault();
      attempt(() => download(form, event.submitter));
    } else if (form.method === "post") {
      begin();
    }
  });

  document.querySelectorAll(".bar a, #choices a").forEach((link) =>
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      if (hasUnsentAnswers && !confirm(document.querySelector("[data-unsent]").dataset.unsent)) event.preventDefault();
      else begin();
    }));
  window.addEventListener("pageshow", end);
  window.vocqc = { ask, attempt, end, acceptDrops };
})();
