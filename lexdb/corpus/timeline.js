// Self-paced reading with a moving window, for jsPsych 7 or 8 with its html-keyboard-response
// plugin:  initJsPsych().run(lexdbTimeline(1));
// The space bar shows the next region. F answers a question with yes, and J with no.
function lexdbTimeline(list = 1) {
  const keys = { yes: "f", no: "j" };
  const escaped = (text) => text.replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
  const screen = (html, choices, data) => ({
    type: jsPsychHtmlKeyboardResponse,
    stimulus: `<div style="font-family: monospace; font-size: 20px">${html}</div>`,
    choices,
    data,
  });
  const timeline = [];
  for (const trial of lexdbTrials.filter((each) => each.list === Number(list))) {
    const { item, position, condition, grammatical, filler } = trial;
    const data = { item, list: trial.list, position, condition, grammatical, filler };
    const showing = (shown) =>
      trial.regions
        .map((text, at) => (at === shown ? escaped(text) : text.replace(/\S/gu, "_")))
        .join(" ");
    timeline.push(screen(showing(-1), [" "], { ...data, task: "start" }));
    trial.regions.forEach((text, at) => {
      const region = { region: at + 1, region_name: trial.region_names[at], text };
      const critical = at + 1 === trial.critical;
      timeline.push(screen(showing(at), [" "], { ...data, task: "read", ...region, critical }));
    });
    if (trial.question) {
      const choices = `F: ${escaped(lexdbAnswers.yes)} &emsp; J: ${escaped(lexdbAnswers.no)}`;
      const html = `<p>${escaped(trial.question)}</p><p>${choices}</p>`;
      timeline.push({
        ...screen(html, Object.values(keys), { ...data, task: "question", answer: trial.answer }),
        on_finish: (result) => {
          result.correct = result.response === keys[trial.answer];
        },
      });
    }
  }
  if (timeline.length === 0) throw new Error(`there is no list ${list}`);
  return timeline;
}
