"use strict";
// Times are milliseconds on the timeline, except where the audio element is spoken to.
const byId = id => document.getElementById(id);
const diagram = byId("diagram"), scroller = byId("scroller"), audio = document.querySelector("audio");
const length = Number(diagram.dataset.length), margin = Number(diagram.dataset.margin);
const width = diagram.viewBox.baseVal.width, perMillisecond = (width - 2 * margin) / length;
const soundStart = Number(audio?.dataset.start);
const stretches = [...document.querySelectorAll("[data-end]")].map(element =>
  ({element, start: Number(element.dataset.start), end: Number(element.dataset.end), sounding: false}));

// showNotes marks what is over a time, and repeats its labels and notes in the panel.
function showNotes(at) {
  let changed = false;
  for (const stretch of stretches) {
    const sounding = stretch.start <= at && at < stretch.end;
    if (sounding === stretch.sounding) continue;
    stretch.element.classList.toggle("sounding", sounding);
    stretch.sounding = sounding;
    changed = true;
  }
  if (!changed) return;
  const elements = stretches.filter(stretch => stretch.sounding).map(stretch => stretch.element);
  const labels = elements.map(element => element.dataset.label).filter(Boolean);
  const notes = elements.filter(element => element.querySelector("p"));
  byId("path").replaceChildren(...labels.map(pathItem));
  byId("sounding").replaceChildren(...notes.map(note => note.cloneNode(true)));
  byId("now").hidden = labels.length + notes.length === 0;
}

function pathItem(label) {
  const item = document.createElement("li");
  item.textContent = label;
  return item;
}

function clock(at) {
  const seconds = Math.floor(at / 1000), minutes = Math.floor(seconds / 60), two = n => String(n).padStart(2, "0");
  return (minutes < 60 ? minutes : Math.floor(minutes / 60) + ":" + two(minutes % 60)) + ":" + two(seconds % 60);
}

const position = () => Math.max(Math.round((audio.currentTime - soundStart) * 1000), 0);
const onScreen = x => x >= scroller.scrollLeft && x <= scroller.scrollLeft + scroller.clientWidth;
let lastX = 0;

// follow shows the place being heard. It turns the page only for a playhead that was in sight.
function follow() {
  if (position() >= length) audio.pause();
  const at = Math.min(position(), length), x = at * perMillisecond;
  byId("playhead").setAttribute("transform", `translate(${x})`);
  byId("clock").textContent = clock(at);
  showNotes(Math.min(at, length - 1));
  const screenX = (margin + x) * diagram.clientWidth / width;
  if (onScreen(lastX) && !onScreen(screenX)) scroller.scrollLeft = screenX - 2 * margin;
  lastX = screenX;
}

function go(at) {
  at = Math.min(Math.max(at, 0), length - 1);
  if (!audio || audio.error) return showNotes(at);
  audio.currentTime = soundStart + at / 1000;
  play();
}

// A refusal shows as the element's error, or means only that a pause came first.
const play = () => audio.play().catch(() => {});

function toggle() {
  if (!audio.paused) audio.pause();
  else if (audio.ended || position() >= length) go(0);
  else play();
}

function loadSound() {
  const pieces = [...document.querySelectorAll("script.sound")].map(piece => {
    const text = atob(piece.textContent), bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    piece.remove();
    return bytes;
  });
  const button = byId("play");
  let frame = 0;
  const animate = () => {
    follow();
    if (!audio.paused) frame = requestAnimationFrame(animate);
  };
  audio.onplay = audio.onpause = () => {
    button.classList.toggle("playing", !audio.paused);
    button.setAttribute("aria-label", audio.paused ? "Play" : "Pause");
    cancelAnimationFrame(frame);
    animate();
  };
  // A hidden tab gets no frames, and must still stop at the timeline's end.
  audio.ontimeupdate = follow;
  audio.onerror = () => {
    button.disabled = true;
    byId("status").textContent = "This browser cannot play the sound. Try Firefox or Chrome.";
  };
  audio.src = URL.createObjectURL(new Blob(pieces, {type: audio.dataset.type}));
  audio.currentTime = soundStart;
  button.onclick = toggle;
  button.disabled = false;
  byId("status").textContent = "Click a bubble to play from its start. Space plays and pauses.";
  showNotes(0);
}

document.addEventListener("click", event => {
  const cue = event.target.closest("#diagram [data-start], button.time");
  if (cue) {
    go(Number(cue.dataset.start));
  } else if (event.target === diagram) {
    const box = diagram.getBoundingClientRect();
    go(((event.clientX - box.left) * width / box.width - margin) / perMillisecond);
  }
});

document.addEventListener("keydown", event => {
  if (event.key === "Enter" && event.target.matches("#diagram .bubble")) {
    go(Number(event.target.dataset.start));
  } else if (event.key === " " && audio) {
    event.preventDefault();
    if (!event.repeat) toggle();
  }
});

// Space would also press whichever button has the focus, when it is let go.
document.addEventListener("keyup", event => {
  if (event.key === " " && audio) event.preventDefault();
});

if (audio) loadSound();
