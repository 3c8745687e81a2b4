// The filters appear only where scripts run. What they hide is still printed: see page.css.
(function () {
  "use strict";
  var filters = document.getElementById("filters");
  if (!filters) return;
  var text = document.getElementById("filter-text");
  var kind = document.getElementById("filter-kind");
  var rule = document.getElementById("filter-rule");
  var rows = document.querySelectorAll("#findings tr[data-rule]");

  function plain(words) {
    return words.normalize("NFKC").toLowerCase();
  }

  function apply() {
    var words = plain(text.value).split(/\s+/);
    var shown = 0;
    rows.forEach(function (row) {
      var content = plain(row.textContent);
      var wanted =
        (!kind.value || row.dataset.kind === kind.value) &&
        (!rule.value || row.dataset.rule === rule.value) &&
        words.every(function (word) { return content.includes(word); });
      row.classList.toggle("filtered", !wanted);
      shown += wanted;
    });
    filters.parentNode.classList.toggle("filtering", shown < rows.length);
    document.getElementById("filter-count").textContent = shown + " / " + rows.length;
  }

  filters.addEventListener("input", apply);
  filters.hidden = false;
  apply();
})();
