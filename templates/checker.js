// Aids for the checker: dependents of a value, filters and ticks. The page reads in full without them.
(() => {
  "use strict";
  const tools = document.getElementById("tools");
  const words = tools.dataset;
  const all = (selector, root = document) => [...root.querySelectorAll(selector)];
  const steps = all(".step[data-print]");

  // A tick is kept under what the step printed, so it lapses when the step changes.
  const storeKey = `calcbook:${document.body.dataset.package}`;
  const tickKey = (step) =>
    [step.closest("section").dataset.case, step.id.replace(/^c\d+-/, ""), step.dataset.print].join("|");
  const stored = () => {
    try {
      return new Set(JSON.parse(localStorage.getItem(storeKey)) || []);
    } catch {
      return new Set();
    }
  };
  const save = () => {
    const ticked = steps.filter((step) => step.classList.contains("ticked"));
    document.getElementById("progress").value = `${words.ticked} ${ticked.length} / ${steps.length}`;
    // A build of a few cases must not wipe the ticks of the others.
    const here = all("section[data-case]").map((section) => `${section.dataset.case}|`);
    const elsewhere = [...stored()].filter((key) => !here.some((prefix) => key.startsWith(prefix)));
    try {
      localStorage.setItem(storeKey, JSON.stringify([...elsewhere, ...ticked.map(tickKey)]));
    } catch {
      // Storage is switched off: ticks last until the page is closed.
    }
  };
  const kept = stored();
  for (const step of steps) {
    const box = Object.assign(document.createElement("input"), { type: "checkbox", className: "tick" });
    box.checked = kept.has(tickKey(step));
    box.setAttribute("aria-label", `${words.tick} ${step.querySelector(".number").textContent}`);
    box.addEventListener("change", () => {
      step.classList.toggle("ticked", box.checked);
      save();
    });
    step.classList.toggle("ticked", box.checked);
    step.append(box);
  }
  save();

  const wanted = {
    failed: ".step.fail, td.fail",
    flagged: ".flagged",
    unticked: ".step[data-print]:not(.ticked)",
  };
  const filter = () => {
    const selector = wanted[tools.elements.show.value];
    for (const section of all("section[data-case]")) {
      const matches = (block) => block.matches(selector) || block.querySelector(selector);
      section.classList.toggle("filtered", Boolean(selector) && !section.querySelector(selector));
      for (const block of section.children) {
        block.classList.toggle("filtered", Boolean(selector) && !block.matches("h1") && !matches(block));
      }
    }
  };
  tools.addEventListener("change", filter);

  const users = new Map();
  for (const user of all("[data-uses]")) {
    for (const id of user.dataset.uses.split(" ")) users.set(id, [...(users.get(id) || []), user]);
  }
  const nameOf = (item) => {
    const caption = item.closest(".table")?.querySelector(".caption")?.textContent.split(" — ")[0];
    const row = item.closest("tr")?.cells[0].textContent;
    return item.querySelector(".number")?.textContent || (caption ? `${caption} (${row})` : "•");
  };
  const choose = (item) => {
    for (const old of all(".chosen, .dependent")) old.classList.remove("chosen", "dependent");
    item.classList.add("chosen");
    const direct = users.get(item.id) || [];
    const reached = new Set(direct);
    for (const user of reached) for (const next of users.get(user.id) || []) reached.add(next);
    for (const user of reached) user.classList.add("dependent");
    const links = direct.map((user) =>
      Object.assign(document.createElement("a"), { href: `#${user.id}`, textContent: nameOf(user) }),
    );
    const summary = direct.length ? [`${words.usedBy} `, ...links, `${words.all} ${reached.size}`] : [words.unused];
    document.getElementById("dependents").replaceChildren(`${nameOf(item)}: `, ...summary);
  };
  const arrive = () => {
    const target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
    if (!target) return;
    if (target.closest(".filtered")) {
      tools.elements.show.value = "all";
      filter();
      target.scrollIntoView();
    }
    if (!target.matches(".step, td")) return;
    choose(target);
    target.tabIndex = -1;
    target.focus({ preventScroll: true });
  };
  addEventListener("hashchange", arrive);
  document.querySelector("main").addEventListener("click", (event) => {
    const item = event.target.closest(".step, td[id]");
    if (item && !event.target.closest("a, input")) choose(item);
  });
  tools.hidden = false;
  arrive();
})();
