// Clicks the second bubble, listens, waits for the end, and reports by going to /report.
(async () => {
  const until = async done => { while (!done()) await new Promise(resolve => setTimeout(resolve, 20)); };
  const player = document.querySelector("audio"), context = new AudioContext(), analyser = context.createAnalyser();
  analyser.fftSize = 4096;
  analyser.smoothingTimeConstant = 0;
  context.createMediaElementSource(player).connect(analyser).connect(context.destination);

  const box = document.querySelector('[data-label="B♭"]').getBoundingClientRect();
  document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2).dispatchEvent(new MouseEvent("click", {bubbles: true}));
  const from = player.currentTime, levels = new Float32Array(analyser.frequencyBinCount);
  await until(() => {
    analyser.getFloatFrequencyData(levels);
    return player.currentTime > from + 0.3 && Math.max(...levels) > -40;
  });
  const report = {
    from,
    hertz: levels.indexOf(Math.max(...levels)) * context.sampleRate / analyser.fftSize,
    notes: document.getElementById("now").innerText,
    playhead: (document.getElementById("playhead").getBoundingClientRect().x - box.x) / box.width,
  };
  await until(() => player.paused);
  report.until = player.currentTime;
  location.href = "/report?" + new URLSearchParams({json: JSON.stringify(report)});
})();
