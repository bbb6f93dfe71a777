// The year's first step chooses the folder of records.
"use strict";

// `chosen` gets the folder's path, and throws a refusal if it will not do.
function folderStep(chosen) {
  const recent = div("");
  const places = div("row");
  const inside = div("folders");
  const count = hint();
  const folder = field(say("folder"), textBox(), say("folder_help"));
  const refused = shownIn(folder.error);
  folder.control.name = "folder";

  function choose(path) {
    fillWith(folder.error);
    return chosen(path);
  }

  async function browse(path) {
    const found = await ask("folders", { folder: path });
    const hadFocus = inside.contains(document.activeElement);
    const leadingTo = (label, next, className) => button(label, () => browse(next), refused, className);
    if (path) folder.control.value = found.folder;
    fillWith(folder.error);
    fillWith(places, found.places.map((place) => leadingTo(place.name, place.path, "quiet")));
    fillWith(inside,
      found.above && leadingTo(say("up"), found.above, "line"),
      found.inside.map((one) => leadingTo(one.name, one.path, "line folder")));
    fillWith(count, path && say("tables_here", found.tables));
    fillWith(recent, found.recent.length > 0 && card(say("recent"), found.recent.map(recentButton)));
    if (hadFocus) inside.firstChild?.focus();
  }

  function recentButton({ name, path }) {
    return button([el("b", {}, name), " ", el("small", {}, path)], () => choose(path), refused, "line folder");
  }

  const use = button(say("open_folder"), () => choose(folder.control.value), refused, "main");
  const practise = async () => choose((await ask("practice", {})).folder);
  const needs = (name) => titledList(say(name), say(`${name}_files`).split("|"));
  pressOnEnter(folder.control, use);
  const element = div("scrolling", div("narrow",
    el("h2", { className: "welcome" }, say("welcome")),
    el("p", {}, say("welcome_help")),
    div("columns wide-left",
      div("", recent, card("", folder.element, places, inside, div("row spread", count, use))),
      card(say("what_to_put"),
        ["for_status", "for_assessment", "if_any"].map(needs),
        el("p", {}, button(say("practice"), practise, refused))))));
  element.ondrop = () => fillWith(folder.error, say("dropped_on_year"));
  browse("").catch(refused);
  return element;
}
