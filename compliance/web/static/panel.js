// Opens a finding, or a refused cell, in the panel beside the report.
(function () {
  "use strict";
  const { ask, attempt, end, acceptDrops } = window.vocqc;
  const panel = document.getElementById("panel");
  const frame = document.getElementById("report");
  if (!panel) return;

  function open(address) {
    return attempt(async () => {
      const answer = await ask("GET", address);
      panel.innerHTML = await answer.response.text(); // The server has escaped the user's text.
      panel.hidden = false;
      const marked = panel.querySelector(".marked");
      if (marked) marked.scrollIntoView({ block: "center", inline: "nearest" });
      end();
    });
  }

  document.addEventListener("click", (event) => {
    const link = event.target.closest("a[data-panel]");
    if (link) {
      event.preventDefault();
      open(link.href);
    } else if (event.target.closest("[data-close]")) {
      panel.hidden = true;
    }
  });

  document.addEventListener("change", ({ target }) => {
    if (!target.matches("[data-all]")) return;
    target.closest("fieldset").querySelectorAll("input").forEach((box) => (box.checked = target.checked));
  });

  // The report is the file that users download, so what only this page needs is added from here.
  function enliven() {
    const page = frame.contentDocument;
    const rows = [...page.querySelectorAll("[data-finding]")];
    acceptDrops(page);
    // On a laboratory's small screen, the list of contents would push the findings out of sight.
    const contents = page.querySelector("nav");
    if (rows.length && contents) rows[0].closest("table").after(contents);
    for (const row of rows) {
      const button = page.createElement("button");
      button.textContent = frame.dataset.open;
      button.style.cssText = "display: block; margin-top: .3em; font: inherit; cursor: pointer";
      (row.querySelector(".place") || row.lastElementChild || row).append(button);
      row.style.cursor = "pointer";
      if (location.hash === `#${row.dataset.finding}`) row.scrollIntoView({ block: "center" });
      row.addEventListener("click", async () => {
        if (page.getSelection().toString()) return;
        rows.forEach((each) => (each.style.outline = each === row ? "2px solid #0b57a4" : ""));
        await open(`${frame.dataset.finding}&number=${row.dataset.finding}`);
        row.scrollIntoView({ block: "nearest" });
      });
    }
  }

  if (frame) {
    const loaded = frame.contentDocument.readyState === "complete" && frame.contentDocument.URL === frame.src;
    if (loaded) enliven();
    else frame.addEventListener("load", enliven);
  }
})();
