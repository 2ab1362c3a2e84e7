// Drives code.html from inside the page, in any browser, for sweeps and benchmarks.

/** Runs in the page. It gives what the command's --json would, in part, and the time taken. */
export async function checkInPage(root, source, choices) {
  const { host } = root;
  const until = async (isReady) => {
    while (!isReady()) await new Promise(requestAnimationFrame);
  };
  await until(() => host.kmp);
  const link = `#${new URLSearchParams({ ...choices, lock: 1 })}`;
  if (location.hash !== link)
    await new Promise((resolve) => {
      addEventListener('hashchange', resolve, { once: true });
      location.hash = link;
    });
  await host.updateComplete;
  const editor = root.querySelector('kmp-lab-editor');
  editor.onInput(source, editor.text);
  await host.updateComplete;
  const started = performance.now();
  root.querySelector('.run').click();
  await until(() => !host.run);
  await host.updateComplete;
  await editor.updateComplete;
  return {
    ms: performance.now() - started,
    verdict: host.finding?.verdict,
    line: editor.faultyLine,
    report: root.querySelector('.finding').textContent.replace(/\s+/g, ' ').trim(),
  };
}
