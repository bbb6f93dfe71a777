// The four jobs stand behind one row of buttons. Each keeps what was entered while another is in front.
"use strict";

const JOBS = { year: yearJob, make: makeJob, check: checkJob, template: templateJob };

async function start() {
  SETUP = await ask("setup");
  const started = new Map();
  const tabs = new Map(Object.keys(JOBS).map((name) => [name, plainButton(say(name), () => show(name))]));

  function show(name) {
    if (!started.has(name)) started.set(name, document.body.appendChild(JOBS[name]()));
    for (const [other, job] of started) job.hidden = other !== name;
    for (const [other, tab] of tabs) tab.ariaCurrent = String(other === name);
  }

  const ended = () => fillWith(document.body, div("waiting", verdictLine("ok", say("has_quit"))));
  const otherLanguage = new URLSearchParams({ token: TOKEN, lang: LANG === "ja" ? "en" : "ja" });
  fillWith(document.body, el("header", {},
    el("h1", {}, "workbook-engine"),
    [...tabs.values()],
    el("a", { href: `?${otherLanguage}` }, say("other_language")),
    button(say("quit"), () => ask("quit", {}).then(ended), ended)));
  // The browser would otherwise open a dropped file in the page's place.
  window.ondragover = (event) => event.preventDefault();
  window.ondrop = (event) => event.preventDefault();
  show("year");
}

start();
