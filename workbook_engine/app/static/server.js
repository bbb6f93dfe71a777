// This is how the page asks the program, and where its words come from.
"use strict";

const TOKEN = new URLSearchParams(location.search).get("token");
const LANG = document.documentElement.lang;
let SETUP; // the words and the forms, which come once at the start

// Return the page's words of this name, with the values in their braces.
function say(name, ...values) {
  return SETUP.words[name].replace(/\{\}/g, () => values.shift());
}

function methodCalled(name) {
  return SETUP.methods.find((method) => method.name === name);
}

function address(path, query = {}) {
  return `api/${path}?${new URLSearchParams({ token: TOKEN, lang: LANG, ...query })}`;
}

// Return the program's answer. A refusal is thrown as {error, field}.
async function request(url, how) {
  let response;
  let answer;
  try {
    response = await fetch(url, how);
    answer = await response.json();
  } catch {
    throw { error: say("no_answer") };
  }
  if (!response.ok) throw answer;
  return answer;
}

function ask(path, body) {
  if (body === undefined) return request(address(path));
  const headers = { "Content-Type": "application/json" };
  return request(address(path), { method: "POST", headers, body: JSON.stringify(body) });
}

// Hand a file to the program, and return its ticket and name.
async function upload(file) {
  if (file.size > SETUP.largest) throw { error: say("too_large") };
  // A file that the browser cannot read would fail in the request, and look like a program that has ended.
  const body = await file.arrayBuffer().catch(() => {
    throw { error: say("unreadable_file", file.name) };
  });
  const headers = { "Content-Type": "application/octet-stream" };
  return request(address("files", { name: file.name }), { method: "POST", headers, body });
}
