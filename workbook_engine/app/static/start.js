// The four jobs behind one row of buttons. Each keeps what was entered while another is in front.
"use strict";

(async () => {
  SETUP = await ask("setup");
  const makers = { make: makeJob, check: checkJob, batch: batchJob, template: templateJob }, jobs = {};
  const tabs = Object.keys(makers).map((name) => el("button", { type: "button", name, onclick: () => show(name) }, say(name)));
  function show(name) {
    jobs[name] ||= document.body.appendChild(makers[name]());
    for (const [other, element] of Object.entries(jobs)) element.hidden = other !== name;
    for (const tab of tabs) tab.setAttribute("aria-current", tab.name === name);
  }
  const ended = () => fillWith(document.body, verdictLine("ok", say("has_quit")));
  const other = new URLSearchParams({ token: TOKEN, lang: LANG === "ja" ? "en" : "ja" });
  fillWith(document.body, el("header", {}, el("h1", {}, "workbook-engine"), tabs,
    el("a", { href: `?${other}` }, say("other_language")), button(say("quit"), () => ask("quit", {}).then(ended), ended)));
  // A file dropped beside its field would otherwise take the page's place.
  window.ondragover = window.ondrop = (event) => event.preventDefault();
  show("make");
})();
