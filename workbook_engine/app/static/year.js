// The year's job has three steps: choose a folder, check what it holds, and read the results.
"use strict";

const STEPS = ["folder", "survey", "results"];
const POLL = 300; // milliseconds

function yearJob() {
  const body = div("step");
  const where = el("span", { className: "where" });
  const error = errorLine();
  const back = () => openFolder(folder).catch(shownIn(error));
  const ways = { folder: showFolders, survey: back, results: () => show("results", lastResults) };
  const steps = STEPS.map((name, number) => plainButton([el("i", {}, number + 1), say(`step_${name}`)], ways[name]));
  let folder = "";
  let lastResults = null;

  function show(step, content, { isBusy = false } = {}) {
    const isReachable = { folder: true, survey: Boolean(folder), results: Boolean(lastResults) };
    STEPS.forEach((name, number) => {
      steps[number].ariaCurrent = String(name === step);
      steps[number].disabled = isBusy || !isReachable[name];
    });
    fillWith(where, folder);
    fillWith(error);
    fillWith(body, content);
  }

  function showFolders() {
    show("folder", folderStep(openFolder));
  }

  async function openFolder(path) {
    const survey = await ask("survey", { folder: path });
    if (survey.folder !== folder) lastResults = null;
    folder = survey.folder;
    show("survey", surveyStep(survey, run));
  }

  // Start a run. If a question must be answered first, return the reply that says so.
  async function run(request) {
    const reply = await ask("run", request);
    if (reply.state === "asking") return reply;
    follow(reply).catch(shownIn(error));
    return null;
  }

  async function follow(state) {
    const bar = el("progress", {});
    const told = el("p", { role: "status" });
    const cancel = button(say("cancel"), () => ask("cancel", {}), shownIn(error));
    folder = state.folder;
    lastResults = null;
    show("results", div("waiting", el("h2", {}, say("running")), bar, told, cancel), { isBusy: true });
    while (state.state === "running") {
      if (state.done) Object.assign(bar, { max: state.known, value: state.done });
      fillWith(told, state.known ? say("progress", state.done, state.known) : say("reading_folder"));
      await new Promise((wake) => setTimeout(wake, POLL));
      state = await ask("run").catch((refusal) => ({ state: "failed", message: refusal.error }));
    }
    lastResults = ending(state);
    show("results", lastResults);
  }

  function ending(state) {
    if (state.state === "done") return resultsStep(state, (more) => run({ folder, insists: true, ...more }), back);
    const told = state.state === "cancelled" ? verdictLine("caution", say("cancelled")) : verdictLine("error", state.message);
    return div("waiting", told, plainButton(say("back_to_survey"), back));
  }

  showFolders();
  // A run goes on when the page is loaded again.
  ask("run").then((state) => state.state === "running" && follow(state)).catch(shownIn(error));
  return el("main", { className: "year" }, el("nav", { className: "steps" }, steps, error, where), body);
}
